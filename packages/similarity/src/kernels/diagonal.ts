// Diagonal transition: Ukkonen, "Algorithms for approximate string matching" (1985), and Myers,
// "An O(ND) difference algorithm and its variations" (1986). For each number of edits it keeps only
// how far each diagonal can be followed, so a few edits in a long text cost almost nothing.
import { DECLINED } from '../base/declined.js';
import { createScratch, reuse } from '../base/scratch.js';
import { matchLength } from '../sequence/common-ends.js';
import type { Metric } from './metric.js';

const UNREACHED = -(2 ** 30);

/** A step costs about what a band does for one row, and what comparing this many units does. */
const UNITS_A_STEP = 64;

/** The steps allowed before any progress is made, as a share of the length. */
const OPENING_SHARE = 1 / 32;

/** More edits than this take more steps than the longest input is allowed. */
const MOST_EDITS = 4300;

/** By diagonal (offset in `b` less offset in `a`), the furthest offset in `a` reached on it. */
const FURTHEST = /* @__PURE__ */ createScratch(() => new Int32Array(2 * MOST_EDITS + 3));

function isSwap(a: string, offsetA: number, b: string, offsetB: number): boolean {
  return (
    offsetA >= 0 &&
    offsetA + 1 < a.length &&
    offsetB + 1 < b.length &&
    a.charCodeAt(offsetA) === b.charCodeAt(offsetB + 1) &&
    a.charCodeAt(offsetA + 1) === b.charCodeAt(offsetB)
  );
}

/**
 * The distance between two strings with no astral character, or `Infinity` above `limit`. It gives
 * DECLINED once its work outruns its progress, as on unlike or repetitive text.
 */
export function diagonalDistance(metric: Metric, a: string, b: string, limit: number): number {
  const goal = b.length - a.length;
  if (Math.abs(goal) > limit) return Infinity;
  if (goal * goal > a.length) return DECLINED;
  const furthest = reuse(FURTHEST);
  const middle = MOST_EDITS + 1;
  const substitution = metric.substitutes ? 1 : 0;
  let progress = (furthest[middle] = matchLength(a, 0, b, 0));
  let work = -OPENING_SHARE * a.length;
  let cost = 0;
  while (cost < Math.abs(goal) || furthest[middle + goal] < a.length) {
    if (++cost > limit) return Infinity;
    if (work > progress || cost > MOST_EDITS) return DECLINED;
    furthest[middle - cost] = furthest[middle + cost] = furthest[middle + cost + 1] = UNREACHED;
    const spare = limit - cost;
    const lowest = Math.max(-cost, goal - spare, -a.length);
    const highest = Math.min(cost, goal + spare, b.length);
    let before = lowest > -cost ? furthest[middle + lowest - 1] : UNREACHED;
    for (let diagonal = lowest; diagonal <= highest; diagonal++) {
      const here = furthest[middle + diagonal];
      const step = metric.transposes && isSwap(a, here, b, here + diagonal) ? 2 : substitution;
      const edited = Math.max(before, here + step, furthest[middle + diagonal + 1] + 1);
      const start = Math.min(edited, a.length, b.length - diagonal);
      const matched = matchLength(a, start, b, start + diagonal);
      furthest[middle + diagonal] = start + matched;
      progress = Math.max(progress, start + matched);
      work += 1 + Math.min(matched, UNITS_A_STEP) / 4 + matched / UNITS_A_STEP;
      before = here;
    }
  }
  return cost;
}
