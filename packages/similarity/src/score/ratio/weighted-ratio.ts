import { BIT_PARALLEL_MAX_CELLS, CELL_BY_CELL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import { partialRatioOfForms, ratioOfForms, sharedLength, type Phrase } from './phrase.js';
import {
  bindPhrases,
  defineRatio,
  ratioKernel,
  scorePhrases,
  type PhraseRatio,
} from './score-phrases.js';
import { compareSets } from './token-set-ratio.js';

// The weights and thresholds are those of RapidFuzz's WRatio.
const TOKEN_WEIGHT = 0.95;
const PARTIAL_WEIGHT = 0.9;
const DISTANT_PARTIAL_WEIGHT = 0.6;
const PARTIAL_FROM = 1.5;
const DISTANT_ABOVE = 8;

/** What a score must reach to matter once it is weighted. Above 1, it cannot. */
function needed(best: number, minSimilarity: number, weight: number): number {
  return Math.max(best, minSimilarity) / weight - ROUNDING_MARGIN;
}

function bestOfWhole(a: Phrase, b: Phrase, minSimilarity: number): number {
  const best = ratioOfForms(a.whole, b.whole, minSimilarity);
  const least = needed(best, minSimilarity, TOKEN_WEIGHT);
  if (least > 1) return best;
  const ofSets = compareSets(a, b, least);
  const ofSorted = ratioOfForms(a.sorted(), b.sorted(), Math.max(ofSets, least));
  return Math.max(best, TOKEN_WEIGHT * Math.max(ofSets, ofSorted));
}

/** Forms that are the same as the last ones tried would score the same, and are skipped. */
function partialTokenRatio(a: Phrase, b: Phrase, minSimilarity: number): number {
  if (sharedLength(a, b) > 0) return 1;
  const isUnchanged = a.distinct().text === a.whole.text && b.distinct().text === b.whole.text;
  const ofSets = isUnchanged ? 0 : partialRatioOfForms(a.distinct(), b.distinct(), minSimilarity);
  const hasRepeats = [a, b].some(({ sorted, distinct }) => distinct().length < sorted().length);
  if (!hasRepeats) return ofSets;
  const toBeat = Math.max(ofSets, minSimilarity);
  return Math.max(ofSets, partialRatioOfForms(a.sorted(), b.sorted(), toBeat));
}

function bestOfParts(a: Phrase, b: Phrase, weight: number, minSimilarity: number): number {
  let least = needed(0, minSimilarity, weight);
  let best = least > 1 ? 0 : weight * partialRatioOfForms(a.whole, b.whole, least);
  // The ratio comes second, so that where one text is far longer the lengths rule it out. With no
  // cut-off, no window scores 0 unless the texts share no character.
  if (best > 0 || minSimilarity > 0) {
    best = Math.max(best, ratioOfForms(a.whole, b.whole, Math.max(best, minSimilarity)));
  }
  const tokenWeight = weight * TOKEN_WEIGHT;
  least = needed(best, minSimilarity, tokenWeight);
  return least > 1 ? best : Math.max(best, tokenWeight * partialTokenRatio(a, b, least));
}

function areAlikeInLength(lengthA: number, lengthB: number): boolean {
  return Math.max(lengthA, lengthB) < PARTIAL_FROM * Math.min(lengthA, lengthB);
}

function areDistant(lengthA: number, lengthB: number): boolean {
  return Math.max(lengthA, lengthB) > DISTANT_ABOVE * Math.min(lengthA, lengthB);
}

function defaultMaxCells(lengthA: number, lengthB: number): number {
  return areAlikeInLength(lengthA, lengthB) ? BIT_PARALLEL_MAX_CELLS : CELL_BY_CELL_MAX_CELLS;
}

function compare(a: Phrase, b: Phrase, minSimilarity: number): number {
  const shorter = Math.min(a.whole.length, b.whole.length);
  const longer = Math.max(a.whole.length, b.whole.length);
  if (shorter === 0) return 0;
  const weight = areDistant(shorter, longer) ? DISTANT_PARTIAL_WEIGHT : PARTIAL_WEIGHT;
  const best = areAlikeInLength(shorter, longer)
    ? bestOfWhole(a, b, minSimilarity)
    : bestOfParts(a, b, weight, minSimilarity);
  return cutOff(best, minSimilarity);
}

const WEIGHTED: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('weighted'),
  compare,
  defaultMaxCells,
};

/**
 * The score to try first on names and titles: the best of `ratio` and the other ratios, which count
 * for a little less. Texts of similar length are compared whole, by tokens. From 1.5 times apart,
 * the shorter is also looked for inside the longer. It is 0 if either is empty.
 *
 * @example
 * weightedRatio('Ada Lovelace', 'Lovelace Ada'); // 0.95
 * weightedRatio('Lovelace', 'Ada Lovelace'); // 0.9
 * @throws {TypeError} If an input is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells`, whose default is
 *   that of `ratio` or of `partialRatio`, whichever is in use.
 */
export function weightedRatio(a: string, b: string, options?: QuadraticSimilarityOptions): number {
  return scorePhrases(WEIGHTED, a, b, options);
}

defineRatio(weightedRatio, (options) => ({
  ...bindPhrases(WEIGHTED, options),
  // Repeated tokens keep shared characters from bounding it, but this spares a join its one huge row.
  bestScore: (_shared, lengthA, lengthB) =>
    areDistant(lengthA, lengthB) ? DISTANT_PARTIAL_WEIGHT : 1,
}));
