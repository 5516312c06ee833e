import { CELL_BY_CELL_MAX_CELLS, checkCells, readMaxCells } from '../../arguments/cells.js';
import type { CellOptions, QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { checkPair, isList } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { encodePair } from '../../sequence/encode-pair.js';
import type { List, Sequence } from '../../sequence/sequence.js';
import { bestWindow } from '../partial/best-window.js';
import { partBound } from '../partial/window-score.js';
import { partialRatioOfForms } from './phrase.js';
import {
  bindPhrases,
  ratioKernel,
  scorePhrases,
  type PhraseProfile,
  type PhraseRatio,
} from './score-phrases.js';

const PARTIAL: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('partial'),
  compare: (a, b, minSimilarity) => partialRatioOfForms(a.whole, b.whole, minSimilarity),
  defaultMaxCells: () => CELL_BY_CELL_MAX_CELLS,
};

/**
 * The best `ratio` of the shorter input with any window of its length in the longer, including the
 * windows that an end cuts short. The result is exact at every length.
 *
 * @example
 * partialRatio('red hen', 'the little red hen and the fox'); // 1
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10⁹).
 */
export function partialRatio(
  a: Sequence,
  b: Sequence,
  options?: QuadraticSimilarityOptions,
): number {
  checkPair(a, b);
  if (typeof a === 'string') return scorePhrases(PARTIAL, a, b as string, options);
  const minSimilarity = readMinSimilarity(options);
  const maxCells = readMaxCells(options, CELL_BY_CELL_MAX_CELLS);
  checkCells(a.length, b.length, maxCells);
  // Lists are numbered by the shorter, so that their symbols fit any table that is sized for it.
  const pair = a.length <= b.length ? encodePair(a, b) : encodePair(b, a);
  return bestWindow(pair.a, pair.b, minSimilarity);
}

export function bindPartialRatio(options: CellOptions): BoundScorer<PhraseProfile | List> {
  const maxCells = readMaxCells(options, CELL_BY_CELL_MAX_CELLS);
  const phrases = bindPhrases(PARTIAL, options);
  return {
    ...phrases,
    profile: (input) => (typeof input === 'string' ? { text: input } : input),
    compare: (a, b, minSimilarity) =>
      isList(a)
        ? partialRatio(a, b as List, { minSimilarity, maxCells })
        : phrases.compare(a, b as PhraseProfile, minSimilarity),
    bestScore: partBound,
  };
}

defineScorer(partialRatio, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  bind: bindPartialRatio,
});
