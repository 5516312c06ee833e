// The weights are fixed. What differs between tables is learnt from the likely matches themselves,
// by expectation maximization: how far each field is to be trusted, and how many rows have a partner.
import { compete } from '../base/compete.js';
import type { Job, Pairs } from '../base/kind.js';
import { logit, sigmoid } from '../base/logistic.js';
import { type Comparisons, similaritiesOf } from './compare.js';
import { describePairs, FEATURE_NAMES, type FeatureName, type Features } from './features.js';

export type Weights = Readonly<Record<FeatureName, number>>;

export interface Model {
  readonly trusts: readonly number[];
  readonly runnersUp: Float32Array;
  readonly features: Features;
  /** For each field, how alike each pair is in it. */
  readonly similarities: readonly Float32Array[];
  readonly logOdds: Float32Array;
}

/** More rounds would let a table talk itself into matches. */
const ROUNDS = 3;

export function addUp(features: Features, weights: Weights, prior = 0): Float32Array {
  const logOdds = new Float32Array(features.bias.length).fill(prior);
  for (const name of FEATURE_NAMES) {
    const [values, weight] = [features[name], weights[name]];
    for (let pair = 0; pair < values.length; pair++) logOdds[pair] += weight * values[pair];
  }
  return logOdds;
}

/**
 * Trusts each field by how well it agrees in the likely matches, beside the best field. A quarter
 * of the rows are added as perfect matches, so that a table whose few likely matches are mostly
 * lookalikes learns almost nothing.
 */
function estimateTrusts(
  similarities: readonly Float32Array[],
  probabilities: Float32Array,
  size: number,
): number[] {
  const agreements = similarities.map((values) => {
    let count = 10 + size / 4;
    let sum = count;
    for (let pair = 0; pair < values.length; pair++) {
      if (Number.isNaN(values[pair])) continue;
      sum += probabilities[pair] * values[pair];
      count += probabilities[pair];
    }
    return sum / count;
  });
  return agreements.map((agreement) => (agreement / Math.max(...agreements)) ** 4);
}

/** The log odds that a row has a partner, halved: at full strength, noisy matches spiral down to none. */
function estimatePrior(
  job: Job,
  { left, right }: Pairs,
  probabilities: Float32Array,
  size: number,
): number {
  const chances = new Float32Array(job.leftCount);
  probabilities.forEach((probability, pair) => {
    if (job.isOneTable) {
      chances[left[pair]] = Math.max(chances[left[pair]], probability);
      chances[right[pair]] = Math.max(chances[right[pair]], probability);
    } else chances[left[pair]] += probability;
  });
  // Ten more rows, half of them with a partner, steady a tiny table.
  const share = chances.reduce((sum, chance) => sum + chance, 5) / (size + 10);
  return logit(0.05 + 0.9 * Math.min(1, share)) / 2;
}

export function fitModel(
  job: Job,
  pairs: Pairs,
  comparisons: Comparisons,
  weights: Weights,
): Model {
  const size = job.isOneTable
    ? job.rowCount
    : Math.min(job.leftCount, job.rowCount - job.leftCount);
  const similarities = comparisons.map(similaritiesOf);
  let trusts = similarities.map(() => 1);
  let described = describePairs(job, pairs, comparisons, trusts);
  let logOdds = addUp(described.features, weights);
  for (let round = 0; round < ROUNDS; round++) {
    const probabilities = compete(job, pairs, logOdds).map(sigmoid);
    if (trusts.length > 1) {
      trusts = estimateTrusts(similarities, probabilities, size);
      described = describePairs(job, pairs, comparisons, trusts);
    }
    logOdds = addUp(described.features, weights, estimatePrior(job, pairs, probabilities, size));
  }
  return { ...described, trusts, similarities, logOdds };
}
