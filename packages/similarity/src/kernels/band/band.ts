// Ukkonen, "Algorithms for approximate string matching" (1985). A cell can lie on a path within a
// limit only if its value, plus its distance from the goal's diagonal, is within that limit. Values
// never fall along a diagonal, so the diagonals worth sweeping only get fewer on the way down.

import { sumDifferences, type Grid } from './grid.js';

/** A cell to reach, and the most that a path to it may cost. */
export interface Goal {
  row: number;
  column: number;
  cost: number;
}

/** The live cells of one row, `from` to `to` inclusive. The grid's carries hold the rest. */
export interface Front {
  row: number;
  from: number;
  to: number;
  /** The value of the cell at `from`. */
  first: number;
  /** The value of the cell at `to`. */
  last: number;
}

/** Keeps one more cell at each end, which a transposition across a stripe's edge looks at. */
const SLACK = 2;

function topFront(grid: Grid, goal: Goal): Front {
  const to = Math.min(goal.column, (goal.cost + SLACK + goal.column - goal.row) >> 1);
  grid.carries.fill(0, 0, to);
  return { row: 0, from: 0, to, first: 0, last: to };
}

/** Drops the cells at both ends that cannot lead to the goal, and tells whether any are left. */
export function narrow({ carries }: Grid, front: Front, goal: Goal): boolean {
  const diagonal = goal.column - goal.row + front.row;
  const most = goal.cost + SLACK;
  let { from, to, first, last } = front;
  // A step changes the excess by 2 at most, so half that many cells can go with no test.
  for (let excess; (excess = first + Math.abs(from - diagonal) - most) > 0;) {
    const next = from + ((excess + 1) >> 1);
    if (next > to) return false;
    first += sumDifferences(carries, from, next);
    from = next;
  }
  for (;;) {
    const excess = last + Math.abs(to - diagonal) - most;
    const next = Math.min(to - ((excess + 1) >> 1), goal.column);
    if (next >= to) break;
    last -= sumDifferences(carries, next, to);
    to = next;
  }
  front.from = from;
  front.to = to;
  front.first = first;
  front.last = last;
  return true;
}

/** Moves the front down to `row`, or stops short where the goal proves out of reach. */
export function descend(grid: Grid, front: Front, goal: Goal, row = goal.row): void {
  while (front.row < row && narrow(grid, front, goal)) {
    // The odd rows go first, since only the top stripe of a table can have any height.
    const height = ((row - front.row - 1) % grid.kernel.height(front.to - front.from)) + 1;
    const to = Math.min(front.to + height, goal.column);
    grid.carries.fill(0, front.to, to);
    front.first += height;
    front.last =
      front.first + grid.kernel.sweep(grid, front.row, front.row + height, front.from, to);
    front.row += height;
    front.to = to;
  }
}

/** The value of the goal's cell, or `Infinity` unless the front has reached it within its cost. */
function arrival(front: Front, goal: Goal): number {
  const arrived = front.row === goal.row && front.to === goal.column;
  return arrived && front.last <= goal.cost ? front.last : Infinity;
}

/** A band narrower than one word saves nothing. */
const FIRST_BAND = 64;

/** With no more columns than this, a failed attempt costs more than a good one saves. */
const FEW_COLUMNS = 512;

/** Edits may crowd at the start, so an estimate is believed only up to this many times the band. */
const MOST_GROWTH = 8;

/** Bands up to about a stripe's height all cost much the same, so any estimate up to this will do. */
const CHEAP_BAND = 2048;

/** Falling just short costs a whole pass, and overshooting only its share. */
const HEADROOM = 1.125;

/** The least that a path through the front can cost, as far as the sweep could see. */
function leastCost({ carries }: Grid, front: Front, goal: Goal): number {
  const diagonal = goal.column - goal.row + front.row;
  const column = Math.max(front.from, Math.min(diagonal, front.to));
  return front.first + sumDifferences(carries, front.from, column) + Math.abs(column - diagonal);
}

/** The next band to try, from how far down the last one got. Plain doubling costs twice as much. */
function widen(grid: Grid, front: Front, goal: Goal): number {
  const gap = goal.row - goal.column;
  const pace = (leastCost(grid, front, goal) - gap) / front.row;
  const estimate = Math.max(HEADROOM * (gap + pace * goal.row), 1.5 * goal.cost);
  const most = Math.max(MOST_GROWTH * goal.cost, CHEAP_BAND);
  // An attempt at a quarter of the distance fails after a sixteenth of the work.
  return Math.ceil(estimate <= most ? estimate : Math.min(estimate / 4, most));
}

/**
 * The distance of a grid with no more columns than rows, or `Infinity` above `limit`, which is
 * finite. It tries ever wider bands, each by `pass`, so that similar inputs cost little.
 */
export function searchBand(
  grid: Grid,
  limit: number,
  pass: (grid: Grid, front: Front, goal: Goal) => void = descend,
): number {
  const { rowCount, columnCount } = grid;
  const gap = rowCount - columnCount;
  if (gap > limit) return Infinity;
  // No band is narrower than the gap, so a wide gap leaves little to save.
  let band = columnCount <= FEW_COLUMNS || gap > columnCount ? limit : 2 * gap + FIRST_BAND;
  for (;;) {
    const goal = { row: rowCount, column: columnCount, cost: Math.min(band, limit) };
    const front = topFront(grid, goal);
    pass(grid, front, goal);
    const distance = arrival(front, goal);
    if (distance !== Infinity || band >= limit) return distance;
    band = widen(grid, front, goal);
  }
}
