import { giveBackGrid } from '../kernels/band/grid.js';
import { loadPair } from '../kernels/band/load-pair.js';
import type { TraceableMetric } from '../kernels/metric.js';
import { tracePath } from '../kernels/traceback/trace-path.js';
import type { Sequence } from '../sequence/sequence.js';
import { affordableDistance, checkAffordable } from './cell-limit.js';

/** What a run of an edit script does to `a` on the way to `b`. */
export type EditType = 'equal' | 'insert' | 'delete' | 'substitute' | 'transpose';

/**
 * Tells `listener` a cheapest path between a checked pair, from its end back, `count` steps at a
 * time. It gives the lengths of the common ends, which the path leaves out, or `undefined` above
 * `maxDistance`.
 */
export function unitPath(
  metric: TraceableMetric,
  a: Sequence,
  b: Sequence,
  maxDistance: number,
  maxCells: number,
  listener: (type: EditType, count: number) => void,
): { prefix: number; suffix: number } | undefined {
  const limit = affordableDistance(a, b, maxDistance, maxCells);
  const { grid, prefix, suffix, swapped } = loadPair(metric.kernels.borrowGrid, a, b);
  const down = swapped ? 'insert' : 'delete';
  const across = swapped ? 'delete' : 'insert';
  // Commons Text's counts come of preferring a deletion. With no substitutions the counts are
  // fixed, and preferring an insertion on the way back puts what goes before what comes, as in a diff.
  const preferred = metric.substitutes ? 'delete' : 'insert';
  const distance = tracePath(metric, grid, limit, preferred === down, (move, count) => {
    listener(move === 'down' ? down : move === 'across' ? across : move, count);
  });
  giveBackGrid(grid);
  if (distance !== Infinity) return { prefix, suffix };
  checkAffordable(a, b, limit, maxDistance, maxCells);
  return undefined;
}
