import { BIT_PARALLEL_MAX_CELLS, CELL_BY_CELL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { bestWindow } from '../partial/best-window.js';
import { indelRatio } from './indel-ratio.js';
import { isLopsided, lookUpShared } from './look-up-tokens.js';
import { countTokens, distinctTokens, sortedTokens, type Phrase } from './phrase.js';
import { ratioKernel } from './ratio-kernels.js';
import { bindPhrases, scorePhrases, type PhraseRatio } from './score-phrases.js';
import { separateTokens } from './separate-tokens.js';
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

/** Whether `separateTokens` dropped nothing, so that the sort ratios would repeat the set ratios. */
function keptEveryToken(a: Phrase, b: Phrase): boolean {
  return (
    a.unshared.length === sortedTokens(a).length && b.unshared.length === sortedTokens(b).length
  );
}

function tokenRatio(a: Phrase, b: Phrase, minSimilarity: number): number {
  const ofSets = compareSets(a, b, minSimilarity);
  const hasTokens = countTokens(a) > 0 && countTokens(b) > 0;
  if (ofSets === 1 || (hasTokens && keptEveryToken(a, b))) return ofSets;
  const toBeat = Math.max(ofSets, minSimilarity);
  return Math.max(ofSets, indelRatio(sortedTokens(a), sortedTokens(b), toBeat));
}

function partialTokenRatio(a: Phrase, b: Phrase, minSimilarity: number): number {
  if (separateTokens(a, b) > 0) return 1;
  const ofSets = bestWindow(a.unshared, b.unshared, minSimilarity);
  if (keptEveryToken(a, b)) return ofSets;
  return Math.max(ofSets, bestWindow(sortedTokens(a), sortedTokens(b), minSimilarity));
}

function hasRepeats(phrase: Phrase): boolean {
  return distinctTokens(phrase).length < sortedTokens(phrase).length;
}

/** If so, its token forms are the text itself. */
function isOneToken(phrase: Phrase): boolean {
  return (
    countTokens(phrase) === 1 &&
    phrase.ends[phrase.tokens[0]] - phrase.tokens[0] === phrase.whole.length
  );
}

/** As `partialTokenRatio`, in a time that hardly depends on the longer text once that has been read. */
function lopsidedTokenRatio(a: Phrase, b: Phrase, minSimilarity: number): number {
  if (lookUpShared(a, b) > 0) return 1;
  const ofSets = bestWindow(distinctTokens(a), distinctTokens(b), minSimilarity);
  if (!hasRepeats(a) && !hasRepeats(b)) return ofSets;
  const toBeat = Math.max(ofSets, minSimilarity);
  return Math.max(ofSets, bestWindow(sortedTokens(a), sortedTokens(b), toBeat));
}

function bestOfWhole(a: Phrase, b: Phrase, minSimilarity: number): number {
  const best = indelRatio(a.whole, b.whole, minSimilarity);
  const least = needed(best, minSimilarity, TOKEN_WEIGHT);
  return least > 1 ? best : Math.max(best, TOKEN_WEIGHT * tokenRatio(a, b, least));
}

function bestOfParts(a: Phrase, b: Phrase, weight: number, minSimilarity: number): number {
  // The ratio of lopsided texts is tiny and takes a pass over the longer, so there it comes last.
  const lopsided = isLopsided(a, b);
  let best = lopsided ? 0 : indelRatio(a.whole, b.whole, minSimilarity);
  let least = needed(best, minSimilarity, weight);
  if (least <= 1) best = Math.max(best, weight * bestWindow(a.whole, b.whole, least));
  // With no cut-off, no window scores 0 unless the texts share no character.
  if (lopsided && (best > 0 || minSimilarity > 0)) {
    best = Math.max(best, indelRatio(a.whole, b.whole, Math.max(best, minSimilarity)));
  }
  const tokenWeight = weight * TOKEN_WEIGHT;
  least = needed(best, minSimilarity, tokenWeight);
  if (least > 1 || (isOneToken(a) && isOneToken(b))) return best;
  const ofTokens = lopsided ? lopsidedTokenRatio(a, b, least) : partialTokenRatio(a, b, least);
  return Math.max(best, tokenWeight * ofTokens);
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

defineScorer(weightedRatio, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  stringsOnly: true,
  bind: (options) => ({
    ...bindPhrases(WEIGHTED, options),
    // Repeated tokens keep shared characters from bounding it, but this spares a join its one huge row.
    bestScore: (_shared, lengthA, lengthB) =>
      areDistant(lengthA, lengthB) ? DISTANT_PARTIAL_WEIGHT : 1,
  }),
});
