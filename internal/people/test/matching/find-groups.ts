import { findPairs } from '../../src/index.js';
import { review } from '@stringent/review';

/** What a user sees with all columns chosen. */
export function findReview(rows: string[][], header = rows[0].map(() => ''), threshold?: number) {
  const pairs = findPairs({ header, rows });
  return review({ rowCount: rows.length, countFilled: () => 0, pairs, threshold });
}

export function findGroups(rows: string[][], header?: string[], threshold?: number) {
  return findReview(rows, header, threshold).groups.map((group) => group.rows);
}
