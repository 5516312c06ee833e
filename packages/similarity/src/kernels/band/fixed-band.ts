import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { CODE_POINT_COUNT, toCodePoints } from '../../sequence/code-points.js';
import { LEVENSHTEIN_STRIPE } from '../levenshtein/stripe.js';
import { STRIPE_MASK_WORDS, sweepRows, type StripeArrays } from '../stripe.js';
import { difference } from './grid.js';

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
export function fixedBandDistance(a: string, b: string, limit: number): number {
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
