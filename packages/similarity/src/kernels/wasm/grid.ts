import { WORD_BITS } from '../../base/bits.js';
import { borrow, createScratch, type Scratch } from '../../base/scratch.js';
import {
  borrowJavaScriptGrid,
  gridBytes,
  KEPT_CAPACITY,
  layOutGrid,
  type Grid,
  type GridKernel,
} from '../band/grid.js';
import type { Stripe } from '../stripe.js';
import { instantiate, reserve, type WasmCode } from './module.js';

/** What the modules built on assembly/stripe export. */
interface StripeModule {
  gridStart(): number;
  attach(rows: number, columns: number, carries: number, slots: number): void;
  height(width: number): number;
  sweep(top: number, bottom: number, from: number, to: number): number;
}

function createGrid(code: WasmCode, capacity: number, owner: Grid['owner']): Grid | undefined {
  const module = instantiate<StripeModule>(code);
  if (!module || !reserve(module, module.gridStart() + gridBytes(capacity))) return undefined;
  const kernel: GridKernel = {
    height: (width) => module.height(width),
    sweep: (_grid, top, bottom, from, to) => module.sweep(top, bottom, from, to),
  };
  const grid = layOutGrid(kernel, capacity, owner, module.memory.buffer, module.gridStart());
  const { rows, columns, carries, slots } = grid;
  module.attach(rows.byteOffset, columns.byteOffset, carries.byteOffset, slots.byteOffset);
  return grid;
}

/** Lends grids that the module in `code` sweeps, or that `fallback` does where it cannot run. */
export function createGridLender(code: WasmCode, fallback: Stripe): (capacity: number) => Grid {
  const scratch: Scratch<Grid | undefined> = createScratch(() =>
    createGrid(code, KEPT_CAPACITY, scratch),
  );
  return (capacity) => {
    // Where one JavaScript word holds a whole column, no module is worth starting.
    if (capacity <= WORD_BITS) return borrowJavaScriptGrid(fallback, capacity);
    const grid = capacity > KEPT_CAPACITY ? createGrid(code, capacity, undefined) : borrow(scratch);
    return grid ?? borrowJavaScriptGrid(fallback, capacity);
  };
}
