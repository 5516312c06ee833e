// Finds a cheapest path without storing the table. The pass that finds the distance keeps a few
// rows as checkpoints. The walk back then redoes the rows after each, keeping checkpoints again if
// they are many. By then it knows the very cell to reach and its value, so the band is narrow.
import { descend, narrow, searchBand, type Front, type Goal } from '../band/band.js';
import { STRIPE_UNIT, type Grid } from '../band/grid.js';
import type { TraceableMetric } from '../metric.js';
import { skipMatches, traceWindow, type MoveListener, type Walk } from './walk.js';

interface Checkpoint {
  front: Front;
  carries: Uint8Array;
}

/** For each level. More would hold more memory, a byte a column each; fewer, redo more rows. */
const MOST_CHECKPOINTS = 64;

/** The tallest stripe of any kernel, which is the fastest across a wide band. */
const TALL_STRIPE = 1024;

/** Past this cost checkpoints add up to megabytes, and redoing rows is a small share of the work. */
const WIDE_BAND = 32_768;

function checkpointSpacing(rows: number, most = MOST_CHECKPOINTS): number {
  const unit = rows > 2 * TALL_STRIPE ? TALL_STRIPE : STRIPE_UNIT;
  return unit * Math.ceil(rows / most / unit);
}

/** Descends to each of the rows from `row` on, `spacing` apart, that lie above the goal. */
function keepCheckpoints(
  grid: Grid,
  front: Front,
  goal: Goal,
  row: number,
  spacing: number,
): Checkpoint[] {
  const checkpoints: Checkpoint[] = [];
  for (let next = row; narrow(grid, front, goal); next += spacing) {
    checkpoints.push({ front: { ...front }, carries: grid.carries.slice(front.from, front.to) });
    if (next >= goal.row) break;
    descend(grid, front, goal, next);
  }
  return checkpoints;
}

function traceCheckpoints(walk: Walk, checkpoints: Checkpoint[]): void {
  const { grid } = walk;
  for (const { front, carries } of checkpoints.reverse()) {
    const rows = walk.row - front.row;
    if (rows <= 0 || walk.column === 0) continue;
    grid.carries.set(carries, front.from);
    if (rows <= STRIPE_UNIT) {
      narrow(grid, front, walk);
      traceWindow(walk, front);
    } else {
      const spacing = checkpointSpacing(rows);
      traceCheckpoints(walk, keepCheckpoints(grid, front, walk, front.row + spacing, spacing));
    }
  }
}

/**
 * Gives the distance of a loaded grid, and tells `listener` a path of that cost. Above `limit` it
 * gives `Infinity` and tells nothing. Walking back, the path takes a match, else a substitution if
 * that is optimal, else the preferred step if that is.
 */
export function tracePath(
  metric: TraceableMetric,
  grid: Grid,
  limit: number,
  prefersDown: boolean,
  listener: MoveListener,
): number {
  const { rowCount: row, columnCount: column } = grid;
  let checkpoints: Checkpoint[] = [];
  const finiteLimit = Math.min(limit, metric.greatestDistance(row, column));
  const cost = searchBand(grid, finiteLimit, (_grid, front, goal) => {
    if (row === 0) return;
    const spacing = checkpointSpacing(row, MOST_CHECKPOINTS / (goal.cost > WIDE_BAND ? 4 : 1));
    checkpoints = keepCheckpoints(grid, front, goal, ((row - 1) % spacing) + 1, spacing);
    descend(grid, front, goal);
  });
  if (cost === Infinity) return cost;

  const walk = { row, column, cost, grid, stripe: metric.traceStripe, prefersDown, listener };
  skipMatches(walk);
  traceCheckpoints(walk, checkpoints);
  if (walk.row > 0) listener('down', walk.row);
  if (walk.column > 0) listener('across', walk.column);
  return cost;
}
