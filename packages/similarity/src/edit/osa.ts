import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { OSA } from '../metrics/osa.js';
import { defineScorer } from '../scorer/define-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric, unitDistance } from './unit-distance.js';

/**
 * The optimal string alignment distance: Levenshtein's edits, and swaps of two neighbours, with no
 * part edited twice. Commons Text calls this Damerau-Levenshtein. `Infinity` above `maxDistance`.
 *
 * The work, held to `maxCells` (10¹¹ by default), is the longer length × the least of the shorter
 * length, the distance and `maxDistance`.
 *
 * @example
 * osa('form', 'from'); // 1
 * osa('ca', 'abc'); // 3
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function osa(a: Sequence, b: Sequence, options?: DistanceOptions): number {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  return unitDistance(OSA, a, b, maxDistance, readMaxCells(options, BIT_PARALLEL_MAX_CELLS));
}

defineScorer(osa, {
  kind: 'distance',
  optionNames: ['maxCells'],
  bind: (options) => bindMetric(OSA, options),
});
