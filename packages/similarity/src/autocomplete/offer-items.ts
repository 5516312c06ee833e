import { admits, offer, type Ranking } from '../scorer/ranking.js';
import type { Value } from './fields.js';
import { BLOCK_SIZE, firstItem } from './filters/item-classes.js';
import { bestScore, matchTerm, scoreInText } from './match-term.js';
import { isPhrase, orderScore } from './order.js';
import type { Query, Term } from './query.js';
import type { TermTable } from './term-table.js';
import { splitWords } from './words.js';

/** A term that was looked up in the dictionary. */
export interface LookedUp {
  readonly term: Term;
  readonly table: TermTable;
  /** The items of the block in hand that may have the term inside a word. */
  near: number;
}

/** The state of one query. */
export interface Search {
  readonly valuesByItem: readonly (readonly Value[])[];
  readonly query: Query;
  readonly lookedUp: readonly LookedUp[];
  /** The terms that were not looked up. */
  readonly otherTerms: readonly Term[];
  /** The most that a term can score inside a word, and as scattered letters. */
  readonly mostNear: number;
  readonly mostScattered: number;
  /** The most that the other terms and the order of the terms can add to an item's total. */
  readonly mostFromRest: number;
  /** Its costs are the items' totals, negated. */
  readonly ranking: Ranking;
}

function scoreOtherTerms({ query, otherTerms }: Search, values: readonly Value[]): number {
  const words = values.map((value) => splitWords(value, true));
  let total = 0;
  for (const term of otherTerms) {
    const score = bestScore(matchTerm(term, query, values, words));
    if (score === 0) return -Infinity;
    total += score;
  }
  return total;
}

/** Scores an item in full and offers it, but gives up once it cannot reach the top from `most`. */
function offerItem(search: Search, block: number, place: number, most: number): void {
  const { query, ranking } = search;
  const item = block * BLOCK_SIZE + place;
  const values = search.valuesByItem[item];
  // How much the item can still fall short of `most`.
  let spare = most + ranking.maxCost;
  let total = 0;
  for (const { term, table, near } of search.lookedUp) {
    if ((table.found[block] >> place) & 1) {
      total += table.scores[item];
      continue;
    }
    const mayBeNear = ((near >> place) & 1) === 1;
    const mostOfTerm = mayBeNear ? search.mostNear : search.mostScattered;
    const score = scoreInText(term, query, values, mayBeNear, mostOfTerm - spare);
    spare -= mostOfTerm - score;
    if (score === 0 || spare < 0) return;
    total += score;
  }
  if (search.otherTerms.length > 0) total += scoreOtherTerms(search, values);
  if (total < 0) return;
  if (isPhrase(query)) total += orderScore(values, query);
  offer(ranking, -total, item);
}

/** Offers to the ranking each of a block's `items` that could still reach the top. */
export function offerItems(search: Search, block: number, items: number): void {
  const { lookedUp, mostNear, mostScattered, mostFromRest, ranking } = search;
  for (let left = items; left !== 0; left &= left - 1) {
    const place = firstItem(left);
    const item = block * BLOCK_SIZE + place;
    let most = mostFromRest;
    for (let index = 0; index < lookedUp.length; index++) {
      const { table, near } = lookedUp[index];
      if ((table.found[block] >> place) & 1) most += table.scores[item];
      else most += (near >> place) & 1 ? mostNear : mostScattered;
    }
    if (admits(ranking, -most, item)) offerItem(search, block, place, most);
  }
}
