import type { QuadraticSimilarityOptions } from '../arguments/common-options.js';
import { OSA } from '../metrics/osa.js';
import { defineScorer } from '../scorer/define-scorer.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric } from './unit-distance.js';
import { editSimilarity, toSimilarity } from './edit-similarity.js';
import { osa } from './osa.js';

/**
 * 1 − `osa` ÷ the longer length: from 0 to 1, and 1 for two empty inputs. It is 0 below
 * `minSimilarity`, which limits the work as `maxDistance` does there.
 *
 * @example
 * osaSimilarity('form', 'from'); // 0.75
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function osaSimilarity(
  a: Sequence,
  b: Sequence,
  options?: QuadraticSimilarityOptions,
): number {
  return editSimilarity(a, b, options, (maxDistance) =>
    osa(a, b, { maxDistance, maxCells: options?.maxCells }),
  );
}

defineScorer(osaSimilarity, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  bind: (options) => toSimilarity(bindMetric(OSA, options)),
});
