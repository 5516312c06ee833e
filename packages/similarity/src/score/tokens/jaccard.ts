import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { characters } from '../../text/tokenizers.js';
import {
  bindBags,
  countsOf,
  scoreBags,
  toBag,
  type TokenSimilarity,
  type TokenSimilarityOptions,
} from './bag.js';
import { overlap } from './overlap.js';

const JACCARD: TokenSimilarity = {
  defaultTokens: characters,
  weightOf: () => 1,
  isDotProduct: false,
  measure: (a, b) => overlap(a, b, false),
  score: (shared, sizeA, sizeB) => shared / (sizeA + sizeB - shared),
};

/**
 * The Jaccard index: the distinct tokens in both inputs ÷ those in either. The tokens are
 * characters by default. If neither input has a token, it is 1 for equal inputs and 0 otherwise.
 *
 * @example
 * jaccard('frog', 'fog'); // 0.75
 * jaccard('red hen', 'hen red', { tokenize: words }); // 1
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an input is too long, or `minSimilarity` is not from 0 to 1.
 */
export function jaccard(a: Sequence, b: Sequence, options?: TokenSimilarityOptions): number {
  return scoreBags(JACCARD, a, b, options);
}

/** An input without its repeats. */
function distinct(input: Sequence): Sequence {
  // In descending order, the lone halves of a surrogate pair cannot meet and become one character.
  if (typeof input === 'string') return [...new Set(input)].sort().reverse().join('');
  const elements: unknown[] = [];
  countsOf(toBag(input, characters)).byToken.forEach((_, element) => elements.push(element));
  return elements;
}

/** For inputs with no repeats, whose lengths are the sizes of their sets. */
function bestOfDistinct(shared: number, lengthA: number, lengthB: number): number {
  return lengthA + lengthB === 0 ? 1 : shared / (lengthA + lengthB - shared);
}

defineScorer(jaccard, {
  kind: 'similarity',
  optionNames: ['tokenize'],
  bind(options) {
    const bound = bindBags(JACCARD, options);
    if ((options.tokenize ?? characters) !== characters) return bound;
    const scorer = { ...bound, bestScore: bestOfDistinct };
    return { ...bound, reduction: { reduce: distinct, scorer } };
  },
});
