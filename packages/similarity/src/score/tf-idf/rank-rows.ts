// Finds the rows that score best against a query, exactly, from a part of the posting lists.
//
// The rarest tokens weigh the most and have the shortest lists, so the lists are read tier by tier.
// By the Cauchy-Schwarz inequality, the later tiers can add at most the query's remaining norm times
// the row's. Once the query's remaining norm is below the score to beat, a row that has not turned up
// cannot win, and of the others only those whose bound reaches that score are scored. The bounds are
// those of L2AP (Anastasiu and Karypis, 2014).

import { createRanking, offer, type Ranker, type Ranking } from '../../scorer/ranking.js';
import type { Sequence } from '../../sequence/sequence.js';
import {
  accumulate,
  beginQuery,
  createAccumulator,
  endQuery,
  SCORED,
  scoreRow,
  toTiers,
  type Accumulator,
  type Term,
} from './accumulator.js';
import { without } from './count-lists.js';
import { findFamilies, offerFamily, type Family } from './families.js';
import {
  buildInvertedIndex,
  NORM_STEPS,
  TIER_COUNT,
  type InvertedIndex,
} from './inverted-index.js';
import { toVector } from './vector.js';
import type { Vocabulary } from './vocabulary.js';

/** The bounds are in single precision, where each step can be off by half of this. */
const ROUNDING_STEP = 2 ** -23;

/** The steps of a bound, besides one addition for each term, with some to spare. */
const OTHER_STEPS = 8;

/** The best rows nearly always share a rare token with the query, and so turn up among the first. */
const EARLY_ROWS = 2048;

/** Trying a family takes about as long as reading this many postings. */
const FAMILY_COST = 64;

/** Finding families, or leaving rows out of the postings, waits until this many times all are read. */
const READS_BEFORE_TIDYING = 8;

/** One query on its way through the index. */
interface Lookup {
  readonly index: InvertedIndex;
  readonly accumulator: Accumulator;
  readonly ranking: Ranking;
  readonly squaredNorm: number;
  /** How far rounding can have lowered a bound. */
  readonly margin: number;
}

function scoreToBeat({ ranking, margin }: Lookup): number {
  return -ranking.maxCost - margin;
}

function offerRow({ index, accumulator, ranking, squaredNorm }: Lookup, row: number): void {
  offer(ranking, -scoreRow(accumulator, index, row, squaredNorm), row);
  accumulator.sums[row] = SCORED;
}

/** Scores the rows with the best sums so far, which raises the score to beat early and cheaply. */
function scoreLeaders(lookup: Lookup): void {
  const { index, accumulator, ranking } = lookup;
  const { sums, touched, touchedCount } = accumulator;
  const { inverseNorms } = index;
  const leaders = createRanking(ranking.limit, 0);
  const end = Math.min(touchedCount, EARLY_ROWS + 8 * ranking.limit);
  let least = 0;
  for (let place = 0; place < end; place++) {
    const row = touched[place];
    const partialScore = sums[row] * inverseNorms[row];
    if (partialScore <= least || ranking.excluded?.[row] === 1) continue;
    offer(leaders, -partialScore, row);
    least = -leaders.maxCost;
  }
  for (const leader of leaders.entries) offerRow(lookup, leader.index);
}

/** Scores each row that has turned up and could still win with the tiers after `tier`. */
function scoreContenders(lookup: Lookup, tier: number, remainingNorm: number): void {
  const { index, accumulator, ranking } = lookup;
  const { sums, touched, touchedCount } = accumulator;
  const { inverseNorms } = index;
  const remainingNorms = index.remainingNorms[tier];
  const gainOfStep = remainingNorm / NORM_STEPS;
  let least = scoreToBeat(lookup);
  for (let place = 0; place < touchedCount; place++) {
    const row = touched[place];
    const bound = sums[row] * inverseNorms[row] + gainOfStep * remainingNorms[row];
    if (bound < least || ranking.excluded?.[row] === 1) continue;
    offerRow(lookup, row);
    least = scoreToBeat(lookup);
  }
}

/** Offers the rows that have not turned up, in place of reading the tiers that are left. */
function offerFamilies(lookup: Lookup, families: readonly Family[]): void {
  const { index, accumulator, ranking, squaredNorm } = lookup;
  // A row that shares nothing with the query is left to `offerStrangers`, and so is its family.
  const costOf = (row: number): number | undefined =>
    accumulator.sums[row] === 0
      ? -scoreRow(accumulator, index, row, squaredNorm) || Infinity
      : undefined;
  for (const family of families) offerFamily(family, ranking, costOf);
}

/** Indexes the texts, and gives a function that fills a ranking as a scan of them would. */
export function createRowRanker(
  vocabulary: Vocabulary,
  texts: readonly (Sequence | undefined)[],
): Ranker {
  const index = buildInvertedIndex(vocabulary, texts);
  const accumulator = createAccumulator(index);
  const isPresent = Uint8Array.from(texts, (text) => Number(text !== undefined));

  const tidyingCost = READS_BEFORE_TIDYING * index.postings.entries.length;
  const familiesByTier = new Map<number, Family[] | undefined>();
  const readsByTier = new Float64Array(TIER_COUNT);
  let readsSinceTidying = 0;

  /** The families from a tier on, if trying them is quicker than reading the terms' postings. */
  function familiesFor(tier: number, terms: readonly Term[]): Family[] | undefined {
    const { starts } = index.postings;
    const reads = terms.reduce((sum, { id }) => sum + starts[id + 1] - starts[id], 0);
    if (readsByTier[tier] > tidyingCost && !familiesByTier.has(tier)) {
      familiesByTier.set(tier, findFamilies(index, tier, texts.length / 8));
    }
    const families = familiesByTier.get(tier);
    if (families && FAMILY_COST * families.length < reads) return families;
    readsByTier[tier] += reads;
    readsSinceTidying += reads;
    return undefined;
  }

  /** Without a cut-off, rows that share no token with the query fill the places that are left. */
  function offerStrangers(ranking: Ranking): void {
    const entered = new Set(ranking.entries.map(({ index: row }) => row));
    for (let row = 0; row < isPresent.length && row < ranking.tieIndex; row++) {
      if (isPresent[row] && !entered.has(row)) offer(ranking, -0, row);
    }
  }

  return (query, ranking) => {
    if (ranking.excluded && readsSinceTidying > tidyingCost) {
      index.postings = without(index.postings, ranking.excluded);
      readsSinceTidying = 0;
    }
    const vector = toVector(vocabulary, query);
    const tiers = toTiers(index, vector);
    const allTerms = tiers.flatMap(({ terms }) => terms);
    const margin = (allTerms.length + OTHER_STEPS) * ROUNDING_STEP;
    const lookup = { index, accumulator, ranking, squaredNorm: vector.squaredNorm, margin };
    beginQuery(accumulator, allTerms);
    for (const [tier, { terms, remainingNorm }] of tiers.entries()) {
      if (terms.length === 0) continue;
      const families = tier > 0 && familiesFor(tier, terms);
      if (families) {
        offerFamilies(lookup, families);
        scoreContenders(lookup, tier - 1, tiers[tier - 1].remainingNorm);
        break;
      }
      for (const term of terms) accumulate(accumulator, index, term);
      if (ranking.limit < accumulator.touchedCount) scoreLeaders(lookup);
      if (remainingNorm > 0 && remainingNorm >= scoreToBeat(lookup)) continue;
      scoreContenders(lookup, tier, remainingNorm);
      break;
    }
    if (ranking.maxCost >= 0) offerStrangers(ranking);
    endQuery(accumulator, allTerms);
  };
}
