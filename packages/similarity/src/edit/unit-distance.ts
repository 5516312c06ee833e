import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { CellOptions } from '../arguments/common-options.js';
import type { BitParallelMetric } from '../kernels/metric.js';
import { pairDistance } from '../kernels/pair-distance.js';
import type { BoundScorer } from '../scorer/bound-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { affordableDistance, checkAffordable } from './cell-limit.js';

function affordedDistance(
  metric: BitParallelMetric,
  a: Sequence,
  b: Sequence,
  maxDistance: number,
  maxCells: number,
): number {
  const limit = affordableDistance(a, b, maxDistance, maxCells);
  const distance = pairDistance(metric, a, b, limit);
  if (distance <= limit) return distance;
  checkAffordable(a, b, limit, maxDistance, maxCells);
  return Infinity;
}

/** The distance between a checked pair, or `Infinity` above `maxDistance`. */
export function unitDistance(
  metric: BitParallelMetric,
  a: Sequence,
  b: Sequence,
  maxDistance: number,
  maxCells: number,
): number {
  if (a.length * b.length > maxCells) return affordedDistance(metric, a, b, maxDistance, maxCells);
  const distance = pairDistance(metric, a, b, maxDistance);
  return distance <= maxDistance ? distance : Infinity;
}

/** The bound scorer of a distance whose only option is `maxCells`. */
export function bindMetric(metric: BitParallelMetric, options: CellOptions): BoundScorer<Sequence> {
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  return {
    metric,
    maxCells,
    compare: (a, b, maxDistance) => unitDistance(metric, a, b, maxDistance, maxCells),
  };
}
