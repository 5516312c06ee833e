import type { List } from '@stringent/review';
import type { PasswordContext } from '@stringent/password-policy';
import { fold } from '@stringent/similarity';
import { namesDetail, namesLogin, namesPerson } from './column-names.js';

/** Enough rows to tell what a column holds. */
const SAMPLE_SIZE = 200;
/** What follows in a longer cell is prose, and the policy limits the length of a word. */
const MAX_NAME_LENGTH = 200;

/**
 * The columns that may hold a name or a login. In doubt a column counts, since keeping a town out
 * of a password costs nothing: any column of words is taken unless its heading says that it holds
 * something else.
 */
export function findNameColumns({ header, rows }: List): number[] {
  return [...header.keys()].filter((column) => {
    if (namesPerson(header[column])) return rows.some((cells) => cells[column].trim() !== '');
    if (namesDetail(header[column])) return false;
    const sample: string[] = [];
    for (let row = 0; row < rows.length && sample.length < SAMPLE_SIZE; row++) {
      if (rows[row][column].trim() !== '') sample.push(rows[row][column]);
    }
    return sample.some((cell) => /\p{L}{2}/u.test(cell));
  });
}

/**
 * What a person's password must not hold: the names in any of their rows, with and without
 * accents, and their login.
 */
export function personContext(
  header: readonly string[],
  nameColumns: readonly number[],
): (...rows: (readonly string[])[]) => PasswordContext {
  const loginColumns = nameColumns.filter((column) => namesLogin(header[column]));
  const nameIn = (cell: string): string =>
    cell
      .slice(0, MAX_NAME_LENGTH)
      .replace(/@[^\s,;]*/g, '')
      .trim();
  return (...rows) => {
    const names = rows.flatMap((cells) => nameColumns.map((column) => nameIn(cells[column])));
    const spellings = [...names, ...names.map((name) => fold(name))];
    // A policy with separators of its own would miss the "Neil" of "O'Neil".
    const parted = spellings.map((name) => name.replace(/[^\p{L}\p{M}\p{Nd}]+/gu, ' '));
    return {
      username: loginColumns.map((column) => nameIn(rows[0][column])).find((login) => login !== ''),
      words: [...new Set([...spellings, ...parted])],
    };
  };
}
