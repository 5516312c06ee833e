import { BIT_PARALLEL_MAX_CELLS } from '../arguments/cells.js';
import { checkText } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { DECLINED } from '../base/declined.js';
import { fixedBandDistance } from '../kernels/band/fixed-band.js';
import { LEVENSHTEIN_TRIVIAL_LENGTH, levenshteinText } from '../kernels/levenshtein/word.js';
import { wordDistance } from '../kernels/word-distance.js';
import { defineScorer } from '../scorer/define-scorer.js';
import { affordableDistance } from './cell-limit.js';

/** Options of {@link levenshtein}. */
export interface LiteOptions {
  /** Above this, the distance is `Infinity`. It saves time. */
  maxDistance?: number | undefined;
}

/**
 * The fewest insertions, deletions and substitutions of code points that turn `a` into `b`, or
 * `Infinity` above `maxDistance`. It is JavaScript alone, as fast as the main entry on short
 * strings and slower on long ones.
 *
 * @example
 * levenshtein('kitten', 'sitting'); // 3
 * @throws {TypeError} If an input is not a string, or `maxDistance` is not a number.
 * @throws {RangeError} If `maxDistance` is negative or NaN, an input holds over 2²⁴ characters, or
 * the longer length × the least of the shorter length, the distance and `maxDistance` passes 10¹¹.
 */
export function levenshtein(a: string, b: string, options?: LiteOptions): number {
  checkText('a', a);
  checkText('b', b);
  const maxDistance = readMaxDistance(options);
  const limit = affordableDistance(a, b, maxDistance, BIT_PARALLEL_MAX_CELLS);
  let distance = wordDistance(levenshteinText, LEVENSHTEIN_TRIVIAL_LENGTH, a, b);
  if (distance === DECLINED) distance = fixedBandDistance(a, b, limit);
  if (distance <= limit) return distance;
  if (limit === Math.floor(maxDistance)) return Infinity;
  throw new RangeError(`for a and b this long, maxDistance must be at most ${limit}`);
}

defineScorer(levenshtein, { kind: 'distance', optionNames: [], stringsOnly: true });
