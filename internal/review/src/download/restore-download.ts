import { unguardFormula } from '@stringent/tables';
import { groupRows, isPlaceholder, type List } from '../list.js';
import type { Decision } from '../review/decisions.js';
import type { IssuedPassword } from '../review/holders.js';
import { CELL_PATTERNS, findAdded } from './find-added.js';
import { comparable, type AddedColumn } from './output-header.js';

const NOTICES = {
  duplicate_group: (rows) => `“duplicate_group” is not a number in ${rows}, and was read as blank.`,
  keep: (rows) => `“keep” is neither yes nor no in ${rows}, and was read as blank.`,
  not_same_as: (rows) => `“not_same_as” holds something other than marks in ${rows}.`,
  ungrouped: (rows) => `“keep” is no in ${rows}, with no other row in the group, and is now yes.`,
  unkept: (rows) => `No row was kept in the group of ${rows}, so its fullest row is.`,
  keptTwice: (rows) => `Taken out of a group that already has a kept row: ${rows}.`,
  sharedPassword: (rows) => `The password in ${rows} is also that of an earlier row.`,
  noPassword: (rows) => `The password in ${rows} looks like a placeholder.`,
  ownPasswords: () =>
    `“password” was read as the list’s own column. If it holds passwords that were issued with this file, move it after “keep”.`,
} satisfies Record<string, (rows: string) => string>;

/** Something in a download that could not be restored as it stands, and the rows that it is in. */
export interface RestoreNotice {
  readonly code: keyof typeof NOTICES;
  readonly rows: readonly number[];
}

/** @param callRows Gives the words for some rows, such as `rows 3 and 4`. */
export function wordRestoreNotice(
  { code, rows }: RestoreNotice,
  callRows: (rows: readonly number[]) => string,
): string {
  return NOTICES[code](callRows(rows));
}

export interface Restored {
  /** The same rows, without the columns that the download added. */
  readonly list: List;
  readonly decisions: Decision[];
  readonly passwords: IssuedPassword[];
  readonly notices: RestoreNotice[];
}

export interface RestoreOptions {
  /** Whether to take off the apostrophes that guard a CSV file against formulas. True by default. */
  readonly guarded?: boolean | undefined;
}

interface Reader {
  rows: readonly number[];
  /** It is blank if the column is gone. */
  cell: (row: number, name: AddedColumn) => string;
  note: (code: RestoreNotice['code'], rows: readonly number[]) => void;
}

/**
 * Reads back what `downloadRows` wrote, or gives `undefined` for any other list. The rows may have
 * been sorted, removed or added since, and columns moved, added or deleted.
 */
export function restoreDownload(
  table: List,
  { guarded = true }: RestoreOptions = {},
): Restored | undefined {
  const places = findAdded(table);
  if (!places) return undefined;
  const notices: RestoreNotice[] = [];
  const reader: Reader = {
    rows: [...table.rows.keys()],
    cell: (row, name) => table.rows[row][places[name] ?? -1] ?? '',
    note: (code, rows) => rows.length > 0 && notices.push({ code, rows }),
  };
  for (const name of ['duplicate_group', 'keep', 'not_same_as'] as const) {
    reader.note(
      name,
      reader.rows.filter((row) => !CELL_PATTERNS[name].test(reader.cell(row, name))),
    );
  }
  if (places.password === undefined && table.header.map(comparable).includes('password')) {
    notices.push({ code: 'ownPasswords', rows: [] });
  }

  const added = Object.values(places);
  const own = <Cell>(cells: readonly Cell[]): Cell[] =>
    cells.filter((_, at) => !added.includes(at));
  const ownText = (cells: readonly string[]): string[] =>
    guarded ? own(cells).map(unguardFormula) : own(cells);
  const list = {
    header: ownText(table.header),
    rows: table.rows.map(ownText),
    ...(table.typedRows && { typedRows: table.typedRows.map(own) }),
  };
  return { list, decisions: readDecisions(reader), passwords: readPasswords(reader), notices };
}

function readDecisions({ rows, cell, note }: Reader): Decision[] {
  const says = (row: number, word: string): boolean => comparable(cell(row, 'keep')) === word;
  const numbered = groupRows(
    rows,
    (row) => cell(row, 'duplicate_group').trim().match(/^\d+$/) ?? [],
  );
  // A second kept row is most likely a new one that began as a copy, and must not be dropped.
  const extra = new Set(
    numbered.flatMap((group) => group.filter((row) => says(row, 'yes')).slice(1)),
  );
  const groups = numbered
    .map((group) => group.filter((row) => !extra.has(row)))
    .filter((group) => group.length > 1);
  const groupOf = new Map(groups.flatMap((group) => group.map((row) => [row, group[0]])));
  note('keptTwice', [...extra]);
  note(
    'ungrouped',
    rows.filter((row) => says(row, 'no') && !groupOf.has(row)),
  );
  note(
    'unkept',
    groups.filter((group) => !group.some((row) => says(row, 'yes'))).map(([row]) => row),
  );

  const splits = groupRows(
    rows,
    (row) => new Set(comparable(cell(row, 'not_same_as')).match(/apart\d+/g)),
  )
    .map((marked) => groupRows(marked, (row) => [groupOf.get(row) ?? row]))
    .filter((parts) => parts.length > 1);
  // A list with neither may never have been searched.
  if (numbered.length + splits.length === 0) return [];
  return [
    { type: 'restored' },
    ...splits.map((parts): Decision => ({ type: 'different', parts })),
    ...groups.flatMap((group): Decision[] => [
      { type: 'same', rows: group },
      ...group.filter((row) => says(row, 'yes')).map((row) => ({ type: 'keep', row }) as const),
    ]),
  ];
}

/** Among passwords of twice its length or more, a text shorter than this is a note. */
const MIN_PASSWORD_LENGTH = 8;

function readPasswords({ rows, cell, note }: Reader): IssuedPassword[] {
  const passwordOf = (row: number): string => cell(row, 'password');
  const served = rows.filter((row) => passwordOf(row).trim() !== '');
  const lengths = served.map((row) => passwordOf(row).length).sort((a, b) => a - b);
  const least = Math.min(MIN_PASSWORD_LENGTH, lengths[Math.floor(lengths.length / 2)] / 2);
  const isNote = (row: number): boolean =>
    passwordOf(row).length < least || isPlaceholder(passwordOf(row));
  const notes = served.filter(isNote);
  const copies = groupRows(served, (row) => (isNote(row) ? [] : [passwordOf(row)])).flatMap(
    (sharing) => sharing.slice(1),
  );
  note('noPassword', notes);
  note('sharedPassword', copies);
  const doubtful = new Set([...notes, ...copies]);
  return served.map((row) => ({
    row,
    password: passwordOf(row),
    ...(doubtful.has(row) && { isDoubtful: true }),
  }));
}
