import { BIT_PARALLEL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { partBound } from '../partial/window-score.js';
import { fromIndel, indelRatio } from './indel-ratio.js';
import { isLopsided, lookUpShared } from './look-up-tokens.js';
import { countTokens, distinctTokens, type Phrase } from './phrase.js';
import { ratioKernel } from './ratio-kernels.js';
import { distinctTokensOf } from './reduce-phrase.js';
import { bindPhrases, scorePhrases, type PhraseRatio } from './score-phrases.js';
import { separateTokens } from './separate-tokens.js';
import { tokenSetCases } from './token-set-cases.js';

/** The shared tokens are a prefix of either side, so their ratio with one follows from the lengths. */
function sharedRatio(sharedLength: number, sideLength: number, minSimilarity: number): number {
  return cutOff(fromIndel(sideLength - sharedLength, sharedLength, sideLength), minSimilarity);
}

export function compareSets(a: Phrase, b: Phrase, minSimilarity: number): number {
  if (countTokens(a) === 0 || countTokens(b) === 0) return 0;
  const sharedLength = separateTokens(a, b);
  if (sharedLength === 0) return indelRatio(a.unshared, b.unshared, minSimilarity);
  if (a.unshared.length === 0 || b.unshared.length === 0) return 1;
  const sideLength = sharedLength + 1 + Math.min(a.unshared.length, b.unshared.length);
  const ofShared = sharedRatio(sharedLength, sideLength, minSimilarity);
  const toBeat = Math.max(ofShared, minSimilarity);
  return Math.max(ofShared, indelRatio(a.unshared, b.unshared, toBeat, sharedLength + 1));
}

/** Spares a join a pass over its one huge row for each other row, where the lengths decide. */
function compareLopsided(a: Phrase, b: Phrase, minSimilarity: number): number {
  const least = Math.min(distinctTokens(a).length, distinctTokens(b).length);
  const most = Math.max(distinctTokens(a).length, distinctTokens(b).length);
  if (least === 0) return 0;
  const ofShared = sharedRatio(lookUpShared(a, b), least, minSimilarity);
  const bound = fromIndel(most - least, least, most);
  if (bound <= ofShared || bound < minSimilarity) return ofShared;
  return compareSets(a, b, minSimilarity);
}

function compare(a: Phrase, b: Phrase, minSimilarity: number): number {
  return isLopsided(a, b) ? compareLopsided(a, b, minSimilarity) : compareSets(a, b, minSimilarity);
}

const TOKEN_SET: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('tokenSet'),
  compare,
  defaultMaxCells: () => BIT_PARALLEL_MAX_CELLS,
};

/**
 * The best `ratio` between any two of: the tokens that both texts have, those followed by the rest
 * of `a`, and those followed by the rest of `b`. Order and repeats do not matter. It is 1 if one
 * text's tokens are all in the other, and 0 if either has none.
 *
 * @example
 * tokenSetRatio('Ada Lovelace', 'Lovelace Augusta Ada'); // 1
 * @throws {TypeError} If an input is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10¹¹).
 */
export function tokenSetRatio(a: string, b: string, options?: QuadraticSimilarityOptions): number {
  return scorePhrases(TOKEN_SET, a, b, options);
}

defineScorer(tokenSetRatio, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  stringsOnly: true,
  bind(options) {
    const bound = bindPhrases(TOKEN_SET, options);
    // The lengths bound the score only of texts with no repeated token and no spare space.
    const scorer = { ...bound, bestScore: partBound, cases: tokenSetCases(bound) };
    return { ...bound, reduction: { reduce: distinctTokensOf, scorer } };
  },
});
