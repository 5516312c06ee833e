import { checkPair } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { words } from '../../text/words.js';
import {
  countsOf,
  readTokenize,
  scoreWithoutTokens,
  sumShared,
  toBag,
  type Bag,
  type TokenSimilarityOptions,
} from './bag.js';
import { bindBags } from './bind-bags.js';

function score(product: number, squaresA: number, squaresB: number): number {
  // One root of the product, not the product of two roots, makes equal inputs score exactly 1.
  return product / Math.sqrt(squaresA * squaresB);
}

function compare(a: Bag, b: Bag, minSimilarity: number): number {
  const squaresA = countsOf(a).squares;
  const squaresB = countsOf(b).squares;
  if (squaresA + squaresB === 0) return scoreWithoutTokens(a, b);
  const product = sumShared(a, b, (x, y) => x * y);
  if (product === 0) return 0;
  return cutOff(score(product, squaresA, squaresB), minSimilarity);
}

/**
 * The cosine of the angle between the inputs' token counts. The tokens are words by default. If
 * neither input has a token, it is 1 for equal inputs and 0 otherwise.
 *
 * @example
 * cosine('red hen', 'red fox'); // 0.5
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an input is too long, or `minSimilarity` is not from 0 to 1.
 */
export function cosine(a: Sequence, b: Sequence, options?: TokenSimilarityOptions): number {
  checkPair(a, b);
  const minSimilarity = readMinSimilarity(options);
  const tokenize = readTokenize(options, words);
  return compare(toBag(a, tokenize), toBag(b, tokenize), minSimilarity);
}

defineScorer(cosine, {
  kind: 'similarity',
  optionNames: ['tokenize'],
  bind(options) {
    const tokenize = readTokenize(options, words);
    return bindBags(compare, tokenize, { weightOf: (count) => count, isDotProduct: true, score });
  },
});
