import { checkPair } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import {
  readTokenize,
  scoreWithoutTokens,
  toBag,
  type Bag,
  type TokenSimilarityOptions,
} from './bag.js';
import { bindBags } from './bind-bags.js';
import { bigrams, overlap } from './overlap.js';

function score(shared: number, sizeA: number, sizeB: number): number {
  return (2 * shared) / (sizeA + sizeB);
}

function compare(a: Bag, b: Bag, minSimilarity: number): number {
  const { sizeA, sizeB, shared } = overlap(a, b, true);
  if (sizeA + sizeB === 0) return scoreWithoutTokens(a, b);
  return cutOff(score(shared, sizeA, sizeB), minSimilarity);
}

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
  checkPair(a, b);
  const minSimilarity = readMinSimilarity(options);
  const tokenize = readTokenize(options, bigrams);
  return compare(toBag(a, tokenize), toBag(b, tokenize), minSimilarity);
}

/** Each shared bigram starts with a shared character, and a text has one bigram fewer than characters. */
function bestOfBigrams(shared: number, lengthA: number, lengthB: number): number {
  return lengthA + lengthB <= 2 ? 1 : Math.min(1, (2 * shared) / (lengthA + lengthB - 2));
}

defineScorer(dice, {
  kind: 'similarity',
  optionNames: ['tokenize'],
  bind(options) {
    const tokenize = readTokenize(options, bigrams);
    const bound = bindBags(compare, tokenize, {
      weightOf: (count) => count,
      isDotProduct: false,
      score,
    });
    return tokenize === bigrams ? { ...bound, bestScore: bestOfBigrams } : bound;
  },
});
