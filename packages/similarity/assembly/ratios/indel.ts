// src/score/ratio/indel-ratio.ts, for texts of one byte a character.
import { lcsOfPair, lcsWords } from '../short/lcs';
import { clearMasks, setMasks, strideFor } from '../short/pattern';

/** Far more than rounding can move a score. */
export const ROUNDING_MARGIN = 1e-12;

/** The shorter text must fit the masks. */
export const LONGEST_PATTERN = 512;

/** The indel distance if it is at most `limit`, and else something above that. */
export function indelDistance(a: usize, lengthA: i32, b: usize, lengthB: i32, limit: i32): i32 {
  const pattern = lengthA <= lengthB ? a : b;
  const text = lengthA <= lengthB ? b : a;
  const rows = min(lengthA, lengthB);
  const columns = max(lengthA, lengthB);
  if (columns - rows > limit) return columns - rows;
  if (columns <= 128) return lcsOfPair(text, columns, pattern, rows);
  if (rows <= 128) return lcsOfPair(pattern, rows, text, columns);
  setMasks(pattern, rows);
  const distance = lcsWords(rows, text, columns, limit, strideFor(limit, columns - rows));
  clearMasks(pattern, rows);
  return distance;
}

// @inline
export function fromIndel(distance: i32, total: i32): f64 {
  return total === 0 ? 1 : <f64>(total - distance) / total;
}

/** `ratio`, as if both texts began with the same `prefix` more characters. */
export function indelRatio(
  a: usize,
  lengthA: i32,
  b: usize,
  lengthB: i32,
  cutoff: f64,
  prefix: i32,
): f64 {
  const total = 2 * prefix + lengthA + lengthB;
  const limit = <i32>floor(total * (1 - cutoff + ROUNDING_MARGIN));
  const distance = indelDistance(a, lengthA, b, lengthB, limit);
  return distance > limit ? 0 : fromIndel(distance, total);
}
