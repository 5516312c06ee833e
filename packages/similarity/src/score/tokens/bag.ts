import type { SimilarityOptions } from '../../arguments/common-options.js';
import { wrongType } from '../../arguments/errors.js';
import { checkPair, checkSequence, isList } from '../../arguments/inputs.js';
import { checkFunction, readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import type { BoundScorer, TokenFilter } from '../../scorer/bound-scorer.js';
import { ContentMap } from '../../sequence/content-map.js';
import type { List, Sequence } from '../../sequence/sequence.js';

/** The option of everything that compares tokens. */
export interface TokenizeOptions {
  /** Splits a string into tokens. An array is its own tokens, and is not passed to it. */
  tokenize?: ((text: string) => List) | undefined;
}

/** Options of `jaccard`, `dice` and `cosine`. */
export interface TokenSimilarityOptions extends SimilarityOptions, TokenizeOptions {}

/** How many tokens each input has, and how many they have in common. */
export interface Intersection {
  sizeA: number;
  sizeB: number;
  shared: number;
}

export type Tokenize = NonNullable<TokenizeOptions['tokenize']>;

/** An input, whose tokens are counted once, when first needed. */
export interface Bag {
  readonly input: Sequence;
  readonly tokenize: Tokenize;
  counts: Counts | undefined;
}

interface Counts {
  readonly byToken: ContentMap<number>;
  /** The sum of the counts, and the sum of their squares. */
  readonly total: number;
  readonly squares: number;
}

export function readTokenize(options: TokenizeOptions | undefined, fallback: Tokenize): Tokenize {
  const tokenize = options?.tokenize;
  if (tokenize === undefined) return fallback;
  checkFunction('tokenize', tokenize);
  return tokenize;
}

export function toBag(input: Sequence, tokenize: Tokenize): Bag {
  return { input, tokenize, counts: undefined };
}

function tokensOf(input: Sequence, tokenize: Tokenize): List {
  if (typeof input !== 'string') return input;
  const tokens = tokenize(input);
  if (!isList(tokens)) throw wrongType('the result of tokenize', 'an array', tokens);
  checkSequence('the result of tokenize', tokens);
  return tokens;
}

function toCounts(tokens: List): Counts {
  const byToken = new ContentMap<number>();
  const total = tokens.length;
  let squares = 0;
  for (let index = 0; index < total; index++) {
    const before = byToken.get(tokens[index]) ?? 0;
    byToken.set(tokens[index], before + 1);
    squares += 2 * before + 1;
  }
  return { byToken, total, squares };
}

export function countsOf(bag: Bag): Counts {
  return (bag.counts ??= toCounts(tokensOf(bag.input, bag.tokenize)));
}

/** Adds up `combine` of the two counts, in either order, over the tokens that both have. */
export function sumShared(
  a: Bag,
  b: Bag,
  combine: (x: number, y: number, token: unknown) => number,
): number {
  let fewer = countsOf(a).byToken;
  let more = countsOf(b).byToken;
  if (fewer.size > more.size) [fewer, more] = [more, fewer];
  let sum = 0;
  fewer.forEach((count, token) => {
    const other = more.get(token);
    if (other !== undefined) sum += combine(count, other, token);
  });
  return sum;
}

/** What sets one similarity of tokens apart from the others. */
export interface TokenSimilarity extends Omit<TokenFilter, 'tokensOf'> {
  readonly defaultTokens: Tokenize;
  /** The sizes of two bags, and what they share, as `score` takes them. */
  readonly measure: (a: Bag, b: Bag) => Intersection;
}

function compareBags(similarity: TokenSimilarity, a: Bag, b: Bag, minSimilarity: number): number {
  const { sizeA, sizeB, shared } = similarity.measure(a, b);
  // With no token on either side, the score tells whether the inputs are equal, as empty arrays are.
  if (sizeA + sizeB === 0) return typeof a.input !== 'string' || a.input === b.input ? 1 : 0;
  return shared === 0 ? 0 : cutOff(similarity.score(shared, sizeA, sizeB), minSimilarity);
}

/** Checks the arguments of a similarity of tokens, and scores the two inputs. */
export function scoreBags(
  similarity: TokenSimilarity,
  a: Sequence,
  b: Sequence,
  options: TokenSimilarityOptions | undefined,
): number {
  checkPair(a, b);
  const minSimilarity = readMinSimilarity(options);
  const tokenize = readTokenize(options, similarity.defaultTokens);
  return compareBags(similarity, toBag(a, tokenize), toBag(b, tokenize), minSimilarity);
}

export function bindBags(similarity: TokenSimilarity, options: TokenizeOptions): BoundScorer<Bag> {
  const tokenize = readTokenize(options, similarity.defaultTokens);
  return {
    profile: (input) => toBag(input, tokenize),
    compare: (a, b, minSimilarity) => compareBags(similarity, a, b, minSimilarity),
    tokens: { ...similarity, tokensOf: (input) => tokensOf(input, tokenize) },
  };
}
