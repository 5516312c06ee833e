import { ROUNDING_MARGIN } from '../../base/cut-off.js';

/** The ratio of two inputs, by their indel distance and their lengths. */
export function fromIndel(distance: number, lengthA: number, lengthB: number): number {
  const total = lengthA + lengthB;
  return total === 0 ? 1 : (total - distance) / total;
}

/** No greater indel distance reaches `minSimilarity` where the lengths add up to `total`. */
export function indelLimit(total: number, minSimilarity: number): number {
  return Math.floor(total * (1 - minSimilarity + ROUNDING_MARGIN));
}
