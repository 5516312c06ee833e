// Turns a cut-off into whole numbers that the filters compare with, for texts of two given lengths.
import { lastPassing } from '../../base/last-passing.js';
import type { CostByLengths, Scoring } from '../options/scoring.js';

/** From this length on, a text holds most of the common bigrams, and trigrams tell more. */
const TRIGRAMS_FROM = 200;

/** A shorter text is scored in little more time than its signature takes to compare. */
const SIGNATURES_FROM = 33;

/** How many q-grams two texts within the cut-off may have, between them, without a partner. */
export interface GramLimit {
  readonly q: 2 | 3;
  readonly maxDifference: number;
}

/** The fewest characters that a pair within the cut-off shares. It is above both lengths if none is. */
export function leastShared(
  leastCost: CostByLengths,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): number {
  const shorter = Math.min(lengthA, lengthB);
  const passes = (unshared: number): boolean =>
    leastCost(shorter - unshared, lengthA, lengthB) <= maxCost;
  return shorter - lastPassing(shorter, passes);
}

/** The most edits between a pair within the cut-off, for a scorer that is built on an edit distance. */
export function mostEdits(
  { metric, costOfDistance }: Scoring,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): number | undefined {
  if (!metric) return undefined;
  const passes = (edits: number): boolean => costOfDistance(edits, lengthA, lengthB) <= maxCost;
  return lastPassing(metric.greatestDistance(lengthA, lengthB), passes);
}

function limitByScorer(
  scoring: Scoring,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): GramLimit | undefined {
  const { metric, sign, bound } = scoring;
  if (metric) {
    const q = lengthB < TRIGRAMS_FROM ? 2 : 3;
    // A substitution removes q grams and adds q. A swap touches one more on each side, and an
    // insertion or a deletion one fewer on one side.
    const perEdit = 2 * q + (metric.transposes ? 2 : metric.substitutes ? 0 : -1);
    return { q, maxDifference: perEdit * (mostEdits(scoring, maxCost, lengthA, lengthB) ?? 0) };
  }
  const { bestScoreByBigrams } = bound;
  if (!bestScoreByBigrams) return undefined;
  const passes = (difference: number): boolean =>
    sign * bestScoreByBigrams(difference, lengthA, lengthB) <= maxCost;
  return { q: 2, maxDifference: lastPassing(lengthA + lengthB + 2, passes) };
}

/** `undefined` where signatures would not pay, or the scorer has no such bound. */
export function gramLimit(
  scoring: Scoring,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): GramLimit | undefined {
  if (lengthB < SIGNATURES_FROM) return undefined;
  const limit = limitByScorer(scoring, maxCost, lengthA, lengthB);
  // The signatures of unrelated texts differ in about one bit for each character of one of them.
  return limit && 2 * limit.maxDifference < lengthA + lengthB ? limit : undefined;
}
