// Turns a cut-off into whole numbers that the filters compare with, for texts of two given lengths.
import { lastPassing } from '../../base/last-passing.js';
import type { CostByLengths, Scoring } from '../options/scoring.js';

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
