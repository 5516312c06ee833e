import { CELL_BY_CELL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { bindPartialRatio } from './partial-ratio.js';
import { partialRatioOfForms, sortTokensOf } from './phrase.js';
import {
  bindPhrases,
  defineRatio,
  ratioKernel,
  scorePhrases,
  type PhraseRatio,
} from './score-phrases.js';

const PARTIAL_TOKEN_SORT: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('partialTokenSort'),
  compare: (a, b, minSimilarity) => partialRatioOfForms(a.sorted(), b.sorted(), minSimilarity),
  defaultMaxCells: () => CELL_BY_CELL_MAX_CELLS,
};

/**
 * `partialRatio` after splitting each text at white space and sorting the tokens.
 *
 * @example
 * partialTokenSortRatio('hen red', 'a red hen sat'); // 1
 * @throws {TypeError} If an input is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10⁹).
 */
export function partialTokenSortRatio(
  a: string,
  b: string,
  options?: QuadraticSimilarityOptions,
): number {
  return scorePhrases(PARTIAL_TOKEN_SORT, a, b, options);
}

defineRatio(partialTokenSortRatio, (options) => ({
  ...bindPhrases(PARTIAL_TOKEN_SORT, options),
  reduction: { reduce: sortTokensOf, scorer: bindPartialRatio(options) },
}));
