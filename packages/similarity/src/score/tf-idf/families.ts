// Where thousands of rows differ only in rare tokens, as `Bolt 1001` and `Bolt 1002` do, a query's
// common tokens lead to all of them, and no bound tells them apart. But such rows have the same dot
// product with a query that shares none of their rare tokens, so their order is that of their norms.

import { offer, type Ranking } from '../../scorer/ranking.js';
import { ContentMap } from '../../sequence/content-map.js';
import { forEachEntry } from './count-lists.js';
import type { InvertedIndex } from './inverted-index.js';

/** Rows with the same tokens from some tier on. */
export interface Family {
  /** By rising norm, and then by number. */
  readonly rows: readonly number[];
  /** For each place, where the rows with its norm end. */
  readonly tieEnds: Int32Array;
  /** For the place of an excluded row, how many more are known to follow it. */
  readonly skips: Int32Array;
}

function toFamily(rows: number[], norms: Float64Array): Family {
  rows.sort((first, second) => norms[first] - norms[second]);
  const tieEnds = new Int32Array(rows.length);
  for (let place = rows.length - 1; place >= 0; place--) {
    const ties = place + 1 < rows.length && norms[rows[place]] === norms[rows[place + 1]];
    tieEnds[place] = ties ? tieEnds[place + 1] : place + 1;
  }
  return { rows, tieEnds, skips: new Int32Array(rows.length) };
}

/** The families of the rows that have a token from `tier` on, unless there are more than `most`. */
export function findFamilies(
  index: InvertedIndex,
  tier: number,
  most: number,
): Family[] | undefined {
  const rowsByTokens = new ContentMap<number[]>();
  const families: number[][] = [];
  for (let row = 0; row < index.squaredNorms.length; row++) {
    let tokens = '';
    forEachEntry(index.rows, row, (id, count) => {
      if (index.tiers[id] >= tier) tokens += `${id}:${count} `;
    });
    if (tokens === '') continue;
    let rows = rowsByTokens.get(tokens);
    if (!rows) {
      rowsByTokens.set(tokens, (rows = []));
      if (families.push(rows) > most) return undefined;
    }
    rows.push(row);
  }
  return families.map((rows) => toFamily(rows, index.squaredNorms));
}

/** The first place from `start` on whose row is not excluded. */
function skipExcluded({ rows, skips }: Family, start: number, { excluded }: Ranking): number {
  let place = start;
  while (place < rows.length && excluded?.[rows[place]] === 1) place += skips[place] + 1;
  if (place > start) skips[start] = place - start - 1;
  return place;
}

/** Offers a family's rows best first, until the rest must lose. One with no cost is left out. */
export function offerFamily(
  family: Family,
  ranking: Ranking,
  costOf: (row: number) => number | undefined,
): void {
  const { rows, tieEnds } = family;
  let place = skipExcluded(family, 0, ranking);
  while (place < rows.length) {
    const cost = costOf(rows[place]);
    if (cost !== undefined && cost > ranking.maxCost) return;
    const losesTie = cost !== undefined && !offer(ranking, cost, rows[place]);
    place = skipExcluded(family, losesTie ? tieEnds[place] : place + 1, ranking);
  }
}
