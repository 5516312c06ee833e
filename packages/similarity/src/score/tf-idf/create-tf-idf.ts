import type { SimilarityOptions } from '../../arguments/common-options.js';
import { checkPair, checkSequence, readItems } from '../../arguments/inputs.js';
import { checkOptionNames, checkOptions, readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import type { List, Sequence } from '../../sequence/sequence.js';
import { createRowRanker } from './rank-rows.js';
import { dotProduct, toCosine, toVector, type Vector } from './vector.js';
import { learnVocabulary, readTokenSource } from './vocabulary.js';

/** The options of `createTfIdf`. */
export interface TfIdfOptions {
  /** Splits a string into tokens. An array is its own tokens, and is not passed to it. */
  tokenize?: ((text: string) => List) | undefined;
}

/** A similarity from 0 to 1, which searches, indexes and joins take as they do a built-in one. */
export type TfIdfScorer = (a: Sequence, b: Sequence, options?: SimilarityOptions) => number;

function readText(text: unknown, index: number): Sequence | undefined {
  if (text === undefined || text === null) return undefined;
  checkSequence(`texts[${index}]`, text);
  return text;
}

/**
 * Learns from `texts` which tokens are rare, and makes a similarity in which those count the most:
 * the cosine of TF-IDF vectors, weighted as in scikit-learn. A token that `texts` lacks counts as
 * the rarest of all, and a text with no tokens scores 0. `null` and `undefined` are skipped.
 *
 * The default tokens are short runs of characters and whole numbers, in any script, without case,
 * accents or punctuation.
 *
 * @example
 * const companies = ['Acme Holdings Ltd', 'Apex Holdings Ltd', 'Zenith Holdings Ltd'];
 * const similarity = createTfIdf(companies);
 * bestMatch('ACME Limited', companies, { similarity })?.item; // 'Acme Holdings Ltd'
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or an option is unknown.
 * @throws {RangeError} If a text is too long.
 */
export function createTfIdf(
  texts: Iterable<Sequence | null | undefined>,
  options?: TfIdfOptions,
): TfIdfScorer {
  checkOptions(options);
  checkOptionNames(options, ['tokenize']);
  const forEachToken = readTokenSource(options?.tokenize);
  const vocabulary = learnVocabulary(Array.from(readItems('texts', texts), readText), forEachToken);

  const profile = (input: Sequence): Vector => toVector(vocabulary, input);

  function compare(a: Vector, b: Vector, minSimilarity: number): number {
    const product = dotProduct(vocabulary, a, b);
    return cutOff(toCosine(product, a.squaredNorm, b.squaredNorm), minSimilarity);
  }

  function tfIdf(a: Sequence, b: Sequence, cutoff?: SimilarityOptions): number {
    checkPair(a, b);
    const minSimilarity = readMinSimilarity(cutoff);
    return compare(profile(a), profile(b), minSimilarity);
  }

  defineScorer(tfIdf, {
    kind: 'similarity',
    optionNames: [],
    bind: () => ({ profile, compare, createRanker: (rows) => createRowRanker(vocabulary, rows) }),
  });
  return Object.freeze(tfIdf);
}
