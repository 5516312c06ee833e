import { fold } from '@stringent/similarity';
import type { List } from '../list.js';

const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** A text without its accents, and with them spelled out and its figures run together. */
function spellings(text: string): string[] {
  const spelled = text
    .normalize()
    .toLowerCase()
    .replace(/[äöüøå]/g, (letter) => SPELLED_OUT[letter])
    .replace(/(?<=\d)[ ./()-]+(?=\d)/g, '');
  return [fold(text), fold(spelled)];
}

/**
 * The rows that hold every word of a query, so that `Müller` finds `Muller` and `Mueller`, and
 * `0761334455` finds `0761/334455`. A row whose number is the query comes first.
 *
 * @param rowNumbers The number that a spreadsheet shows beside each row of the list.
 */
export function findRows({ rows }: List, query: string, rowNumbers: ArrayLike<number>): number[] {
  const queries = spellings(query).map((text) => text.split(' '));
  const numbered = [...rows.keys()].filter((row) => String(rowNumbers[row]) === query.trim());
  const holding = [...rows.keys()].filter((row) => {
    const text = spellings(rows[row].join('\n')).join(' ');
    return queries.some((words) => words.every((word) => text.includes(word)));
  });
  return [...new Set([...numbered, ...holding])];
}
