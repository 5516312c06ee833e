// A binary heap in a plain array: no entry comes `before` the first.

type Order<Entry> = (first: Entry, second: Entry) => boolean;

export function pushEntry<Entry>(heap: Entry[], entry: Entry, before: Order<Entry>): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (!before(entry, heap[parent])) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = entry;
}

export function replaceFirst<Entry>(heap: Entry[], entry: Entry, before: Order<Entry>): void {
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && before(heap[child + 1], heap[child])) child++;
    if (!before(heap[child], entry)) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = entry;
}

export function removeFirst<Entry>(heap: Entry[], before: Order<Entry>): void {
  const last = heap.pop();
  if (last !== undefined && heap.length > 0) replaceFirst(heap, last, before);
}
