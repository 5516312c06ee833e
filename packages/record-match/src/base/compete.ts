import type { Job, Rivals } from './kind.js';

/** Several left rows may always share a right row, though seldom. */
const LEAST_SHARING = 0.02;

/** Keeps a sum of odds exact enough to take one of them out again. */
const MOST_LOG_ODDS = 25;

/**
 * The log odds of each pair once the pairs of a row have competed for it. A rival with a better
 * partner elsewhere is no rival, which belief propagation works out in a few passes (Williams and
 * Lau, 2014). In one table nothing competes, since a row may have many duplicates.
 */
export function compete(job: Job, rivals: Rivals, logOdds: Float32Array): Float32Array {
  if (job.isOneTable) return logOdds;
  const { left, right, sharing = 0, areEqual } = rivals;
  const odds = new Float64Array(logOdds.length);
  for (let pair = 0; pair < odds.length; pair++) {
    odds[pair] = Math.exp(Math.min(logOdds[pair], MOST_LOG_ODDS));
  }
  // For each pair, the chance that no other pair has taken its left row, and its right row.
  const leftFree = new Float64Array(odds.length);
  const rightFree = new Float64Array(odds.length).fill(1);
  const update = (free: Float64Array, rows: Int32Array, other: Float64Array, least = 0): void => {
    const claims = new Float64Array(job.rowCount);
    for (let pair = 0; pair < odds.length; pair++) claims[rows[pair]] += odds[pair] * other[pair];
    for (let pair = 0; pair < odds.length; pair++) {
      free[pair] = least + (1 - least) / (1 + claims[rows[pair]] - odds[pair] * other[pair]);
    }
  };
  update(leftFree, left, rightFree);
  for (let pass = 0; pass < 2; pass++) {
    update(rightFree, right, leftFree, job.isOneToOne ? 0 : Math.max(LEAST_SHARING, sharing));
    update(leftFree, left, rightFree);
  }
  const competed = new Float32Array(odds.length);
  for (let pair = 0; pair < odds.length; pair++) {
    const free = areEqual?.[pair] ? 1 : leftFree[pair] * rightFree[pair];
    competed[pair] = Math.log(odds[pair] * free);
  }
  return competed;
}
