import { BIT_PARALLEL_MAX_CELLS } from '../arguments/cells.js';
import { checkText } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { DECLINED } from '../base/declined.js';
import { borrow, createScratch, giveBack } from '../base/scratch.js';
import { difference } from '../kernels/band/grid.js';
import {
  LEVENSHTEIN_STRIPE,
  LEVENSHTEIN_TRIVIAL_LENGTH,
  levenshteinText,
} from '../kernels/levenshtein.js';
import { STRIPE_MASK_WORDS, sweepRows, type StripeArrays } from '../kernels/stripe.js';
import { wordDistance } from '../kernels/word-distance.js';
import { defineScorer } from '../scorer/define-scorer.js';
import { CODE_POINT_COUNT, toCodePoints } from '../sequence/code-points.js';
import { affordableDistance } from './cell-limit.js';

const SCRATCH = /* @__PURE__ */ createScratch(() => ({
  slots: new Uint16Array(CODE_POINT_COUNT),
  masks: new Int32Array(STRIPE_MASK_WORDS),
}));

/** A band narrower than a few stripes saves nothing. */
const FIRST_BAND = 256;

/** The distance if it is at most `band`, and else something above that. */
function sweepBand(arrays: StripeArrays & { rows: Int32Array }, gap: number, band: number): number {
  const { rows, columns, carries } = arrays;
  const { height } = LEVENSHTEIN_STRIPE;
  // A path that strays further from the main diagonal cannot get back within the band.
  const reach = (band + gap) >> 1;
  carries.fill(0);
  let from = 0;
  let leftEdge = 0;
  let last = 0;
  let top = 0;
  // A path within the band passes at most two bands from the last cell of each row.
  for (
    let bottom = rows.length % height;
    bottom <= rows.length && last <= 3 * band;
    bottom += height
  ) {
    while (from < top - reach) leftEdge += difference(carries[from++]);
    const to = Math.min(bottom + reach, columns.length);
    last = bottom + leftEdge + sweepRows(LEVENSHTEIN_STRIPE, arrays, top, bottom, from, to);
    top = bottom;
  }
  return last;
}

/**
 * The Levenshtein distance between two strings if it is at most `limit`, and else something above
 * that. For `lite`, it does the job of `searchBand` in far less code, with bands that do not narrow.
 */
function fixedBandDistance(a: string, b: string, limit: number): number {
  const rows = toCodePoints(a);
  const columns = toCodePoints(b);
  const gap = Math.abs(rows.length - columns.length);
  if (gap > limit) return gap;
  const memory = borrow(SCRATCH);
  const { slots, masks } = memory;
  const arrays = { rows, columns, carries: new Uint8Array(columns.length), slots, masks };
  let band = Math.min(gap + FIRST_BAND, limit);
  let distance = sweepBand(arrays, gap, band);
  while (distance > band && band < limit) {
    band = Math.min(4 * band, limit);
    distance = sweepBand(arrays, gap, band);
  }
  giveBack(SCRATCH, memory);
  return distance;
}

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
