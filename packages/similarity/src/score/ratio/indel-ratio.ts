import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { Symbols } from '../../sequence/symbols.js';
import { indelDistance } from './indel-distance.js';

/** The ratio of two inputs, by their indel distance and their lengths. */
export function fromIndel(distance: number, lengthA: number, lengthB: number): number {
  const total = lengthA + lengthB;
  return total === 0 ? 1 : (total - distance) / total;
}

/** No greater indel distance reaches `minSimilarity` where the lengths add up to `total`. */
export function indelLimit(total: number, minSimilarity: number): number {
  return Math.floor(total * (1 - minSimilarity + ROUNDING_MARGIN));
}

/** `ratio`, as if both inputs began with the same `prefix` more elements. */
export function indelRatio(a: Symbols, b: Symbols, minSimilarity: number, prefix = 0): number {
  const lengthA = prefix + a.length;
  const lengthB = prefix + b.length;
  const limit = indelLimit(lengthA + lengthB, minSimilarity);
  const distance = indelDistance(a, b, limit);
  return distance > limit ? 0 : cutOff(fromIndel(distance, lengthA, lengthB), minSimilarity);
}
