import { BIT_PARALLEL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { partBound } from '../partial/window-score.js';
import { fromIndel } from './indel-ratio.js';
import { distinctTokensOf, ratioOfForms, sharedLength, unshared, type Phrase } from './phrase.js';
import { ratioKernel } from './ratio-kernels.js';
import { bindPhrases, scorePhrases, type PhraseRatio } from './score-phrases.js';
import { tokenSetCases } from './token-set-cases.js';

export function compareSets(a: Phrase, b: Phrase, minSimilarity: number): number {
  const least = Math.min(a.distinct().length, b.distinct().length);
  const most = Math.max(a.distinct().length, b.distinct().length);
  if (least === 0) return 0;
  // The shared tokens are a prefix of either side, so their ratio with one follows from the lengths.
  const shared = sharedLength(a, b);
  const ofShared = cutOff(fromIndel(least - shared, shared, least), minSimilarity);
  // Where the lengths decide, this spares a join a pass over its one huge row for each other row.
  const bound = fromIndel(most - least, least, most);
  if (bound <= ofShared || bound < minSimilarity) return ofShared;
  const toBeat = Math.max(ofShared, minSimilarity);
  const prefix = shared > 0 ? shared + 1 : 0;
  return Math.max(ofShared, ratioOfForms(unshared(a, b), unshared(b, a), toBeat, prefix));
}

const TOKEN_SET: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('tokenSet'),
  compare: compareSets,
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
