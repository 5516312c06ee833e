import type { Question } from '@stringent/record-match';

/** A bar for each step of the slider, so the threshold always falls between two bars. */
export const STEPS_PER_UNIT = 100;

/**
 * How many of the pairs that a threshold can decide have each probability, by step.
 * A certain pair counts in the last step below 1.
 */
export function countScores(pairs: readonly Question[]): number[] {
  const counts = new Array<number>(STEPS_PER_UNIT).fill(0);
  for (const { probability, reason } of pairs) {
    if (reason !== undefined) continue;
    // Without the nudge 0.57 × 100, which is just under 57, would fall in the step below.
    counts[Math.min(Math.floor(probability * STEPS_PER_UNIT + 1e-9), STEPS_PER_UNIT - 1)]++;
  }
  return counts;
}

/** Each row's probability with the row most like it. */
export function bestScores(rowCount: number, pairs: readonly Question[]): Float64Array {
  const best = new Float64Array(rowCount);
  for (const { left, right, probability, reason } of pairs) {
    if (reason !== undefined) continue;
    best[left] = Math.max(best[left], probability);
    best[right] = Math.max(best[right], probability);
  }
  return best;
}
