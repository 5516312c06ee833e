import { readMaxCells } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { checkText } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { foldText, type FoldedText } from './folded-text.js';
import { leastPenalty } from './least-penalty.js';
import {
  FUZZY_MAX_CELLS,
  mayMatch,
  queryForms,
  toSimilarity,
  type QueryForm,
} from './may-match.js';
import { findNameStart } from './penalties.js';

/** A search prepares queries and texts alike, so a text gets its forms when it first acts as a query. */
interface Profile {
  readonly text: FoldedText;
  forms: QueryForm[] | undefined;
}

function profile(text: unknown): Profile {
  checkText('text', text);
  return { text: foldText(text), forms: undefined };
}

function compare(
  query: Profile,
  { text }: Profile,
  minSimilarity: number,
  maxCells: number,
): number {
  if (query.text.folded === '') return 1;
  let best = 0;
  for (const form of (query.forms ??= queryForms(query.text))) {
    if (!mayMatch(form, text, minSimilarity, maxCells)) continue;
    const penalty =
      form.penalty + leastPenalty(form.folded, text, findNameStart(form.folded, text));
    best = Math.max(best, toSimilarity(form.folded, penalty));
  }
  return cutOff(best, minSimilarity);
}

/**
 * The similarity of `fuzzyMatch` without its ranges, and 0 for no match. Rank a list with this,
 * then call `fuzzyMatch` on the few items that you show.
 *
 * @example
 * search('usrc', ['user/service.ts', 'index.ts'], { similarity: fuzzySimilarity, minSimilarity: 0.01 });
 * @throws {TypeError} If a text is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10⁸).
 */
export function fuzzySimilarity(
  query: string,
  text: string,
  options?: QuadraticSimilarityOptions,
): number {
  checkText('query', query);
  checkText('text', text);
  const minSimilarity = readMinSimilarity(options);
  return compare(
    profile(query),
    profile(text),
    minSimilarity,
    readMaxCells(options, FUZZY_MAX_CELLS),
  );
}

defineScorer(fuzzySimilarity, {
  kind: 'similarity',
  optionNames: ['maxCells'],
  stringsOnly: true,
  bind(options) {
    const maxCells = readMaxCells(options, FUZZY_MAX_CELLS);
    return {
      profile,
      compare: (query: Profile, text: Profile, minSimilarity) =>
        compare(query, text, minSimilarity, maxCells),
    };
  },
});
