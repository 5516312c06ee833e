import type { Pair } from './pair.js';

/** A bar for each step of the slider, so the threshold always falls between two bars. */
export const STEPS_PER_UNIT = 100;

/**
 * How many of the pairs that a threshold can group have each score, by step.
 * A perfect score counts in the last step below it.
 */
export function countScores(pairs: readonly Pair[]): number[] {
  const counts = new Array<number>(STEPS_PER_UNIT).fill(0);
  for (const { score, clash } of pairs) {
    if (clash !== undefined) continue;
    // Without the nudge 0.57 × 100, which is just under 57, would fall in the step below.
    counts[Math.min(Math.floor(score * STEPS_PER_UNIT + 1e-9), STEPS_PER_UNIT - 1)]++;
  }
  return counts;
}

/** Each row's score against the row most like it. */
export function bestScores(rowCount: number, pairs: readonly Pair[]): Float64Array {
  const best = new Float64Array(rowCount);
  for (const { left, right, score, clash } of pairs) {
    if (clash !== undefined) continue;
    best[left] = Math.max(best[left], score);
    best[right] = Math.max(best[right], score);
  }
  return best;
}
