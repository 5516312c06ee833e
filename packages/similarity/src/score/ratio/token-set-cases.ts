// `tokenSetRatio` is the greater of two scores, and no one filter suits both. Containment is high when
// most of the shorter text's tokens are in the other. The ratio of the whole texts is high when their
// characters agree, whichever tokens those are in.

import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { BoundScorer, TokenFilter } from '../../scorer/bound-scorer.js';
import { countElements } from '../../sequence/code-points.js';
import type { Sequence } from '../../sequence/sequence.js';
import { partBound } from '../partial/window-score.js';
import { sumShared, toBag, type Bag } from '../tokens/bag.js';
import { fromIndel } from './indel-ratio.js';
import type { PhraseProfile } from './score-phrases.js';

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
export function tokenSetCases(scorer: BoundScorer<PhraseProfile>): BoundScorer<Bag>[] {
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
