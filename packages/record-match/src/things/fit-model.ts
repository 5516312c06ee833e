// The weights are fixed. What differs between tables is learnt from the likely matches themselves,
// by expectation maximization: how far each field is to be trusted, and how many rows have a partner.
import { compete } from '../base/compete.js';
import type { Job, Pairs } from '../base/kind.js';
import { logit, sigmoid } from '../base/logistic.js';
import { type Comparisons, marksClash, similaritiesOf } from './compare.js';
import {
  describePairs,
  FEATURE_NAMES,
  type FeatureName,
  type Features,
  type Habits,
  tininessOf,
} from './features.js';

export type Weights = Readonly<Record<FeatureName, number>>;

export interface Model {
  readonly habits: readonly Habits[];
  readonly runnersUp: Float32Array;
  readonly features: Features;
  /** For each field, how alike each pair is in it. */
  readonly similarities: readonly Float32Array[];
  /** The log odds that are added to every pair, for the share of rows that have a partner. */
  readonly prior: number;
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

/** The sum of the features, within two bounds that the labelled sets have too few cases to teach. */
export function weighPairs(features: Features, weights: Weights, prior: number): Float32Array {
  const { rareClash, enoughShared, conflictingWords, extraWords } = features;
  return addUp(features, weights, prior).map((logOdds, pair) => {
    // However much else agrees, an iPhone 12 is not surely an iPhone 13.
    if (rareClash[pair] > 0) return Math.min(logOdds, logOdds * (1 - 0.75 * rareClash[pair]));
    // However short they are, rows with the same words are nearly as sure as exact copies.
    const least = 3 - 8 * (conflictingWords[pair] + extraWords[pair]);
    return enoughShared[pair] > 0.5 ? Math.max(logOdds, least) : logOdds;
  });
}

/** A field is half as strict if the marks of this share of the matches clash in it. */
const TOLERATED_CLASHES = 0.02;
/** Further matches without a clash that are assumed, so that one or two lookalikes excuse no clash. */
const CLEAN_MATCHES = 80;

/** The weights expect a long list to hold lookalikes by chance. A short one has these better odds. */
const TINY_LOG_ODDS = { oneTable: 1.6, twoTables: 0.5 };

/**
 * Trusts each field by how well it agrees in the likely matches, beside the best field. A quarter
 * of the rows are added as perfect matches, so that a table whose few likely matches are mostly
 * lookalikes learns almost nothing.
 */
function estimateHabits(
  job: Job,
  fields: Comparisons,
  similarities: readonly Float32Array[],
  probabilities: Float32Array,
  size: number,
): Habits[] {
  // In one short table the houses of a street have no rivals to expose them, and would excuse each
  // other's numbers. So a clash beside words that agree counts for little there, and half at about 300 rows.
  const besideWords = job.isOneTable ? (1 - tininessOf(job)) ** 8 : 1;
  const rates = similarities.map((values, field) => {
    let count = 20 + size / 4;
    let [agreement, clashes] = [count, 0];
    for (let pair = 0; pair < values.length; pair++) {
      if (probabilities[pair] < 0.01 || Number.isNaN(values[pair])) continue;
      count += probabilities[pair];
      agreement += probabilities[pair] * values[pair];
      if (!marksClash(fields[field], pair)) continue;
      clashes += probabilities[pair] ** 2 * (values[pair] > 0 ? besideWords : 1);
    }
    return { agreement: agreement / count, clashes: clashes / (count + CLEAN_MATCHES) };
  });
  const best = Math.max(...rates.map(({ agreement }) => agreement));
  return rates.map(({ agreement, clashes }) => ({
    trust: (agreement / best) ** 4,
    strictness: 1 / (1 + (clashes / TOLERATED_CLASHES) ** 2),
  }));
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
  const bonus = TINY_LOG_ODDS[job.isOneTable ? 'oneTable' : 'twoTables'] * tininessOf(job);
  return logit(0.05 + 0.9 * Math.min(1, share)) / 2 + bonus;
}

/** What a slip leaves over. The red shirt and the blue one leave more, and are no sign of sharing. */
const MOST_CONFLICT = 0.3;

/**
 * Judges from the share of the likely left rows whose partner is another's too, as when many orders name
 * one supplier. Lookalikes make a small share in any list, so only a large one counts for much.
 */
export function estimateSharing(
  job: Job,
  pairs: Pairs,
  logOdds: Float32Array,
  { conflictingWords }: Features,
): number {
  const likely = compete(job, { ...pairs, sharing: 1 }, logOdds);
  const partners = pairs.right.filter(
    (_, pair) => likely[pair] > 0 && conflictingWords[pair] < MOST_CONFLICT,
  );
  return ((partners.length - new Set(partners).size) / (partners.length + 5)) ** 2;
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
  let habits = similarities.map((): Habits => ({ trust: 1, strictness: 1 }));
  let described = describePairs(job, pairs, comparisons, habits);
  let prior = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const logOdds = addUp(described.features, weights, prior);
    const probabilities = compete(job, pairs, logOdds).map(sigmoid);
    habits = estimateHabits(job, comparisons, similarities, probabilities, size);
    described = describePairs(job, pairs, comparisons, habits);
    prior = estimatePrior(job, pairs, probabilities, size);
  }
  return { ...described, habits, similarities, prior };
}
