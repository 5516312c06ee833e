import { CELL_BY_CELL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { partialRatioOfForms, sharedLength, type Phrase } from './phrase.js';
import {
  bindPhrases,
  defineRatio,
  ratioKernel,
  scorePhrases,
  type PhraseRatio,
} from './score-phrases.js';

function compare(a: Phrase, b: Phrase, minSimilarity: number): number {
  if (a.tokens().size === 0 || b.tokens().size === 0) return 0;
  return sharedLength(a, b) > 0
    ? 1
    : partialRatioOfForms(a.distinct(), b.distinct(), minSimilarity);
}

const PARTIAL_TOKEN_SET: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('partialTokenSet'),
  compare,
  defaultMaxCells: () => CELL_BY_CELL_MAX_CELLS,
};

/**
 * 1 if the texts share a token, and otherwise `partialRatio` of their distinct tokens, sorted. It is
 * 0 if either has none.
 *
 * @example
 * partialTokenSetRatio('red hen', 'red fox'); // 1
 * @throws {TypeError} If an input is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10⁹).
 */
export function partialTokenSetRatio(
  a: string,
  b: string,
  options?: QuadraticSimilarityOptions,
): number {
  return scorePhrases(PARTIAL_TOKEN_SET, a, b, options);
}

defineRatio(partialTokenSetRatio, (options) => bindPhrases(PARTIAL_TOKEN_SET, options));
