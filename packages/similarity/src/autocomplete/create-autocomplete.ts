import { wrongNumber } from '../arguments/errors.js';
import { checkText, readItems } from '../arguments/inputs.js';
import {
  checkFunction,
  checkOptionNames,
  checkOptions,
  readBoolean,
} from '../arguments/options.js';
import { createRanking, offer, toMatches } from '../scorer/ranking.js';
import { readLimit } from '../search/options/limit.js';
import { isMissing, readFields, type AutocompleteField, type Field } from './fields.js';
import { highlight, type Completion } from './highlight.js';
import { EMPTY_INDEX, updateIndex, type ItemIndex } from './item-index.js';
import type { Goal } from './offer-items.js';
import { parseQuery } from './query.js';
import { toScore } from './scores.js';

/** Options of one query. Each replaces the one given to {@link createAutocomplete}. */
export interface CompletionOptions {
  /** The most items to give: 10 by default, or `Infinity` for all that match. */
  limit?: number | undefined;
  /** Whether a term may have one edit or swap from four characters on, and two from eight. It is true by default. */
  typos?: boolean | undefined;
  /** Whether a term matches a text that has its letters in order, but apart. It is true by default. */
  scattered?: boolean | undefined;
}

/** All the options of one query. */
export interface QueryOptions<Item> extends CompletionOptions {
  /** Leaves out the items for which it is falsy, before `limit` counts. */
  filter?: ((item: Item) => unknown) | undefined;
  /** Gives a number above 0 that multiplies an item's score. It may be called for every match. */
  boost?: ((item: Item) => number) | undefined;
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
  options?: QueryOptions<Item> | number,
) => Completion<Item>[];

/** What {@link createAutocomplete} gives. */
export interface UpdatableAutocomplete<Item> extends Autocomplete<Item> {
  /**
   * Gives an index of the whole new list, with the same options, and leaves this one as it is. An
   * item that is `===` to one of the old list is not read again.
   */
  update(items: Iterable<Item | null | undefined>): UpdatableAutocomplete<Item>;
}

interface Settings {
  limit: number;
  typos: boolean;
  scattered: boolean;
}

const DEFAULTS: Settings = { limit: 10, typos: true, scattered: true };

function readSettings(options: CompletionOptions | undefined, fallback: Settings): Settings {
  return {
    limit: options?.limit === undefined ? fallback.limit : readLimit({ limit: options.limit }),
    typos: readBoolean('typos', options?.typos, fallback.typos),
    scattered: readBoolean('scattered', options?.scattered, fallback.scattered),
  };
}

function readGoal<Item>(
  items: readonly Item[],
  limit: number,
  { filter, boost }: QueryOptions<Item> = {},
): Goal {
  if (filter !== undefined) checkFunction('filter', filter);
  if (boost !== undefined) checkFunction('boost', boost);
  const factorAt = (place: number): number => {
    if (filter && !filter(items[place])) return 0;
    const factor = boost ? boost(items[place]) : 1;
    if (Number.isFinite(factor) && factor > 0) return factor;
    throw wrongNumber(`boost(items[${place}])`, 'a finite number above 0', factor);
  };
  return { ranking: createRanking(limit, 0), factorAt, isBoosted: boost !== undefined };
}

/** Every item matches a blank query with a score of 1. */
function firstItems<Item>(
  items: readonly Item[],
  { ranking, factorAt, isBoosted }: Goal,
): Completion<Item>[] {
  for (let place = 0; place < items.length; place++) {
    if (!isBoosted && ranking.entries.length === ranking.limit) break;
    const factor = isMissing(items[place]) ? 0 : factorAt(place);
    if (factor > 0) offer(ranking, -factor, place);
  }
  return toMatches(ranking, items, -1).map((match) => ({ ...match, matches: [] }));
}

function toAutocomplete<Item>(
  itemIndex: ItemIndex<Item>,
  fields: readonly Field[],
  defaults: Settings,
): UpdatableAutocomplete<Item> {
  const { items, valuesByItem, shards } = itemIndex;
  const complete: Autocomplete<Item> = (text, given) => {
    checkText('query', text);
    const options = typeof given === 'number' ? undefined : given;
    checkOptions(options);
    checkOptionNames(options, ['limit', 'typos', 'scattered', 'filter', 'boost']);
    const settings = readSettings(options, defaults);
    const goal = readGoal(items, settings.limit, options);
    const query = parseQuery(text, settings);
    if (query.terms.length > 0 && settings.limit > 0) {
      for (const { rank, places } of shards) rank(query, goal, places);
    }
    // Punctuation alone finds the items that have it, and otherwise counts as a blank query.
    if (goal.ranking.entries.length === 0 && !query.hasWords) return firstItems(items, goal);
    return toMatches(goal.ranking, items, -1).map(({ item, index, score }) => ({
      item,
      index,
      score: toScore(score, query),
      matches: highlight(valuesByItem[index], query),
    }));
  };
  const update: UpdatableAutocomplete<Item>['update'] = (next) => {
    // A missing item has no values, and so is never given back.
    const list = [...readItems('items', next)] as Item[];
    return toAutocomplete(updateIndex(itemIndex, list, fields), fields, defaults);
  };
  return Object.freeze(Object.assign(complete, { update }));
}

/**
 * Indexes strings, or objects with `fields`, for searching as someone types. The query's terms may
 * come in any order, and each must match in some field. Whole words rank over prefixes, and those
 * over typos and scattered letters. Case, accents and punctuation are ignored. A blank query gives
 * the first items. Each item is read once, so give `update` a new object for one that has changed.
 *
 * @example
 * const complete = createAutocomplete([{ title: 'The Analytical Engine' }], { fields: ['title'] });
 * complete('engine anlytical', { limit: 5 }); // [{ item, index, score, matches }, …]
 * @throws {TypeError} If an item or a field's value has the wrong type, no item has any of the
 * fields, or an option is unknown or has the wrong type.
 * @throws {RangeError} If an option is out of range, or a text holds over 2²⁴ characters.
 */
export function createAutocomplete<Item>(
  items: Iterable<Item>,
  options?: AutocompleteOptions<NonNullable<Item>>,
): UpdatableAutocomplete<NonNullable<Item>> {
  checkOptions(options);
  checkOptionNames(options, ['fields', 'limit', 'typos', 'scattered']);
  const settings = readSettings(options, DEFAULTS);
  const empty = toAutocomplete<NonNullable<Item>>(
    EMPTY_INDEX,
    readFields(options?.fields),
    settings,
  );
  return empty.update(items as Iterable<NonNullable<Item>>);
}
