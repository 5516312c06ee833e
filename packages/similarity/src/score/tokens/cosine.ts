import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { words } from '../../text/tokenizers.js';
import {
  bindBags,
  countsOf,
  scoreBags,
  sumShared,
  type TokenSimilarity,
  type TokenSimilarityOptions,
} from './bag.js';

const COSINE: TokenSimilarity = {
  defaultTokens: words,
  weightOf: (count) => count,
  isDotProduct: true,
  measure: (a, b) => ({
    sizeA: countsOf(a).squares,
    sizeB: countsOf(b).squares,
    shared: sumShared(a, b, (x, y) => x * y),
  }),
  // One root of the product, not the product of two roots, makes equal inputs score exactly 1.
  score: (product, squaresA, squaresB) => product / Math.sqrt(squaresA * squaresB),
};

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
  return scoreBags(COSINE, a, b, options);
}

defineScorer(cosine, {
  kind: 'similarity',
  optionNames: ['tokenize'],
  bind: (options) => bindBags(COSINE, options),
});
