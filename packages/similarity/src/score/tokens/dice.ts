import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { bindBags, scoreBags, type TokenSimilarity, type TokenSimilarityOptions } from './bag.js';
import { bigrams, overlap } from './overlap.js';

const DICE: TokenSimilarity = {
  defaultTokens: bigrams,
  weightOf: (count) => count,
  isDotProduct: false,
  measure: (a, b) => overlap(a, b, true),
  score: (shared, sizeA, sizeB) => (2 * shared) / (sizeA + sizeB),
};

/**
 * The Sørensen–Dice coefficient: twice the shared tokens ÷ all tokens, repeats included. The tokens
 * are pairs of characters by default. If neither input has a token, it is 1 for equal inputs and 0
 * otherwise.
 *
 * @example
 * dice('night', 'nacht'); // 0.25
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an input is too long, or `minSimilarity` is not from 0 to 1.
 */
export function dice(a: Sequence, b: Sequence, options?: TokenSimilarityOptions): number {
  return scoreBags(DICE, a, b, options);
}

/** Each shared bigram starts with a shared character, and a text has one bigram fewer than characters. */
function bestOfBigrams(shared: number, lengthA: number, lengthB: number): number {
  return lengthA + lengthB <= 2 ? 1 : Math.min(1, (2 * shared) / (lengthA + lengthB - 2));
}

defineScorer(dice, {
  kind: 'similarity',
  optionNames: ['tokenize'],
  bind(options) {
    const bound = bindBags(DICE, options);
    return options.tokenize === undefined ? { ...bound, bestScore: bestOfBigrams } : bound;
  },
});
