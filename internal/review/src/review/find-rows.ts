import { fold } from '@stringent/similarity';
import type { List } from '../list.js';

/**
 * The rows that hold every word of a query, whatever its case and accents. A row whose number is
 * the query comes first.
 *
 * @param rowNumbers The number that a spreadsheet shows beside each row of the list.
 */
export function findRows({ rows }: List, query: string, rowNumbers: ArrayLike<number>): number[] {
  const words = fold(query).split(' ');
  const numbered = [...rows.keys()].filter((row) => String(rowNumbers[row]) === query.trim());
  const holding = [...rows.keys()].filter((row) => {
    const text = fold(rows[row].join(' '));
    return words.every((word) => text.includes(word));
  });
  return [...new Set([...numbered, ...holding])];
}
