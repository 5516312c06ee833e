// The one place that chooses a kernel for a pair. The first row that fits and does not decline wins:
//
// | Inputs                                         | Kernel                                          |
// | ---------------------------------------------- | ----------------------------------------------- |
// | Strings of up to 56 units together             | One JavaScript word                             |
// | Strings of 128 units or more, with few edits   | Diagonal transition                             |
// | Strings of which one has up to `longestShort`  | WebAssembly words                               |
// | The same up to 64 units, with no WebAssembly   | One or two JavaScript words                     |
// | Any other strings under 128 units              | JavaScript stripes over the whole table         |
// | Anything else                                  | Stripes inside a band, in WebAssembly if it can |
//
// Each function gives the distance if it is at most `limit`, and else something above that.

import { DECLINED } from '../base/declined.js';
import { countElements, writeCodePoints } from '../sequence/code-points.js';
import type { Sequence } from '../sequence/sequence.js';
import { searchBand } from './band/band.js';
import { borrowJavaScriptGrid, giveBackGrid } from './band/grid.js';
import { loadPair } from './band/load-pair.js';
import type { BitParallelMetric, Kernels } from './metric.js';
import { sweepRows, type Stripe } from './stripe.js';
import { shortDistance } from './wasm/short.js';
import { twoWordDistance, untrimmedDistance, wordDistance } from './word-distance.js';

/** Up to this many units in a pair, copying into WebAssembly costs more than it saves. */
const WORD_MAX_UNITS = 56;

/** From this length on, a few edits leave most of the table untouched, so skipping it pays. */
const LONG_LENGTH = 128;

/** The first row. The commonest calls test for it themselves, and skip the checks it makes needless. */
export function isWordPair(a: unknown, b: unknown): boolean {
  return typeof a === 'string' && typeof b === 'string' && a.length + b.length <= WORD_MAX_UNITS;
}

/** Trimming could hide an astral character, so it is left out where those are refused. */
function oneWordDistance(kernels: Kernels, a: string, b: string, refusesAstral: boolean): number {
  return refusesAstral
    ? untrimmedDistance(kernels.text, a, b)
    : wordDistance(kernels.text, kernels.trivialLength, a, b);
}

function longerTextDistance(
  kernels: Kernels,
  a: string,
  b: string,
  limit: number,
  refusesAstral: boolean,
): number {
  const shorter = Math.min(a.length, b.length);
  let distance = DECLINED;
  if (shorter >= LONG_LENGTH && countElements(a) === a.length && countElements(b) === b.length) {
    distance = kernels.diagonals?.(a, b, Math.floor(limit)) ?? DECLINED;
  }
  if (distance === DECLINED && shorter <= kernels.longestShort) {
    distance = shortDistance(kernels.recurrence, a, b, limit, refusesAstral);
  }
  if (distance === DECLINED && shorter < LONG_LENGTH) {
    distance = oneWordDistance(kernels, a, b, refusesAstral);
  }
  if (distance === DECLINED && kernels.twoWords) distance = twoWordDistance(kernels.twoWords, a, b);
  return distance;
}

/**
 * The first four rows. A caller that sets `refusesAstral` can take UTF-16 lengths for lengths whenever
 * it gets a distance within the limit, which spares it counting characters.
 */
export function textDistance(
  kernels: Kernels,
  a: string,
  b: string,
  limit: number,
  refusesAstral: boolean,
): number {
  // Most calls end here, so this part is kept small enough to be inlined.
  const distance = isWordPair(a, b) ? oneWordDistance(kernels, a, b, refusesAstral) : DECLINED;
  return distance === DECLINED ? longerTextDistance(kernels, a, b, limit, refusesAstral) : distance;
}

/** The distance between two short strings, for which finding a band takes longer than it saves. */
function wholeTableDistance(stripe: Stripe, a: string, b: string): number {
  if (a.length > b.length) return wholeTableDistance(stripe, b, a);
  const grid = borrowJavaScriptGrid(stripe, b.length);
  const rowCount = writeCodePoints(a, grid.rows);
  const columnCount = writeCodePoints(b, grid.columns);
  grid.carries.fill(0, 0, columnCount);
  let growth = columnCount;
  // The odd rows go first, since only the top stripe of a table can have any height.
  for (let top = 0, bottom = ((rowCount - 1) % stripe.height) + 1; top < rowCount;) {
    growth = sweepRows(stripe, grid, top, bottom, 0, columnCount);
    top = bottom;
    bottom += stripe.height;
  }
  giveBackGrid(grid);
  return rowCount + growth;
}

/** The last two rows, which decline nothing. */
function tableDistance(
  { kernels, greatestDistance }: BitParallelMetric,
  a: Sequence,
  b: Sequence,
  limit: number,
): number {
  if (typeof a === 'string' && a.length < LONG_LENGTH && b.length < LONG_LENGTH) {
    return wholeTableDistance(kernels.stripe, a, b as string);
  }
  if (Math.abs(countElements(a) - countElements(b)) > limit) return Infinity;
  const { grid } = loadPair(kernels.borrowGrid, a, b);
  const greatest = greatestDistance(grid.rowCount, grid.columnCount);
  const distance = searchBand(grid, Math.min(Math.floor(limit), greatest));
  giveBackGrid(grid);
  return distance;
}

export function pairDistance(
  metric: BitParallelMetric,
  a: Sequence,
  b: Sequence,
  limit: number,
): number {
  if (typeof a !== 'string') return tableDistance(metric, a, b, limit);
  // Astral characters make a string shorter than its units, so the longer one is counted.
  const gap = a.length - b.length;
  if (gap > limit && countElements(a) - b.length > limit) return Infinity;
  if (-gap > limit && countElements(b) - a.length > limit) return Infinity;
  const distance = textDistance(metric.kernels, a, b as string, limit, false);
  return distance === DECLINED ? tableDistance(metric, a, b, limit) : distance;
}
