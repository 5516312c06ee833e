/**
 * Many lists of numbers with counts, end to end: list `n` runs from `starts[n]` to `starts[n + 1]`.
 * Nearly every count is 1, and such a number is stored alone, which halves the memory. Any other is
 * stored as its complement (`~number`, so negative), followed by its count.
 */
export interface CountLists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

/** Builds lists from the first to the last. */
export interface CountListWriter {
  add(value: number, count: number): void;
  endList(): void;
  finish(): CountLists;
}

/** Gives the place after the entry. */
function writeEntry(entries: Int32Array, place: number, value: number, count: number): number {
  if (count === 1) {
    entries[place] = value;
    return place + 1;
  }
  entries[place] = ~value;
  entries[place + 1] = count;
  return place + 2;
}

export function createCountListWriter(listCount: number): CountListWriter {
  const starts = new Int32Array(listCount + 1);
  let entries = new Int32Array(16);
  let length = 0;
  let list = 0;
  return {
    add(value, count) {
      if (length + 2 > entries.length) {
        const grown = new Int32Array(2 * entries.length);
        grown.set(entries);
        entries = grown;
      }
      length = writeEntry(entries, length, value, count);
    },
    endList() {
      starts[++list] = length;
    },
    finish: () => ({ starts, entries: entries.slice(0, length) }),
  };
}

export function forEachEntry(
  { starts, entries }: CountLists,
  list: number,
  visit: (value: number, count: number) => void,
): void {
  for (let place = starts[list]; place < starts[list + 1]; place++) {
    const entry = entries[place];
    if (entry >= 0) visit(entry, 1);
    else visit(~entry, entries[++place]);
  }
}

/** For each number below `valueCount`, the lists that hold it, in order and with its counts. */
export function invert(lists: CountLists, valueCount: number): CountLists {
  const listCount = lists.starts.length - 1;
  const starts = new Int32Array(valueCount + 1);
  const measure = (value: number, count: number): void => {
    starts[value + 1] += count === 1 ? 1 : 2;
  };
  for (let list = 0; list < listCount; list++) forEachEntry(lists, list, measure);
  for (let value = 0; value < valueCount; value++) starts[value + 1] += starts[value];

  const entries = new Int32Array(lists.entries.length);
  const ends = starts.slice();
  for (let list = 0; list < listCount; list++) {
    forEachEntry(lists, list, (value, count) => {
      ends[value] = writeEntry(entries, ends[value], list, count);
    });
  }
  return { starts, entries };
}

/** The lists without the numbers at which `excluded` holds 1. */
export function without(lists: CountLists, excluded: Uint8Array): CountLists {
  const writer = createCountListWriter(lists.starts.length - 1);
  const keep = (value: number, count: number): void => {
    if (excluded[value] === 0) writer.add(value, count);
  };
  for (let list = 0; list < lists.starts.length - 1; list++) {
    forEachEntry(lists, list, keep);
    writer.endList();
  }
  return writer.finish();
}
