// Finds the words that may match a term by binary search, which walks a sorted list as if it were
// a trie: the words of a range share their first `depth` units, and are sorted by the next one.
import type { Term } from './query.js';
import { widthAt } from './typo.js';

/** The words from `start` up to `end`. */
export interface WordRange {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
}

/** The first word from `start` whose unit at `depth` is at least `unit`. Shorter words come before it. */
function lowerBound(
  keys: readonly string[],
  start: number,
  end: number,
  depth: number,
  unit: number,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (depth >= keys[middle].length || keys[middle].charCodeAt(depth) < unit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The words of a range that go on with the units of `text` from `from` up to `to`. */
function descend(
  keys: readonly string[],
  range: WordRange,
  text: string,
  from = 0,
  to = text.length,
): WordRange {
  let { start, end, depth } = range;
  for (let index = from; index < to && start < end; index++, depth++) {
    const unit = text.charCodeAt(index);
    start = lowerBound(keys, start, end, depth, unit);
    const isPresent = start < end && keys[start].charCodeAt(depth) === unit;
    end = isPresent ? lowerBound(keys, start, end, depth, unit + 1) : start;
  }
  return { start, end, depth };
}

/** Tries each edit at each place in the term from `from` on, for as long as some word has all before it. */
function findTypos(
  keys: readonly string[],
  range: WordRange,
  term: string,
  from: number,
  typos: number,
  add: (range: WordRange) => void,
): void {
  if (typos === 0 || from === term.length) {
    add(descend(keys, range, term, from));
    return;
  }
  let head = range;
  for (let index = from; head.start < head.end;) {
    const next = index + widthAt(term, index);
    // The character is one too many. If it is the last, this takes in every other edit of it.
    findTypos(keys, head, term, next, typos - 1, add);
    if (next === term.length) return;

    // Whatever follows the head in a word either replaces the character or was left out before it.
    const { end, depth } = head;
    for (let start = lowerBound(keys, head.start, end, depth, 0); start < end;) {
      const key = keys[start];
      const branch = descend(keys, { start, end, depth }, key, depth, depth + widthAt(key, depth));
      findTypos(keys, branch, term, next, typos - 1, add);
      findTypos(keys, branch, term, index, typos - 1, add);
      start = branch.end;
    }

    const afterSwap = next + widthAt(term, next);
    const swapped = descend(keys, descend(keys, head, term, next, afterSwap), term, index, next);
    findTypos(keys, swapped, term, afterSwap, typos - 1, add);
    head = descend(keys, head, term, index, next);
    index = next;
  }
}

/** The ranges are sorted by their starts, and may overlap. */
export function findWordRanges(keys: readonly string[], term: Term): WordRange[] {
  const ranges: WordRange[] = [];
  const add = (range: WordRange): void => {
    if (range.start < range.end) ranges.push(range);
  };
  const all = { start: 0, end: keys.length, depth: 0 };
  add(descend(keys, all, term.text));
  for (const { stem, first, last } of term.continuations) {
    const { start, end, depth } = descend(keys, all, stem);
    add({
      start: lowerBound(keys, start, end, depth, first),
      end: lowerBound(keys, start, end, depth, last + 1),
      depth,
    });
  }
  if (term.mostTypos > 0 && !term.isUnspaced)
    findTypos(keys, all, term.text, 0, term.mostTypos, add);
  return ranges.sort((first, second) => first.start - second.start);
}
