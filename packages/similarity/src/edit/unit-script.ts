import { giveBackGrid } from '../kernels/band/grid.js';
import { loadPair } from '../kernels/band/load-pair.js';
import type { TraceableMetric } from '../kernels/metric.js';
import { tracePath } from '../kernels/trace-path.js';
import { advance, countElements, splitsCharacter } from '../sequence/code-points.js';
import { sameElement } from '../sequence/common-ends.js';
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

/** One step of an edit script: `a.slice(aStart, aEnd)` becomes `b.slice(bStart, bEnd)`. */
export interface EditRun {
  type: EditType;
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** Whether what lies from `start` to `end` is also found at the `earlier` offset. */
function repeats(input: Sequence, earlier: number, start: number, end: number): boolean {
  if (typeof input === 'string') {
    const splits = splitsCharacter(input, earlier + end - start);
    return !splits && input.startsWith(input.slice(start, end), earlier);
  }
  for (let index = start; index < end; index++) {
    if (!sameElement(input[index], input[earlier + index - start])) return false;
  }
  return true;
}

/**
 * Makes one gap of the last three runs if they are two like gaps, and the match between them can
 * move to the front. A walk back takes every match that it meets, so it would otherwise cut a
 * deleted sentence into pieces at the letters that also come before that sentence.
 */
function joinLastGaps(a: Sequence, b: Sequence, runs: EditRun[]): void {
  const at = runs.length - 3;
  if (at < 0) return;
  const first = runs[at];
  const match = runs[at + 1];
  const { type, aEnd, bEnd } = runs[at + 2];
  if (match.type !== 'equal' || first.type !== type) return;
  const canMove =
    type === 'delete'
      ? repeats(a, first.aStart, match.aStart, match.aEnd)
      : type === 'insert' && repeats(b, first.bStart, match.bStart, match.bEnd);
  if (!canMove) return;

  const aStart = first.aStart + match.aEnd - match.aStart;
  const bStart = first.bStart + match.bEnd - match.bStart;
  const extendsMatch = at > 0 && runs[at - 1].type === 'equal';
  const kept = extendsMatch ? at - 1 : at;
  runs[kept] = { ...runs[kept], type: 'equal', aEnd: aStart, bEnd: bStart };
  runs[kept + 1] = { type, aStart, aEnd, bStart, bEnd };
  runs.length = kept + 2;
}

/** Gives the offset that lies a number of elements further on. */
function advancer(input: Sequence): (offset: number, count: number) => number {
  if (countElements(input) === input.length) return (offset, count) => offset + count;
  return (offset, count) => advance(input, offset, count);
}

/** The runs of a cheapest path between a checked pair, or `undefined` above `maxDistance`. */
export function unitScript(
  metric: TraceableMetric,
  a: Sequence,
  b: Sequence,
  maxDistance: number,
  maxCells: number,
): EditRun[] | undefined {
  const types: EditType[] = [];
  const lengths: number[] = [];
  const ends = unitPath(metric, a, b, maxDistance, maxCells, (type, count) => {
    // Two transpositions side by side stay apart, so that each such run is just reversed.
    if (type !== 'transpose' && type === types.at(-1)) {
      lengths[lengths.length - 1] += count;
    } else {
      types.push(type);
      lengths.push(type === 'transpose' ? 2 : count);
    }
  });
  if (!ends) return undefined;

  const runs: EditRun[] = [];
  let aStart = 0;
  let bStart = 0;
  function addRun(type: EditType, aEnd: number, bEnd: number): void {
    runs.push({ type, aStart, aEnd, bStart, bEnd });
    joinLastGaps(a, b, runs);
    aStart = aEnd;
    bStart = bEnd;
  }
  const advanceA = advancer(a);
  const advanceB = advancer(b);
  if (ends.prefix > 0) addRun('equal', ends.prefix, ends.prefix);
  for (let index = types.length - 1; index >= 0; index--) {
    const type = types[index];
    const aEnd = type === 'insert' ? aStart : advanceA(aStart, lengths[index]);
    const bEnd = type === 'delete' ? bStart : advanceB(bStart, lengths[index]);
    addRun(type, aEnd, bEnd);
  }
  if (ends.suffix > 0) addRun('equal', a.length, b.length);
  return runs;
}
