import { commonPrefixLength } from '../edit/common-ends.js';
import { editScript } from '../edit/edit-script.js';
import { encodePair } from '../sequence/encode-pair.js';
import type { List } from '../sequence/sequence.js';
import type { Comparison } from './options.js';
import { slideBlocks, type ChooseStart } from './slide-blocks.js';
import { tokenAt, tokensBetween, type Tokens } from './tokens.js';

/** The tokens of `a` from `aStart` up to `aEnd` give way to those of `b` from `bStart` up to `bEnd`. */
export interface Change {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** Below this many cells, a diff takes less time than setting tokens aside would. */
const LEAST_CELLS_TO_SET_ASIDE = 1e7;

/** Counts by offsets alone, so that the unchanged start of a text is never cut into strings. */
function countCommonStart(a: Tokens, b: Tokens): number {
  const length = commonPrefixLength(a.text, b.text);
  const most = Math.min(a.ends.length, b.ends.length);
  let count = 0;
  while (count < most && a.ends[count] <= length && a.ends[count] === b.ends[count]) count++;
  return count;
}

/** The text of `count` tokens that come just before the last `skipped`, with the white space after each. */
function textBeforeEnd({ text, starts }: Tokens, skipped: number, count: number): string {
  const end = starts.length - skipped;
  return text.slice(starts[end - count], skipped === 0 ? text.length : starts[end]);
}

/** Comparing two long slices takes little longer than two short ones, so the steps start large. */
function countCommonEnd(a: Tokens, b: Tokens, commonStart: number): number {
  const most = Math.min(a.ends.length, b.ends.length) - commonStart;
  let count = 0;
  for (let step = 64; step >= 1; step >>= 2) {
    while (count + step <= most && textBeforeEnd(a, count, step) === textBeforeEnd(b, count, step))
      count += step;
  }
  return count;
}

/** The tokens that are compared, and the place of each if some were set aside. */
interface Compared {
  keys: List;
  places?: number[];
}

function keepWhere(symbols: Int32Array, isKept: Uint8Array): Compared {
  const places: number[] = [];
  for (let place = 0; place < symbols.length; place++)
    if (isKept[symbols[place]]) places.push(place);
  return { keys: places.map((place) => symbols[place]), places };
}

/** A token that the other text lacks is changed in every diff, so GNU diff too leaves it out first. */
function setAsideUnmatched(a: string[], b: string[]): [Compared, Compared] {
  if (a.length * b.length < LEAST_CELLS_TO_SET_ASIDE) return [{ keys: a }, { keys: b }];
  const symbols = encodePair(a, b);
  const isShared = new Uint8Array(a.length + 1);
  // All that only `b` holds has the symbol 0.
  for (const symbol of symbols.b) isShared[symbol] = symbol === 0 ? 0 : 1;
  return [keepWhere(symbols.a, isShared), keepWhere(symbols.b, isShared)];
}

/** For each token of `a` and of `b`, 1 if a shortest diff deletes or inserts it. */
function markChanged(a: Tokens, b: Tokens, { toKey, maxCells }: Comparison): Uint8Array[] {
  const offset = countCommonStart(a, b);
  const commonEnd = countCommonEnd(a, b, offset);
  const middleA = tokensBetween(a, offset, a.starts.length - commonEnd).map(toKey);
  const middleB = tokensBetween(b, offset, b.starts.length - commonEnd).map(toKey);
  const [left, right] = setAsideUnmatched(middleA, middleB);

  // The work is the longer length × the number of edits, so the limit on cells is one on edits.
  const fits = left.keys.length * right.keys.length <= maxCells;
  const longer = Math.max(left.keys.length, right.keys.length);
  const maxDistance = fits ? Infinity : Math.floor(maxCells / longer);
  const runs = editScript(left.keys, right.keys, {
    edits: 'indel',
    maxDistance,
    maxCells: Infinity,
  });
  if (runs === undefined) {
    throw new RangeError(
      `the texts differ too much to compare within maxCells (${maxCells}); raise maxCells or compare shorter texts`,
      { cause: { code: 'maxCells', maxCells, lengths: [middleA.length, middleB.length] } },
    );
  }

  const deleted = new Uint8Array(a.starts.length).fill(1, offset, offset + middleA.length);
  const inserted = new Uint8Array(b.starts.length).fill(1, offset, offset + middleB.length);
  for (const { type, aStart, aEnd, bStart } of runs) {
    if (type !== 'equal') continue;
    for (let inA = aStart, inB = bStart; inA < aEnd; inA++, inB++) {
      deleted[offset + (left.places?.[inA] ?? inA)] = 0;
      inserted[offset + (right.places?.[inB] ?? inB)] = 0;
    }
  }
  return [deleted, inserted];
}

function collectChanges(deleted: Uint8Array, inserted: Uint8Array): Change[] {
  const changes: Change[] = [];
  let aEnd = 0;
  let bEnd = 0;
  while (aEnd < deleted.length || bEnd < inserted.length) {
    const aStart = aEnd;
    const bStart = bEnd;
    while (aEnd < deleted.length && deleted[aEnd] === 1) aEnd++;
    while (bEnd < inserted.length && inserted[bEnd] === 1) bEnd++;
    if (aEnd > aStart || bEnd > bStart) changes.push({ aStart, aEnd, bStart, bEnd });
    aEnd++;
    bEnd++;
  }
  return changes;
}

/** The changes of a shortest diff, in order, with at least one equal token between any two. */
export function findChanges(
  a: Tokens,
  b: Tokens,
  chooseStart: ChooseStart,
  comparison: Comparison,
): Change[] {
  const [deleted, inserted] = markChanged(a, b, comparison);
  const { toKey } = comparison;
  slideBlocks(a, (index) => toKey(tokenAt(a, index)), deleted, inserted, chooseStart);
  slideBlocks(b, (index) => toKey(tokenAt(b, index)), inserted, deleted, chooseStart);
  return collectChanges(deleted, inserted);
}
