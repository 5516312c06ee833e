// Sellers, "The theory and computation of evolutionary distances: pattern recognition" (1980). With
// a top row of zeros a match may start anywhere, and the bottom row holds the cost of each end.
import { WORD_BITS } from '../base/bits.js';
import {
  difference,
  giveBackGrid,
  loadSymbols,
  STRIPE_UNIT,
  type Grid,
} from '../kernels/band/grid.js';
import { sweepRows } from '../kernels/stripe.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import type { EncodedPair } from '../sequence/encode-pair.js';

/** The part of a haystack that is closest to a needle. */
export interface ApproximateMatch {
  /** Where it starts, as `slice` counts. */
  start: number;
  /** Where it ends, as `slice` counts. */
  end: number;
  /** Its Levenshtein distance from the needle. */
  distance: number;
}

/** The carries along a top row that stays at 0, and along one that counts up. */
const FREE_START = 1;
const FIXED_START = 0;

/** Looking for the lowest cell of a row costs about what a word does, so it is done this seldom. */
const ROWS_BETWEEN_CHECKS = 1024;

/** The lowest value in the latest row, and the first and last columns that have it. */
function lowestCell(grid: Grid, row: number): { value: number; first: number; last: number } {
  const { carries, columnCount } = grid;
  let lowest = row;
  let first = 0;
  let last = 0;
  for (let column = 1, value = row; column <= columnCount; column++) {
    value += difference(carries[column - 1]);
    if (value > lowest) continue;
    if (value < lowest) first = column;
    lowest = value;
    last = column;
  }
  return { value: lowest, first, last };
}

/** Sweeps the whole table, or gives `false` early if a row is all above `limit`. */
function sweepTable(grid: Grid, topCarry: number, limit: number): boolean {
  const { rowCount, columnCount, kernel } = grid;
  grid.carries.fill(topCarry, 0, columnCount);
  for (let row = 0; row < rowCount;) {
    const left = rowCount - row;
    // The faster kernels pad a short stripe in a way that suits only a fixed start.
    const whole = Math.min(left - (left % STRIPE_UNIT), kernel.height(columnCount));
    const height = whole > 0 ? whole : Math.min(left, WORD_BITS);
    if (row > limit && row % ROWS_BETWEEN_CHECKS === 0 && lowestCell(grid, row).value > limit) {
      return false;
    }
    if (whole > 0) kernel.sweep(grid, row, row + height, 0, columnCount);
    else sweepRows(LEVENSHTEIN.traceStripe, grid, row, row + height, 0, columnCount);
    row += height;
  }
  return true;
}

function findIn(grid: Grid, { a, b }: EncodedPair, limit: number): ApproximateMatch | undefined {
  loadSymbols(grid, a, b);
  if (!sweepTable(grid, FREE_START, limit)) return undefined;
  const { value: distance, first: end } = lowestCell(grid, a.length);
  if (distance > limit) return undefined;
  // Read backwards from that end, the longest stretch at the same distance starts earliest.
  loadSymbols(grid, a.reverse(), b.subarray(Math.max(0, end - a.length - distance), end).reverse());
  sweepTable(grid, FIXED_START, Infinity);
  return { start: end - lowestCell(grid, a.length).last, end, distance };
}

/** The part of `b` closest to `a`, in elements: the earliest end, then the earliest start. */
export function sellers(pair: EncodedPair, limit: number): ApproximateMatch | undefined {
  const grid = LEVENSHTEIN.kernels.borrowGrid(Math.max(pair.a.length, pair.b.length));
  const match = findIn(grid, pair, limit);
  giveBackGrid(grid);
  return match;
}
