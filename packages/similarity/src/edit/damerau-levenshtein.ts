import { CELL_BY_CELL_MAX_CELLS, checkCells, readMaxCells } from '../arguments/cells.js';
import type { CellOptions, DistanceOptions } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { borrowJavaScriptGrid } from '../kernels/band/grid.js';
import { DAMERAU_STRIPE, damerauWord } from '../kernels/damerau.js';
import { longerLength, unsharedOfLonger, type BitParallelMetric } from '../kernels/metric.js';
import { DAMERAU_RECURRENCE } from '../kernels/wasm/recurrence.js';
import { byCopying } from '../kernels/word-distance.js';
import type { BoundScorer } from '../scorer/bound-scorer.js';
import { defineScorer } from '../scorer/define-scorer.js';
import { countElements } from '../sequence/code-points.js';
import type { Sequence } from '../sequence/sequence.js';
import { unitDistance } from './unit-distance.js';

const DAMERAU: BitParallelMetric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: true,
  kernels: {
    trivialLength: 1,
    text: /* @__PURE__ */ byCopying(damerauWord),
    word: damerauWord,
    recurrence: DAMERAU_RECURRENCE,
    longestShort: 512,
    stripe: DAMERAU_STRIPE,
    borrowGrid: (capacity) => borrowJavaScriptGrid(DAMERAU_STRIPE, capacity),
  },
};

function damerauDistance(a: Sequence, b: Sequence, maxDistance: number, maxCells: number): number {
  if (Math.max(a.length, b.length) * Math.min(a.length, b.length, maxDistance) > maxCells) {
    const lengthA = countElements(a);
    const lengthB = countElements(b);
    if (Math.abs(lengthA - lengthB) > maxDistance) return Infinity;
    const bandCells = Math.max(lengthA, lengthB) * Math.floor(maxDistance);
    if (bandCells > maxCells) checkCells(lengthA, lengthB, maxCells);
  }
  return unitDistance(DAMERAU, a, b, maxDistance, Infinity);
}

/**
 * The Damerau-Levenshtein distance: Levenshtein's edits, and swaps of two neighbours, which unlike
 * in `osa` may be edited again. `Infinity` above `maxDistance`.
 *
 * The work, held to `maxCells` (10⁹ by default), is the longer length × the lesser of the shorter
 * length and `maxDistance`.
 *
 * @example
 * damerauLevenshtein('ca', 'abc'); // 2
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function damerauLevenshtein(a: Sequence, b: Sequence, options?: DistanceOptions): number {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  return damerauDistance(a, b, maxDistance, readMaxCells(options, CELL_BY_CELL_MAX_CELLS));
}

export function bindDamerau(options: CellOptions): BoundScorer<Sequence> {
  const maxCells = readMaxCells(options, CELL_BY_CELL_MAX_CELLS);
  return {
    metric: DAMERAU,
    maxCells,
    compare: (a, b, maxDistance) => damerauDistance(a, b, maxDistance, maxCells),
  };
}

defineScorer(damerauLevenshtein, {
  kind: 'distance',
  optionNames: ['maxCells'],
  bind: bindDamerau,
});
