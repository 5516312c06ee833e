import { BIT_PARALLEL_MAX_CELLS, checkCells, readMaxCells } from '../../arguments/cells.js';
import type { CellOptions, QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { checkPair } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { lcsText } from '../../kernels/lcs.js';
import { isWordPair, pairDistance, textDistance } from '../../kernels/pair-distance.js';
import { untrimmedDistance } from '../../kernels/word-distance.js';
import { INDEL } from '../../metrics/indel.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { countElements } from '../../sequence/code-points.js';
import type { Sequence } from '../../sequence/sequence.js';
import { fromIndel, indelLimit } from './indel-ratio.js';

function ratioOf(a: Sequence, b: Sequence, minSimilarity: number, maxCells: number): number {
  // An astral character only lowers the limit, so UTF-16 lengths will do for it.
  const limit = indelLimit(a.length + b.length, minSimilarity);
  if (typeof a === 'string' && a.length * b.length <= maxCells) {
    const distance = textDistance(INDEL.kernels, a, b as string, limit, true);
    if (distance > limit) return 0;
    if (distance !== DECLINED)
      return cutOff(fromIndel(distance, a.length, b.length), minSimilarity);
  }
  const lengthA = countElements(a);
  const lengthB = countElements(b);
  checkCells(lengthA, lengthB, maxCells);
  const distance = pairDistance(INDEL, a, b, limit);
  return distance > limit ? 0 : cutOff(fromIndel(distance, lengthA, lengthB), minSimilarity);
}

/**
 * The share of both inputs' elements that lie in their longest common subsequence, from 0 to 1. It is
 * RapidFuzz's `ratio` ÷ 100, and 1 for two empty inputs.
 *
 * @example
 * ratio('lewenstein', 'levenshtein'); // 0.857…
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10¹¹).
 */
export function ratio(a: Sequence, b: Sequence, options?: QuadraticSimilarityOptions): number {
  if (options === undefined && isWordPair(a, b)) {
    const distance = untrimmedDistance(lcsText, a as string, b as string);
    if (distance !== DECLINED) return fromIndel(distance, a.length, b.length);
  }
  checkPair(a, b);
  const minSimilarity = readMinSimilarity(options);
  return ratioOf(a, b, minSimilarity, readMaxCells(options, BIT_PARALLEL_MAX_CELLS));
}

export function bindRatio(options: CellOptions): BoundScorer<Sequence> {
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  return {
    metric: INDEL,
    maxCells,
    fromDistance: fromIndel,
    compare: (a, b, minSimilarity) => ratioOf(a, b, minSimilarity, maxCells),
  };
}

defineScorer(ratio, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  bind: bindRatio,
});
