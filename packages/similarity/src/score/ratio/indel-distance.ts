import { giveBackGrid, loadSymbols } from '../../kernels/band/grid.js';
import { searchBand } from '../../kernels/band/search-band.js';
import { clearNeedle, commonWithNeedle, fitsMasks, setNeedle } from '../../kernels/lcs/needle.js';
import { INDEL } from '../../metrics/indel.js';
import { viewOf, type Symbols } from '../../sequence/symbols.js';

/** The indel distance if it is at most `limit`, which is finite, and otherwise anything greater. */
export function indelDistance(a: Symbols, b: Symbols, limit: number): number {
  const shorter = a.length < b.length ? a : b;
  const longer = a.length < b.length ? b : a;
  if (longer.length - shorter.length > limit) return Infinity;
  if (!fitsMasks(shorter, longer)) {
    const grid = INDEL.kernels.borrowGrid(longer.length);
    loadSymbols(grid, viewOf(longer), viewOf(shorter));
    const distance = searchBand(grid, limit);
    giveBackGrid(grid);
    return distance;
  }
  const masks = setNeedle(shorter);
  const common = commonWithNeedle(masks, shorter.length, longer.codes, 0, longer.length);
  clearNeedle(masks, shorter);
  return a.length + b.length - 2 * common;
}
