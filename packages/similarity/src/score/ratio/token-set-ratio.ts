import { BIT_PARALLEL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { BoundScorer, TokenFilter } from '../../scorer/bound-scorer.js';
import { countElements } from '../../sequence/code-points.js';
import type { Sequence } from '../../sequence/sequence.js';
import { partBound } from '../partial/window-score.js';
import { sumShared, toBag, type Bag } from '../tokens/bag.js';
import { fromIndel } from './indel-ratio.js';
import { distinctTokensOf, ratioOfForms, sharedLength, unshared, type Phrase } from './phrase.js';
import {
  bindPhrases,
  defineRatio,
  ratioKernel,
  scorePhrases,
  type PhraseProfile,
  type PhraseRatio,
} from './score-phrases.js';

// `tokenSetRatio` is the greater of two scores, and no one filter suits both. Containment is high when
// most of the shorter text's tokens are in the other. The ratio of the whole texts is high when their
// characters agree, whichever tokens those are in.

function splitAtSpaces(text: Sequence): string[] {
  return (text as string).split(' ');
}

/** A token weighs its length and one space, so a text of tokens weighs one more than its length. */
function weightOf(token: unknown): number {
  return countElements(token as string) + 1;
}

const CONTAINMENT: TokenFilter = {
  tokensOf: splitAtSpaces,
  weightOf: (_count, token) => weightOf(token),
  isDotProduct: false,
  score: (shared, sizeA, sizeB) => partBound(Math.max(shared - 1, 0), sizeA - 1, sizeB - 1),
};

function containment(a: Bag, b: Bag): number {
  const shared = sumShared(a, b, (_countA, _countB, token) => weightOf(token));
  return CONTAINMENT.score(shared, weightOf(a.input), weightOf(b.input));
}

/** The two cases of `scorer`, a `tokenSetRatio` of texts with no repeated token and no spare space. */
function tokenSetCases(scorer: BoundScorer<PhraseProfile>): BoundScorer<Bag>[] {
  function caseWhere(isContainment: boolean): BoundScorer<Bag> {
    return {
      profile: (text) => toBag(text, splitAtSpaces),
      compare(a, b, minSimilarity) {
        const score = scorer.compare(
          { text: a.input as string },
          { text: b.input as string },
          minSimilarity,
        );
        if (score === 0) return 0;
        return score <= containment(a, b) + ROUNDING_MARGIN / 2 === isContainment ? score : 0;
      },
    };
  }
  return [
    { ...caseWhere(true), tokens: CONTAINMENT },
    { ...caseWhere(false), bestScore: (shared, a, b) => fromIndel(a + b - 2 * shared, a, b) },
  ];
}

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

defineRatio(tokenSetRatio, (options) => {
  const bound = bindPhrases(TOKEN_SET, options);
  // The lengths bound the score only of texts with no repeated token and no spare space.
  const scorer = { ...bound, bestScore: partBound, cases: tokenSetCases(bound) };
  return { ...bound, reduction: { reduce: distinctTokensOf, scorer } };
});
