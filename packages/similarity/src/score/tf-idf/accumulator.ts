import { TIER_COUNT, weightOf, type InvertedIndex } from './inverted-index.js';
import { toCosine, type Vector } from './vector.js';

/** A token of the query that the index has an id for. */
export interface Term {
  readonly id: number;
  readonly count: number;
  /** What each occurrence in a row adds to the row's dot product with the query's unit vector. */
  readonly gain: number;
}

/** The query's terms of one tier. */
export interface Tier {
  readonly terms: Term[];
  /** The norm of the query's unit vector over all later tiers. */
  remainingNorm: number;
}

/** Sorts the tokens of a query into tiers. Those that no row has can add nothing, and are left out. */
export function toTiers(index: InvertedIndex, query: Vector): Tier[] {
  const { starts } = index.postings;
  const norm = Math.sqrt(query.squaredNorm);
  const tiers = Array.from({ length: TIER_COUNT }, (): Tier => ({ terms: [], remainingNorm: 0 }));

  function add(id: number | undefined, count: number): void {
    if (id === undefined || starts[id] === starts[id + 1]) return;
    const gain = (count * weightOf(index.vocabulary, id)) / norm;
    tiers[index.tiers[id]].terms.push({ id, count, gain });
  }

  query.ids.forEach((id, place) => add(id, query.counts[place]));
  query.unseen?.forEach((count, token) => add(index.unseenIds.get(token), count));

  let later = 0;
  for (let tier = TIER_COUNT - 1; tier >= 0; tier--) {
    tiers[tier].remainingNorm = Math.sqrt(later);
    for (const { count, gain } of tiers[tier].terms) later += (count * gain) / norm;
  }
  return tiers;
}

/** The working memory of one index, which serves one query at a time. */
export interface Accumulator {
  /** For each row, the gains of the terms read so far: 0 if it has none, `SCORED` once it is scored. */
  readonly sums: Float32Array;
  /** The rows whose sum is not 0. */
  readonly touched: Int32Array;
  touchedCount: number;
  /** How often the query has each token, by id. */
  readonly queryCounts: Int32Array;
  /** Still set at the start of a query if the one before was stopped half way. */
  isInUse: boolean;
}

/** Adding gains to it changes nothing, and no bound that is made from it passes. */
export const SCORED = -Infinity;

/** About how many times as fast it is to clear sums in one sweep as to clear them here and there. */
const FILL_SPEEDUP = 32;

export function createAccumulator({ squaredNorms, tiers }: InvertedIndex): Accumulator {
  return {
    sums: new Float32Array(squaredNorms.length),
    // One spare place, as `accumulate` writes a row before it knows whether to keep it.
    touched: new Int32Array(squaredNorms.length + 1),
    touchedCount: 0,
    queryCounts: new Int32Array(tiers.length),
    isInUse: false,
  };
}

export function beginQuery(accumulator: Accumulator, terms: readonly Term[]): void {
  if (accumulator.isInUse) {
    accumulator.sums.fill(0);
    accumulator.queryCounts.fill(0);
  }
  accumulator.isInUse = true;
  accumulator.touchedCount = 0;
  for (const { id, count } of terms) accumulator.queryCounts[id] = count;
}

export function endQuery(accumulator: Accumulator, terms: readonly Term[]): void {
  const { sums, touched, touchedCount, queryCounts } = accumulator;
  if (touchedCount * FILL_SPEEDUP > sums.length) sums.fill(0);
  else for (let place = 0; place < touchedCount; place++) sums[touched[place]] = 0;
  for (const { id } of terms) queryCounts[id] = 0;
  accumulator.isInUse = false;
}

/** Adds a term's gain to every row on its posting list. */
export function accumulate(accumulator: Accumulator, index: InvertedIndex, term: Term): void {
  const { starts, entries } = index.postings;
  const { sums, touched } = accumulator;
  const { id, gain } = term;
  const end = starts[id + 1];
  let { touchedCount } = accumulator;
  for (let place = starts[id]; place < end; place++) {
    let row = entries[place];
    let added = gain;
    if (row < 0) {
      row = ~row;
      added *= entries[++place];
    }
    const sum = sums[row];
    // Whether a row is new cannot be predicted, so this counts it without a branch.
    touched[touchedCount] = row;
    touchedCount += Number(sum === 0);
    sums[row] = sum + added;
  }
  accumulator.touchedCount = touchedCount;
}

/** The exact score of a row. It adds the same numbers in the same order as `dotProduct`. */
export function scoreRow(
  { queryCounts }: Accumulator,
  index: InvertedIndex,
  row: number,
  squaredQueryNorm: number,
): number {
  const { starts, entries } = index.rows;
  const { weights, unseenWeight } = index.vocabulary;
  const end = starts[row + 1];
  let product = 0;
  let unseenProduct = 0;
  for (let place = starts[row]; place < end; place++) {
    let id = entries[place];
    let count = 1;
    if (id < 0) {
      id = ~id;
      count = entries[++place];
    }
    if (id < weights.length) product += queryCounts[id] * count * weights[id];
    else unseenProduct += queryCounts[id] * count;
  }
  return toCosine(
    product + unseenProduct * unseenWeight,
    squaredQueryNorm,
    index.squaredNorms[row],
  );
}
