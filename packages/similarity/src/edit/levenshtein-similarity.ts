import type { QuadraticSimilarityOptions } from '../arguments/common-options.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import { defineScorer } from '../scorer/define-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric } from './unit-distance.js';
import { editSimilarity, toSimilarity } from './edit-similarity.js';
import { levenshtein } from './levenshtein.js';

/**
 * 1 − `levenshtein` ÷ the longer length: from 0 to 1, and 1 for two empty inputs. It is 0 below
 * `minSimilarity`, which limits the work as `maxDistance` does there.
 *
 * @example
 * levenshteinSimilarity('form', 'from'); // 0.5
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function levenshteinSimilarity(
  a: Sequence,
  b: Sequence,
  options?: QuadraticSimilarityOptions,
): number {
  return editSimilarity(a, b, options, (maxDistance) =>
    levenshtein(a, b, { maxDistance, maxCells: options?.maxCells }),
  );
}

defineScorer(levenshteinSimilarity, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  bind: (options) => toSimilarity(bindMetric(LEVENSHTEIN, options)),
});
