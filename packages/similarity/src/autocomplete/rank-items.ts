// Finds the best items for a query. The dictionary scores each term against the words of all items
// at once, and the items in which words match every term are ranked first. Reading an item's text
// costs far more, so it is done only where the filters allow a match that could still reach the top.

import { buildDictionary } from './dictionary.js';
import type { Value } from './fields.js';
import { BLOCK_SIZE, classifyItems, type ItemClasses } from './filters/item-classes.js';
import { createSubsequenceFilter, type SubsequenceFilter } from './filters/subsequence-filter.js';
import { mayEnter, offerItems, type Goal, type LookedUp, type Search } from './offer-items.js';
import { isPhrase } from './order.js';
import type { Query } from './query.js';
import { NEAR, ORDER_SHARE, SCATTERED, termScore, WHOLE_WORD } from './scores.js';
import { createTermTable, fillTermTable, type TermTable } from './term-table.js';

/** A text of 60 characters sets about one in nine of this many bits. */
const BIGRAM_HASHES = 512;

/** Gives those of a block's `items` that may hold a term unbroken, as they have each pair of its neighbours. */
export type BigramFilter = (term: Uint8Array, block: number, items: number) => number;

function hashBigram(classes: Uint8Array, index: number): number {
  return (classes[index] * 29 + classes[index + 1]) % BIGRAM_HASHES;
}

function createBigramFilter({ classes, starts, itemCount, blockCount }: ItemClasses): BigramFilter {
  const table = new Int32Array(BIGRAM_HASHES * blockCount);
  for (let item = 0; item < itemCount; item++) {
    const block = Math.floor(item / BLOCK_SIZE);
    for (let index = starts[item]; index + 1 < starts[item + 1]; index++) {
      table[hashBigram(classes, index) * blockCount + block] |= 1 << (item % BLOCK_SIZE);
    }
  }
  return (term, block, items) => {
    let left = items;
    for (let index = 0; index + 1 < term.length && left !== 0; index++) {
      left &= table[hashBigram(term, index) * blockCount + block];
    }
    return left;
  };
}

/** A term's table takes eight bytes an item. Any further terms are matched item by item. */
const MOST_LOOKED_UP = 8;

/** Covers the rounding of sums that are taken in different orders. */
const ROUNDING = 1e-9;

interface Filters {
  readonly bigrams: BigramFilter;
  readonly subsequences: SubsequenceFilter;
}

/** The items of a block in which a word matches every term that was looked up. */
function foundByWords({ lookedUp }: Search, block: number): number {
  let items = ~0;
  for (let index = 0; index < lookedUp.length; index++) items &= lookedUp[index].table.found[block];
  return items;
}

/** Those of a block's `items` whose text may match a term. It also sets the term's `near`. */
function filterItems(
  { bigrams, subsequences }: Filters,
  entry: LookedUp,
  block: number,
  items: number,
  wantsScattered: boolean,
): number {
  const { term, table } = entry;
  if (term.isUnspaced && term.mostTypos > 0) {
    entry.near = subsequences.mayHoldAllButOne(term.classes, block, items);
    return entry.near;
  }
  const possible = items & ~table.ruledOut[block];
  entry.near = term.isDistinctive ? bigrams(term.classes, block, possible) : 0;
  const tested = wantsScattered && term.mayScatter ? possible : entry.near;
  if (tested === 0) return 0;
  const passed = subsequences.holdAll(term.classes, block, tested);
  table.ruledOut[block] |= tested & ~passed;
  return passed;
}

/** Offers the items in which some term can match only inside a word or as scattered letters. */
function offerTextMatches(search: Search, filters: Filters): void {
  const { valuesByItem, query, lookedUp, mostNear, mostScattered, goal } = search;
  const mostFromOthers =
    (lookedUp.length - 1) * termScore(WHOLE_WORD, 1, 1, query) + search.mostFromRest;
  if (!mayEnter(goal, mostNear + mostFromOthers)) return;
  for (let block = 0; block * BLOCK_SIZE < valuesByItem.length; block++) {
    const wantsScattered = mayEnter(goal, mostScattered + mostFromOthers);
    const pastTheEnd = Math.max(0, (block + 1) * BLOCK_SIZE - valuesByItem.length);
    let items = ~foundByWords(search, block) & (~0 >>> pastTheEnd);
    for (let index = 0; index < lookedUp.length && items !== 0; index++) {
      const found = lookedUp[index].table.found[block];
      items &= found | filterItems(filters, lookedUp[index], block, items & ~found, wantsScattered);
    }
    if (items !== 0) offerItems(search, block, items);
  }
}

/** Offers the items that match a query with terms to the goal's ranking, each at its place. */
export type ItemRanker = (query: Query, goal: Goal, places: Int32Array) => void;

export function createItemRanker(valuesByItem: readonly (readonly Value[])[]): ItemRanker {
  const dictionary = buildDictionary(valuesByItem);
  const classes = classifyItems(valuesByItem);
  const filters = {
    bigrams: createBigramFilter(classes),
    subsequences: createSubsequenceFilter(classes),
  };
  let idleTables: TermTable[] = [];

  return (query, goal, places) => {
    // The query owns the tables until it ends, as it may be stopped, or its filter may run another.
    const tables = idleTables;
    idleTables = [];
    const lookedUp = query.terms.slice(0, MOST_LOOKED_UP).map((term, index): LookedUp => {
      const table = (tables[index] ??= createTermTable(classes));
      fillTermTable(table, dictionary, term, query);
      return { term, table, near: 0 };
    });
    // The longest terms rule out the most items.
    lookedUp.sort((first, second) => second.term.text.length - first.term.text.length);
    const otherTerms = query.terms.slice(MOST_LOOKED_UP);
    const mostFromOthers = otherTerms.length * termScore(WHOLE_WORD, 1, 1, query);
    const search: Search = {
      goal,
      places,
      valuesByItem,
      query,
      lookedUp,
      otherTerms,
      mostNear: termScore(NEAR, 1, 1, query),
      mostScattered: termScore(SCATTERED, 1, 1, query),
      mostFromRest: mostFromOthers + (isPhrase(query) ? ORDER_SHARE : 0) + ROUNDING,
    };
    for (let block = 0; block < classes.blockCount; block++) {
      const items = foundByWords(search, block);
      if (items !== 0) offerItems(search, block, items);
    }
    offerTextMatches(search, filters);
    idleTables = tables;
  };
}
