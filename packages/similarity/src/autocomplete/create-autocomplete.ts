import { checkText, readItems } from '../arguments/inputs.js';
import { checkOptionNames, checkOptions, readBoolean } from '../arguments/options.js';
import { toMatches } from '../scorer/ranking.js';
import { readLimit } from '../search/options/limit.js';
import { isMissing, readFields, readValues, type AutocompleteField } from './fields.js';
import { highlight, type Completion } from './highlight.js';
import { parseQuery } from './query.js';
import { createItemRanker } from './rank-items.js';
import { toScore } from './scores.js';

/** Options of one query. Each replaces the one given to {@link createAutocomplete}. */
export interface CompletionOptions {
  /** The most items to give: 10 by default, or `Infinity` for all that match. */
  limit?: number | undefined;
  /** Whether a term of four or more characters may have one edit or swap. It is true by default. */
  typos?: boolean | undefined;
}

/** Options of {@link createAutocomplete}. */
export interface AutocompleteOptions<Item> extends CompletionOptions {
  /** What to search in items that are objects. */
  fields?: readonly AutocompleteField<Item>[] | undefined;
}

/**
 * Gives the items that match a query, best first, with ties in input order. A number in place of
 * the options is ignored, so that `queries.map(complete)` works.
 */
export type Autocomplete<Item> = (
  query: string,
  options?: CompletionOptions | number,
) => Completion<Item>[];

interface Settings {
  limit: number;
  typos: boolean;
}

const DEFAULTS: Settings = { limit: 10, typos: true };

function readSettings(options: CompletionOptions | undefined, fallback: Settings): Settings {
  return {
    limit: options?.limit === undefined ? fallback.limit : readLimit({ limit: options.limit }),
    typos: readBoolean('typos', options?.typos, fallback.typos),
  };
}

function firstItems<Item>(items: readonly Item[], limit: number): Completion<Item>[] {
  const first: Completion<Item>[] = [];
  for (let index = 0; index < items.length && first.length < limit; index++) {
    if (!isMissing(items[index])) first.push({ item: items[index], index, score: 1, matches: [] });
  }
  return first;
}

/**
 * Indexes strings, or objects with `fields`, for searching as someone types. The query's terms may
 * come in any order, and each must match in some field. Whole words rank over prefixes, and those
 * over typos and scattered letters. Case, accents and punctuation are ignored. A blank query gives
 * the first items. The items are read once, so later changes to them do not reach the index.
 *
 * @example
 * const complete = createAutocomplete(books, { fields: [{ name: 'title', weight: 2 }, 'authors'] });
 * complete('lovelace anlytical', { limit: 5 }); // [{ item, index, score, matches }, …]
 * @throws {TypeError} If an item or a field's value has the wrong type, or an option is unknown or
 * has the wrong type.
 * @throws {RangeError} If an option is out of range, or a text holds over 2²⁴ characters.
 */
export function createAutocomplete<Item>(
  items: Iterable<Item>,
  options?: AutocompleteOptions<NonNullable<Item>>,
): Autocomplete<NonNullable<Item>> {
  checkOptions(options);
  checkOptionNames(options, ['fields', 'limit', 'typos']);
  const settings = readSettings(options, DEFAULTS);
  const fields = readFields(options?.fields);
  // A missing item has no values, and so is never given back.
  const list = [...readItems('items', items)] as NonNullable<Item>[];
  const valuesByItem = list.map((item, index) => readValues(fields, item, index));
  const rank = createItemRanker(valuesByItem);

  const complete: Autocomplete<NonNullable<Item>> = (text, given) => {
    checkText('query', text);
    const own = typeof given === 'number' ? undefined : given;
    checkOptions(own);
    checkOptionNames(own, ['limit', 'typos']);
    const { limit, typos } = readSettings(own, settings);
    const query = parseQuery(text, typos);
    const found =
      query.terms.length > 0 && limit > 0 ? toMatches(rank(query, limit), list, -1) : [];
    // Punctuation alone finds the items that have it, and otherwise counts as a blank query.
    if (found.length === 0 && !query.hasWords) return firstItems(list, limit);
    return found.map(({ item, index, score }) => ({
      item,
      index,
      score: toScore(score, query),
      matches: highlight(valuesByItem[index], query),
    }));
  };
  return Object.freeze(complete);
}
