import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { DECLINED } from '../base/declined.js';
import { LEVENSHTEIN_TRIVIAL_LENGTH, levenshteinText } from '../kernels/levenshtein.js';
import { isWordPair } from '../kernels/pair-distance.js';
import { wordDistance } from '../kernels/word-distance.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import { defineScorer } from '../scorer/define-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric, unitDistance } from './unit-distance.js';
import { bindCosts, type EditCosts } from './weighted-distance.js';

/** Options of {@link levenshtein}. */
export interface LevenshteinOptions extends DistanceOptions {
  /** What each kind of edit costs. */
  costs?: EditCosts | undefined;
}

/**
 * The least cost of the insertions, deletions and substitutions that turn `a` into `b`, or
 * `Infinity` above `maxDistance`. Strings compare by code point, and lists by element.
 *
 * The work, held to `maxCells` (10¹¹ by default), is the longer length × the least of the shorter
 * length, the distance and `maxDistance`. With `costs` other than 1 it is length × length, and the
 * default is 10⁹ unless the three are equal.
 *
 * @example
 * levenshtein('kitten', 'sitting'); // 3
 * levenshtein('kitten', 'sitting', { maxDistance: 2 }); // Infinity
 * levenshtein(['to', 'be'], ['to', 'go'], { costs: { substitute: 1.5 } }); // 1.5
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function levenshtein(a: Sequence, b: Sequence, options?: LevenshteinOptions): number {
  // On two words, the checks that this makes needless would be a sixth of the work.
  if (options === undefined && isWordPair(a, b)) {
    const distance = wordDistance(
      levenshteinText,
      LEVENSHTEIN_TRIVIAL_LENGTH,
      a as string,
      b as string,
    );
    if (distance !== DECLINED) return distance;
  }
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  if (options?.costs !== undefined) return bindCosts(options).compare(a, b, maxDistance);
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  return unitDistance(LEVENSHTEIN, a, b, maxDistance, maxCells);
}

defineScorer(levenshtein, {
  kind: 'distance',
  optionNames: ['costs', 'maxCells'],
  bind: (options) =>
    options.costs === undefined ? bindMetric(LEVENSHTEIN, options) : bindCosts(options),
});
