import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { INDEL } from '../metrics/indel.js';
import { defineScorer } from '../scorer/define-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric, unitDistance } from './unit-distance.js';

/**
 * The fewest insertions and deletions that turn `a` into `b`, or `Infinity` above `maxDistance`.
 *
 * The work, held to `maxCells` (10¹¹ by default), is the longer length × the least of the shorter
 * length, the distance and `maxDistance`.
 *
 * @example
 * indel('kitten', 'sitting'); // 5
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function indel(a: Sequence, b: Sequence, options?: DistanceOptions): number {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  return unitDistance(INDEL, a, b, maxDistance, readMaxCells(options, BIT_PARALLEL_MAX_CELLS));
}

defineScorer(indel, {
  kind: 'distance',
  optionNames: ['maxCells'],
  bind: (options) => bindMetric(INDEL, options),
});
