import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions, NoCutoff } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readChoice, readMaxDistance } from '../arguments/options.js';
import { INDEL } from '../metrics/indel.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import { OSA } from '../metrics/osa.js';
import type { Sequence } from '../sequence/sequence.js';
import { unitPath, unitScript, type EditRun } from './unit-script.js';

/** Options of {@link editScript}. */
export interface EditScriptOptions extends DistanceOptions {
  /**
   * The edits to use. `'indel'` only inserts and deletes, as a diff does; `'levenshtein'`, the
   * default, also substitutes; `'osa'` also transposes two neighbours.
   */
  edits?: 'levenshtein' | 'indel' | 'osa' | undefined;
}

const METRICS = { levenshtein: LEVENSHTEIN, indel: INDEL, osa: OSA };

/**
 * A cheapest way to turn `a` into `b`, as runs that cover both in order. Offsets are those that
 * `slice` takes. Neighbouring runs differ in type, except that each transposition is a run of its
 * own. Memory grows with the lengths, not with their product.
 *
 * The work, held to `maxCells` (10¹¹ by default), is the longer length × the least of the shorter
 * length, the distance and `maxDistance`.
 *
 * @example
 * editScript('cat', 'cart');
 * // [{ type: 'equal', aStart: 0, aEnd: 2, bStart: 0, bEnd: 2 },
 * //  { type: 'insert', aStart: 2, aEnd: 2, bStart: 2, bEnd: 3 },
 * //  { type: 'equal', aStart: 2, aEnd: 3, bStart: 3, bEnd: 4 }]
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function editScript(
  a: Sequence,
  b: Sequence,
  options?: EditScriptOptions & NoCutoff,
): EditRun[];
/** The same with a cut-off: `undefined` if the script would cost more than `maxDistance`. */
export function editScript(
  a: Sequence,
  b: Sequence,
  options?: EditScriptOptions,
): EditRun[] | undefined;
export function editScript(
  a: Sequence,
  b: Sequence,
  options?: EditScriptOptions,
): EditRun[] | undefined {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  const edits = readChoice('edits', options?.edits, ['levenshtein', 'indel', 'osa']);
  return unitScript(METRICS[edits], a, b, maxDistance, maxCells);
}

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
