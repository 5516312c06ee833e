// People edit a download before they open it again: they move, retitle and delete its columns, and
// type in them. So an added column is known by its name in any case, and by what most of it holds.
import type { List } from '../list.js';
import { ADDED_COLUMNS, comparable, type AddedColumn } from './output-header.js';

export type Places = Partial<Record<AddedColumn, number>>;

export const CELL_PATTERNS = {
  duplicate_group: /^\s*\d*\s*$/,
  keep: /^\s*(yes|no)?\s*$/i,
  not_same_as: /^[\s,;]*(apart\d+[\s,;]*)*$/i,
};

/** Issued passwords that are shorter than this cannot be told from a list's own. */
const MIN_TELLING_LENGTH = 8;

/** Where the added columns are, or `undefined` if the list is no download. */
export function findAdded({ header, rows }: List): Places | undefined {
  const names = header.map((name) => comparable(name).replace(/[ -]/g, '_'));
  const cellsOf = (column: number): string[] => rows.map((cells) => cells[column]);
  const places: Places = {};
  for (const name of ADDED_COLUMNS) {
    const column = names.lastIndexOf(name);
    if (column < 0) continue;
    const cells = cellsOf(column).filter((cell) => name !== 'not_same_as' || cell.trim() !== '');
    const fitting = cells.filter((cell) => name === 'password' || CELL_PATTERNS[name].test(cell));
    if (fitting.length >= Math.max(cells.length / 2, 1)) places[name] = column;
  }

  const { password, ...others } = places;
  if (password !== undefined) {
    // A list's own column of that name stays before ours in a download that has no passwords.
    const isAfterOurs = password > Math.min(...Object.values(others));
    const isInPlace = isAfterOurs && others.duplicate_group !== undefined;
    const isOnKeptRows = rows.every(
      (cells) => cells[password] === '' || comparable(cells[others.keep ?? -1] ?? '') !== 'no',
    );
    const isMoved = isOnKeptRows && (isAfterOurs || lookIssued(cellsOf(password)));
    if (!isInPlace && !isMoved && !names.includes('password_original')) delete places.password;
  }
  // One column may be the list's own, but no other list has our marks.
  return Object.keys(places).length > 1 || 'not_same_as' in places ? places : undefined;
}

/** The passwords of one issue are all different, and all of one length. */
function lookIssued(cells: readonly string[]): boolean {
  const passwords = [...new Set(cells)].filter((cell) => cell.length > 0);
  const lengths = passwords.map(({ length }) => length).sort((a, b) => a - b);
  const usual = lengths[Math.floor(lengths.length / 2)];
  const alike = lengths.filter((length) => length === usual);
  return usual >= MIN_TELLING_LENGTH && alike.length > lengths.length / 2;
}
