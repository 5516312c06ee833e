import { borrow, createScratch, giveBack, type Scratch } from '../../base/scratch.js';
import { CODE_POINT_COUNT } from '../../sequence/code-points.js';
import { STRIPE_MASK_WORDS, sweepRows, type Stripe, type StripeArrays } from '../stripe.js';

/** The table of a long pair, which is never stored. Its kernel sweeps it in stripes. */
export interface Grid extends StripeArrays {
  /** The symbols of the input that runs down the table. */
  rows: Int32Array;
  rowCount: number;
  columnCount: number;
  kernel: GridKernel;
  /** Where it goes back to, unless it is too large to keep. */
  readonly owner: Scratch<Grid | undefined> | undefined;
}

export interface GridKernel {
  /** The best height for a stripe across this many columns: a power of two. */
  height(width: number): number;
  /**
   * Moves `carries` between columns `from` and `to` down from row `top` to row `bottom`, and gives
   * the last cell less the first. The height is at most what `height` gives, and a multiple of
   * STRIPE_UNIT or of the least that `height` gives, unless it starts at the top row of a table.
   */
  sweep(grid: Grid, top: number, bottom: number, from: number, to: number): number;
}

/** Every kernel can sweep a multiple of this many rows: two lanes of 64 bits. */
export const STRIPE_UNIT = 128;

/** Inputs up to this long share memory that is kept, 3.4 MB. Longer ones get their own. */
export const KEPT_CAPACITY = 131_072;

/** The SIMD kernels run a little past both ends of the columns and of their carries. */
const MARGIN_BYTES = 256;

/** The difference that a carry stands for: 1, 0 or -1. */
export function difference(carry: number): number {
  return 1 - (carry & 1) - ((carry >> 1) & 1);
}

/** The cell at `to` less the cell at `from`. */
export function sumDifferences(carries: Uint8Array, from: number, to: number): number {
  let total = 0;
  for (let column = from; column < to; column++) total = (total + difference(carries[column])) | 0;
  return total;
}

/** A list's symbols go up to its length, and a string's up to the last code point. */
function slotCount(capacity: number): number {
  return Math.max(capacity + 1, CODE_POINT_COUNT);
}

export function gridBytes(capacity: number): number {
  return 9 * capacity + 2 * slotCount(capacity) + 3 * MARGIN_BYTES;
}

/** Lays a grid for two inputs of up to `capacity` elements over zeroed memory. */
export function layOutGrid(
  kernel: GridKernel,
  capacity: number,
  owner: Grid['owner'],
  buffer = new ArrayBuffer(gridBytes(capacity)),
  start = 0,
): Grid {
  const columnsStart = start + 4 * capacity + MARGIN_BYTES;
  const slotsStart = columnsStart + 4 * capacity + MARGIN_BYTES;
  const carriesStart = slotsStart + 2 * slotCount(capacity) + MARGIN_BYTES / 2;
  return {
    rows: new Int32Array(buffer, start, capacity),
    columns: new Int32Array(buffer, columnsStart, capacity),
    carries: new Uint8Array(buffer, carriesStart, capacity),
    slots: new Uint16Array(buffer, slotsStart, slotCount(capacity)),
    masks: new Int32Array(STRIPE_MASK_WORDS),
    rowCount: 0,
    columnCount: 0,
    kernel,
    owner,
  };
}

function toGridKernel(stripe: Stripe): GridKernel {
  return {
    height: () => stripe.height,
    sweep: (grid, top, bottom, from, to) => sweepRows(stripe, grid, top, bottom, from, to),
  };
}

const JAVASCRIPT_GRID = /* @__PURE__ */ createScratch<Grid | undefined>(() => undefined);

/** A grid that `stripe` sweeps, for two inputs of up to `capacity` elements. */
export function borrowJavaScriptGrid(stripe: Stripe, capacity: number): Grid {
  const kernel = toGridKernel(stripe);
  if (capacity > KEPT_CAPACITY) return layOutGrid(kernel, capacity, undefined);
  const grid = borrow(JAVASCRIPT_GRID) ?? layOutGrid(kernel, KEPT_CAPACITY, JAVASCRIPT_GRID);
  grid.kernel = kernel;
  return grid;
}

export function giveBackGrid(grid: Grid): void {
  if (grid.owner) giveBack(grid.owner, grid);
}

export function loadSymbols(grid: Grid, rows: Int32Array, columns: Int32Array): void {
  grid.rows.set(rows);
  grid.columns.set(columns);
  grid.rowCount = rows.length;
  grid.columnCount = columns.length;
}
