import { BIT_PARALLEL_MAX_CELLS, checkCells, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions, NoCutoff } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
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
import { advance, countElements, splitsCharacter } from '../sequence/code-points.js';
import { encodePair, type EncodedPair } from '../sequence/encode-pair.js';
import type { Sequence } from '../sequence/sequence.js';

// Sellers, "The theory and computation of evolutionary distances: pattern recognition" (1980). With
// a top row of zeros a match may start anywhere, and the bottom row holds the cost of each end.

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
function sellers(pair: EncodedPair, limit: number): ApproximateMatch | undefined {
  const grid = LEVENSHTEIN.kernels.borrowGrid(Math.max(pair.a.length, pair.b.length));
  const match = findIn(grid, pair, limit);
  giveBackGrid(grid);
  return match;
}

/** On repetitive text, the engine's search for a longer needle can be slower than the sweep. */
const EXACT_MAX_LENGTH = 128;

/** The engine's own search takes a small share of the time of a sweep, and stops at a match. */
function findExactly(needle: string, haystack: string): ApproximateMatch | undefined {
  const start = haystack.indexOf(needle);
  const end = start + needle.length;
  if (start < 0 || splitsCharacter(haystack, start) || splitsCharacter(haystack, end))
    return undefined;
  return { start, end, distance: 0 };
}

/**
 * The part of `haystack` with the least Levenshtein distance from `needle`. Of several it gives the
 * one that ends first, and of those the one that starts first.
 *
 * The work, held to `maxCells` (10¹¹ by default), is length × length.
 *
 * @example
 * findApproximate('nedle', 'a needle in hay'); // { start: 2, end: 8, distance: 1 }
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions & NoCutoff,
): ApproximateMatch;
/** The same with a cut-off: `undefined` if no part is within `maxDistance`. */
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions,
): ApproximateMatch | undefined;
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions,
): ApproximateMatch | undefined {
  checkPair(needle, haystack, 'needle', 'haystack');
  const maxDistance = readMaxDistance(options);
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  checkCells(countElements(needle), countElements(haystack), maxCells);
  if (typeof needle === 'string' && needle.length <= EXACT_MAX_LENGTH) {
    const exact = findExactly(needle, haystack as string);
    if (exact) return exact;
  }
  const match = sellers(encodePair(needle, haystack), maxDistance);
  if (!match) return undefined;
  const start = advance(haystack, 0, match.start);
  const end = advance(haystack, start, match.end - match.start);
  return { start, end, distance: match.distance };
}
