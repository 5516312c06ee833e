// Finds a cheapest path without storing the table. The pass that finds the distance keeps a few
// rows as checkpoints. The walk back then redoes the rows after each, keeping checkpoints again if
// they are many. By then it knows the very cell to reach and its value, so the band is narrow.

import { WORD_BITS } from '../base/bits.js';
import { createScratch, reuse } from '../base/scratch.js';
import { descend, narrow, searchBand, type Front, type Goal } from './band/band.js';
import { STRIPE_UNIT, type Grid } from './band/grid.js';
import type { TraceableMetric } from './metric.js';
import { MOVE_WORDS, sweepRows, type Stripe } from './stripe.js';

/** A step of a path through a grid: `down` uses up only a row, and `across` only a column. */
export type Move = 'equal' | 'substitute' | 'transpose' | 'down' | 'across';

/** Hears a path from its end to its start, as `count` like moves at a time. */
export type MoveListener = (move: Move, count: number) => void;

/** A walk back along a cheapest path. As a goal, it is the cell reached and its exact value. */
export interface Walk extends Goal {
  grid: Grid;
  stripe: Stripe;
  /** Which way to go where a step down and a step across are both optimal. */
  prefersDown: boolean;
  listener: MoveListener;
}

/** A match is always optimal, so taking one needs no table. */
function skipMatches(walk: Walk): void {
  const { rows, columns } = walk.grid;
  const { row, column } = walk;
  const most = Math.min(row, column);
  let count = 0;
  while (count < most && rows[row - count - 1] === columns[column - count - 1]) count++;
  if (count === 0) return;
  walk.row -= count;
  walk.column -= count;
  walk.listener('equal', count);
}

/** Enough for all but a window across a long run of insertions, which gets its own. */
const KEPT_MOVES = 8192;

const MOVES = /* @__PURE__ */ createScratch(() => new Int32Array(KEPT_MOVES));

/** The edit that leads into a cell whose elements differ. */
function chooseMove(moves: Int32Array, at: number, bit: number, prefersDown: boolean): Move {
  if ((moves[at] & bit) !== 0) return 'substitute';
  const down = (moves[at + 1] & bit) !== 0;
  const across = (moves[at + 2] & bit) !== 0;
  if (down && (prefersDown || !across)) return 'down';
  return across ? 'across' : 'transpose';
}

/**
 * Walks back to the row of `front`, which is a few words above and narrowed to the walk. This is
 * the only part of the table that is ever stored.
 */
function traceWindow(walk: Walk, front: Front): void {
  const { grid } = walk;
  const { row: top, from } = front;
  const height = walk.row - top;
  const end = Math.min(front.to + height, walk.column);
  const stride = MOVE_WORDS * (end - from);
  const size = stride * Math.ceil(height / WORD_BITS);
  const moves = size <= KEPT_MOVES ? reuse(MOVES) : new Int32Array(size);

  grid.carries.fill(0, front.to, end);
  for (let row = top, start = 0; row < walk.row; row += WORD_BITS, start += stride) {
    const bottom = Math.min(row + WORD_BITS, walk.row);
    const to = Math.min(front.to + bottom - top, end);
    sweepRows(walk.stripe, grid, row, bottom, from, to, moves, start);
  }

  while (walk.row > top && walk.column > 0) {
    const depth = walk.row - top - 1;
    const at = (depth >> 5) * stride + MOVE_WORDS * (walk.column - from - 1);
    const move = chooseMove(moves, at, 1 << depth, walk.prefersDown);
    const length = move === 'transpose' ? 2 : 1;
    if (move !== 'across') walk.row -= length;
    if (move !== 'down') walk.column -= length;
    walk.cost--;
    walk.listener(move, 1);
    skipMatches(walk);
  }
}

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
