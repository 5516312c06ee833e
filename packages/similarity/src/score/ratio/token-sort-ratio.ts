import { BIT_PARALLEL_MAX_CELLS } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { ratioOfForms, sortTokensOf } from './phrase.js';
import { bindRatio } from './ratio.js';
import {
  bindPhrases,
  defineRatio,
  ratioKernel,
  scorePhrases,
  type PhraseRatio,
} from './score-phrases.js';

const TOKEN_SORT: PhraseRatio = {
  kernel: /* @__PURE__ */ ratioKernel('tokenSort'),
  compare: (a, b, minSimilarity) => ratioOfForms(a.sorted(), b.sorted(), minSimilarity),
  defaultMaxCells: () => BIT_PARALLEL_MAX_CELLS,
};

/**
 * `ratio` after splitting each text at white space and sorting the tokens, so that the order of
 * words does not matter. Case and punctuation do: see `fold`.
 *
 * @example
 * tokenSortRatio('Ada Lovelace', 'Lovelace Ada'); // 1
 * @throws {TypeError} If an input is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10¹¹).
 */
export function tokenSortRatio(a: string, b: string, options?: QuadraticSimilarityOptions): number {
  return scorePhrases(TOKEN_SORT, a, b, options);
}

defineRatio(tokenSortRatio, (options) => ({
  ...bindPhrases(TOKEN_SORT, options),
  reduction: { reduce: sortTokensOf, scorer: bindRatio(options) },
}));
