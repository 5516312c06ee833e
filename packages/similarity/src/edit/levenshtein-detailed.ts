import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions, NoCutoff } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import type { Sequence } from '../sequence/sequence.js';
import { unitPath } from './unit-script.js';

/** The Levenshtein distance, and the edits that add up to it. */
export interface EditCounts {
  distance: number;
  insertions: number;
  deletions: number;
  substitutions: number;
}

/**
 * The Levenshtein distance from `a` to `b`, with how many edits of each kind it takes. Of several
 * cheapest paths it counts the one that, walking back from the ends, prefers a match, then a
 * substitution, then a deletion. Those are Commons Text's counts wherever its distance is right.
 *
 * The work, held to `maxCells` (10¹¹ by default), is the longer length × the least of the shorter
 * length, the distance and `maxDistance`.
 *
 * @example
 * levenshteinDetailed('elephant', 'hippo');
 * // { distance: 7, insertions: 0, deletions: 3, substitutions: 4 }
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function levenshteinDetailed(
  a: Sequence,
  b: Sequence,
  options?: DistanceOptions & NoCutoff,
): EditCounts;
/** The same with a cut-off: `undefined` if the distance is above `maxDistance`. */
export function levenshteinDetailed(
  a: Sequence,
  b: Sequence,
  options?: DistanceOptions,
): EditCounts | undefined;
export function levenshteinDetailed(
  a: Sequence,
  b: Sequence,
  options?: DistanceOptions,
): EditCounts | undefined {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  let insertions = 0;
  let deletions = 0;
  let substitutions = 0;
  const found = unitPath(LEVENSHTEIN, a, b, maxDistance, maxCells, (type, count) => {
    if (type === 'insert') insertions += count;
    else if (type === 'delete') deletions += count;
    else if (type === 'substitute') substitutions += count;
  });
  const distance = insertions + deletions + substitutions;
  return found && { distance, insertions, deletions, substitutions };
}
