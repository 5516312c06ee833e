import { WORD_BITS } from '../../base/bits.js';
import { createScratch, reuse } from '../../base/scratch.js';
import type { Front, Goal } from '../band/band.js';
import type { Grid } from '../band/grid.js';
import { MOVE_WORDS, sweepRows, type Stripe } from '../stripe.js';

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
export function skipMatches(walk: Walk): void {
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
export function traceWindow(walk: Walk, front: Front): void {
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
