import { WORD_BITS } from '../../base/bits.js';
import { createScratch, reuse } from '../../base/scratch.js';
import type { Front } from '../band/band.js';
import { MOVE_WORDS, sweepRows } from '../stripe.js';
import { skipMatches, type Move, type Walk } from './walk.js';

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
