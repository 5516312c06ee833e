import { pushEntry, replaceFirst } from '../base/heap.js';
import type { Sequence } from '../sequence/sequence.js';

/** A choice that matched a query. */
export interface Match<Item> {
  item: Item;
  /** Its place among the choices. */
  index: number;
  /** Its distance or similarity. */
  score: number;
}

interface Entry {
  cost: number;
  index: number;
}

/** The best choices so far, offered in any order. Of two that cost the same, the earlier wins. */
export interface Ranking {
  readonly limit: number;
  /** A heap with the worst first. */
  readonly entries: Entry[];
  /** The cut-off, which tightens to the worst entry's cost once the ranking is full. */
  maxCost: number;
  /** A choice at exactly `maxCost` must come before this index. */
  tieIndex: number;
  /**
   * Holds 1 at the index of each choice that may not enter, however good it is. A ranker may forget
   * such a choice, so it must be excluded from all its later rankings too.
   */
  readonly excluded: Uint8Array | undefined;
}

/** Offers a ranking every indexed text that could enter it, with its cost against the query. */
export type Ranker = (query: Sequence, ranking: Ranking) => void;

/** Above every index, yet small enough for the engine to keep as an integer. */
const NO_TIE = 2 ** 30 - 1;

export function createRanking(limit: number, maxCost: number, excluded?: Uint8Array): Ranking {
  return { limit, entries: [], maxCost, tieIndex: NO_TIE, excluded };
}

/** Whether a choice at this cost would be good enough. It does not look at `excluded`. */
export function admits(ranking: Ranking, cost: number, index: number): boolean {
  return cost < ranking.maxCost || (cost === ranking.maxCost && index < ranking.tieIndex);
}

function isWorse(first: Entry, second: Entry): boolean {
  return first.cost > second.cost || (first.cost === second.cost && first.index > second.index);
}

/** Enters a choice if it is good enough, and tells whether it was. */
export function offer(ranking: Ranking, cost: number, index: number): boolean {
  const { entries, limit } = ranking;
  if (!admits(ranking, cost, index) || limit === 0 || ranking.excluded?.[index] === 1) return false;
  if (entries.length < limit) pushEntry(entries, { cost, index }, isWorse);
  else replaceFirst(entries, { cost, index }, isWorse);
  if (entries.length === limit) {
    ranking.maxCost = entries[0].cost;
    ranking.tieIndex = entries[0].index;
  }
  return true;
}

/** The entries, best first. */
export function toMatches<Item>(
  { entries }: Ranking,
  items: readonly Item[],
  sign: number,
): Match<Item>[] {
  return entries
    .sort((first, second) => first.cost - second.cost || first.index - second.index)
    .map(({ cost, index }) => ({ item: items[index], index, score: sign * cost }));
}
