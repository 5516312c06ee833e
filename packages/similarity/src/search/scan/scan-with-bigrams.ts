// A scan for a similarity of bigrams. Most texts are dropped after a few characters, because too many
// of their bigrams are absent from the query.
import { lastPassing } from '../../base/last-passing.js';
import { isSurrogate } from '../../sequence/code-points.js';
import type { Scanner } from './scanner.js';

/** A longer query would fill the table of its bigrams, and a longer text goes to the scorer itself. */
const LONGEST_FILTERED = 511;
const SLOT_COUNT = 4096;
const NOT_WORKED_OUT = -2;

/** Bigrams that share a slot only let more texts through. */
function slotOf(first: number, second: number): number {
  return ((first << 6) ^ second) & (SLOT_COUNT - 1);
}

/** 1 in the slot of each bigram of the query, or `undefined` if it has a surrogate. */
function markBigrams(query: string): Uint8Array | undefined {
  const marks = new Uint8Array(SLOT_COUNT);
  for (let offset = 0; offset < query.length; offset++) {
    const unit = query.charCodeAt(offset);
    if (isSurrogate(unit)) return undefined;
    if (offset > 0) marks[slotOf(query.charCodeAt(offset - 1), unit)] = 1;
  }
  return marks;
}

/** Whether more than `maxAbsent` bigrams are unmarked. It counts only up to the first surrogate. */
function hasTooManyAbsent(text: string, marks: Uint8Array, maxAbsent: number): boolean {
  let allowance = maxAbsent;
  let previous = text.charCodeAt(0);
  for (let offset = 1; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= 0xd800 && isSurrogate(unit)) return false;
    allowance += marks[slotOf(previous, unit)] - 1;
    if (allowance < 0) return true;
    previous = unit;
  }
  return false;
}

/** Scans behind that filter, and tells whether the query and the scorer allowed it. */
export function scanWithBigrams(scanner: Scanner): boolean {
  const { query, admits, compareAt } = scanner;
  const { bigramScore } = scanner.scoring.bound;
  if (!bigramScore || typeof query !== 'string') return false;
  const marks = query.length >= 2 && query.length <= LONGEST_FILTERED && markBigrams(query);
  if (!marks) return false;
  const texts = scanner.texts as readonly (string | undefined)[];
  const querySize = query.length - 1;
  const maxAbsentByUnits = new Int16Array(LONGEST_FILTERED + 1).fill(NOT_WORKED_OUT);

  // Surrogate pairs may leave a text fewer bigrams than `size`, so take the number that suits it best.
  const maxAbsentAt = (size: number, index: number): number =>
    lastPassing(size, (absent) => {
      const shared = Math.min(querySize, size - absent);
      return admits(-bigramScore(shared, querySize, shared + absent), index);
    });

  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (text === undefined) continue;
    const units = text.length;
    if (units >= 2 && units <= LONGEST_FILTERED) {
      let maxAbsent = maxAbsentByUnits[units];
      if (maxAbsent === NOT_WORKED_OUT) {
        maxAbsent = maxAbsentByUnits[units] = maxAbsentAt(units - 1, index);
      }
      if (maxAbsent < 0) continue;
      if (maxAbsent < units - 1 && hasTooManyAbsent(text, marks, maxAbsent)) continue;
    }
    if (compareAt(index)) maxAbsentByUnits.fill(NOT_WORKED_OUT);
  }
  return true;
}
