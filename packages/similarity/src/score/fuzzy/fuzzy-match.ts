import { readMaxCells } from '../../arguments/cells.js';
import type { QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { checkText } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { alignRuns } from './align.js';
import { FUZZY_MAX_CELLS, mayMatch, queryForms, toSimilarity } from './may-match.js';
import { foldText } from './folded-text.js';
import { toTextRanges, type TextRange } from './text-ranges.js';

/** What {@link fuzzyMatch} finds. */
export interface FuzzyMatch {
  /** Above 0, and at most 1. */
  similarity: number;
  /** The parts to highlight: in order, never touching, and of whole graphemes. */
  ranges: TextRange[];
}

/**
 * Finds the query's characters in the text, in order, ignoring case and accents, as an editor's
 * file picker does. Of all ways to find them it takes the best: in few runs, which start words or
 * camelCase humps, in a path's last part, and early in a short text. An empty query matches any
 * text with similarity 1. A space, dash, underscore or comma in the query matches any space or
 * punctuation, and white space at its ends is optional. Gives `undefined` for no match, or one
 * below `minSimilarity`.
 *
 * @example
 * fuzzyMatch('cb', 'Crème brûlée')?.ranges; // [{ start: 0, end: 1 }, { start: 6, end: 7 }]
 * @throws {TypeError} If a text is not a string, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, or the work passes `maxCells` (10⁸).
 */
export function fuzzyMatch(
  query: string,
  text: string,
  options?: QuadraticSimilarityOptions,
): FuzzyMatch | undefined {
  checkText('query', query);
  checkText('text', text);
  const minSimilarity = readMinSimilarity(options);
  const maxCells = readMaxCells(options, FUZZY_MAX_CELLS);
  const typed = foldText(query);
  if (typed.folded === '') return { similarity: 1, ranges: [] };
  const target = foldText(text);
  let best: FuzzyMatch | undefined;
  for (const form of queryForms(typed)) {
    if (!mayMatch(form, target, minSimilarity, maxCells)) continue;
    const { penalty, runs } = alignRuns(form.folded, target);
    const similarity = toSimilarity(form.folded, form.penalty + penalty);
    if (similarity < minSimilarity || similarity <= (best?.similarity ?? 0)) continue;
    best = { similarity, ranges: toTextRanges(runs, target) };
  }
  return best;
}
