import { admits, offer, type Ranking } from '../scorer/ranking.js';
import type { Value } from './fields.js';
import { BLOCK_SIZE, firstItem } from './filters/item-classes.js';
import { bestInText, bestScore, matchTerm } from './match-term.js';
import { orderScore, spellingLoss } from './order.js';
import type { Query, Term } from './query.js';
import type { TermTable } from './term-table.js';
import { findKeys, type Word } from './words.js';

/** A term that was looked up in the dictionary. */
export interface LookedUp {
  readonly term: Term;
  readonly table: TermTable;
  /** The items of the block in hand that may have the term inside a word. */
  near: number;
}

/** What a query looks for, in whichever shard. */
export interface Goal {
  /** Its costs are the items' totals times their factors, negated. Its indices are places in the list. */
  readonly ranking: Ranking;
  /** What the total of the item at a place is multiplied by. It is 0 to leave the item out. */
  readonly factorAt: (place: number) => number;
  /** Whether a factor may be above 1, so that no item can be ruled out without asking for it. */
  readonly isBoosted: boolean;
}

/** The state of one query in one shard. */
export interface Search {
  readonly goal: Goal;
  readonly places: Int32Array;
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
}

/** Whether an item with this total could still reach the top. */
export function mayEnter({ ranking, isBoosted }: Goal, total: number): boolean {
  return isBoosted || admits(ranking, -total, 0);
}

/** Scores an item in full and offers it, but gives up once it cannot reach the top from `most`. */
function offerItem(search: Search, block: number, bit: number, most: number): void {
  const { query, places } = search;
  const { ranking, factorAt } = search.goal;
  const item = block * BLOCK_SIZE + bit;
  const values = search.valuesByItem[item];
  const factor = places[item] < 0 || values.length === 0 ? 0 : factorAt(places[item]);
  if (factor === 0 || !admits(ranking, -most * factor, 0)) return;
  // How much the item can still fall short of `most`.
  let spare = most + ranking.maxCost / factor;
  let total = 0;
  for (const { term, table, near } of search.lookedUp) {
    if ((table.found[block] >> bit) & 1) {
      total += table.scores[item];
      continue;
    }
    const mayBeNear = ((near >> bit) & 1) === 1;
    const mostOfTerm = mayBeNear ? search.mostNear : search.mostScattered;
    let score = 0;
    for (const value of values) {
      const match = bestInText(term, query, value, mayBeNear, Math.max(score, mostOfTerm - spare));
      if (match) score = Math.max(score, match.score);
    }
    spare -= mostOfTerm - score;
    if (score === 0 || spare < 0) return;
    total += score;
  }
  let words: Word[][] | undefined;
  for (const term of search.otherTerms) {
    const score = bestScore(matchTerm(term, query, values, (words ??= values.map(findKeys))));
    if (score === 0) return;
    total += score;
  }
  total += orderScore(values, query);
  if (!admits(ranking, -total * factor, 0)) return;
  offer(ranking, (spellingLoss(total, values, query) - total) * factor, places[item]);
}

/** Offers to the ranking each of a block's `items` that could still reach the top. */
export function offerItems(search: Search, block: number, items: number): void {
  const { lookedUp, mostNear, mostScattered, mostFromRest, goal } = search;
  for (let left = items; left !== 0; left &= left - 1) {
    const bit = firstItem(left);
    const item = block * BLOCK_SIZE + bit;
    let most = mostFromRest;
    for (let index = 0; index < lookedUp.length; index++) {
      const { table, near } = lookedUp[index];
      if ((table.found[block] >> bit) & 1) most += table.scores[item];
      else most += (near >> bit) & 1 ? mostNear : mostScattered;
    }
    if (mayEnter(goal, most)) offerItem(search, block, bit, most);
  }
}
