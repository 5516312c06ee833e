import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { CellOptions } from '../arguments/common-options.js';
import type { BitParallelMetric } from '../kernels/metric.js';
import type { BoundScorer } from '../scorer/bound-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { unitDistance } from './unit-distance.js';

/** The bound scorer of a distance whose only option is `maxCells`. */
export function bindMetric(metric: BitParallelMetric, options: CellOptions): BoundScorer<Sequence> {
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  return {
    metric,
    maxCells,
    compare: (a, b, maxDistance) => unitDistance(metric, a, b, maxDistance, maxCells),
  };
}
