import { checkPair } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { characters } from '../../text/characters.js';
import {
  countsOf,
  readTokenize,
  scoreWithoutTokens,
  toBag,
  type Bag,
  type TokenSimilarityOptions,
} from './bag.js';
import { bindBags } from './bind-bags.js';
import { overlap } from './overlap.js';

function score(shared: number, sizeA: number, sizeB: number): number {
  return shared / (sizeA + sizeB - shared);
}

function compare(a: Bag, b: Bag, minSimilarity: number): number {
  const { sizeA, sizeB, shared } = overlap(a, b, false);
  if (sizeA + sizeB === 0) return scoreWithoutTokens(a, b);
  return cutOff(score(shared, sizeA, sizeB), minSimilarity);
}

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
  checkPair(a, b);
  const minSimilarity = readMinSimilarity(options);
  const tokenize = readTokenize(options, characters);
  return compare(toBag(a, tokenize), toBag(b, tokenize), minSimilarity);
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
    const tokenize = readTokenize(options, characters);
    const bound = bindBags(compare, tokenize, { weightOf: () => 1, isDotProduct: false, score });
    if (tokenize !== characters) return bound;
    const scorer = { ...bound, bestScore: bestOfDistinct };
    return { ...bound, reduction: { reduce: distinct, scorer } };
  },
});
