// Which columns say what about a person, and whether the rows are people at all.
import { type Column, type Field, shareOf, type Table, type Tables } from '../../base/table.js';
import { foldName } from '../../words/split-words.js';
import { FIXED_ROLES, type Role } from '../profile.js';
import { headed } from '../vocabulary/headings.js';
import { isKnownName } from '../vocabulary/known-names.js';
import { findNameColumns, isVaried, type NameColumns, readNameHeading } from './name-columns.js';
import { guessBirth, survey, type Survey, withRole } from './roles.js';

/** One table's filled columns, and those of them that hold the name. */
export interface Layout {
  readonly columns: readonly Survey[];
  readonly name: NameColumns;
}

/** A table is laid out once to tell its kind, and then again to find its fields. */
let laidOut: WeakMap<readonly Column[], Layout> | undefined;

export function findLayout(all: readonly Column[]): Layout {
  const known = (laidOut ??= new WeakMap()).get(all);
  if (known) return known;
  const columns = all.map(survey).filter(({ filled }) => filled > 0);
  const name = findNameColumns(withRole(columns, 'text'));
  for (const column of [...name.given, name.full]) if (column) column.role = 'given';
  for (const column of name.family) column.role = 'family';
  const birth = guessBirth(withRole(columns, 'date'));
  if (birth && withRole(columns, 'birth').length === 0) birth.role = 'birth';
  laidOut.set(all, { columns, name });
  return { columns, name };
}

/** Of a list of people from almost anywhere we know this share of the given names, but not of firms. */
const KNOWN_SHARE = 0.25;
/** At least this share of names are a few words with no digits. */
const SHAPED_SHARE = 0.75;

/** Whether the rows are people. A short or foreign table may not show it, so one that does is enough. */
export function holdsPeople(tables: Tables): boolean {
  const signs = tables.map(({ columns }) => showsPeople(findLayout(columns)));
  return signs.includes(true) && !signs.includes(false);
}

/** It is `undefined` for a table that has something like a name, and no sign either way. */
function showsPeople({ columns }: Layout): boolean | undefined {
  const [names, emails] = [withRole(columns, 'given', 'family'), withRole(columns, 'email')];
  const headings = names.map(({ label }) => readNameHeading(label));
  if (headings.some((one) => one?.part === 'family' && one.owner !== 'contact')) return true;
  // Beside a column of firms or products, a name is that of their contact or their author.
  const isPlainName = headings.some((one) => one?.owner === '');
  const things = withRole(columns, 'text', 'address', 'given', 'family').filter(
    (column) => headed.thing(column.label) && !headed.detail(column.label) && isVaried(column),
  );
  if (things.length > 0 && !isPlainName) return false;
  if (names.length === 0) return emails.length > 0;

  // A bank's memos hold many names, but among codes and numbers.
  const isShaped = (cell: string): boolean => /^\D+$/.test(cell) && !/(\s+\S+){5}/.test(cell);
  if (names.some(({ cells }) => shareOf(cells, isShaped) < SHAPED_SHARE)) return false;
  const hasPersonalHeading = columns.some(
    ({ label }) => headed.birth(label) || headed.personsName(label) || headed.given(label),
  );
  const showsPerson = ({ row, text }: Survey['sample'][0]): boolean => {
    const words = text.split(' ');
    const mailbox = foldName(emails.at(0)?.cells[row].split('@')[0] ?? '');
    return (
      (words.length <= 4 && words.slice(0, 2).some(isKnownName)) ||
      words.some((word) => word.length > 2 && mailbox.includes(word))
    );
  };
  const hasPersonalCells = names.some(
    ({ sample }) => sample.filter(showsPerson).length > sample.length * KNOWN_SHARE,
  );
  return hasPersonalHeading || hasPersonalCells || undefined;
}

/** The fields that are known by their meaning, whatever their headings are. */
export function findFields(tables: Tables): Field[] {
  const layouts = tables.map(({ columns }) => findLayout(columns));
  const fieldOf = (...roles: Role[]): Column[][] =>
    layouts.map(({ columns }) => withRole(columns, ...roles).map(({ column }) => column));
  if (tables.length === 1) {
    const [{ columns }] = layouts;
    const counter = findCounter(columns);
    // Beside nothing but names, a running number is all that would keep equal rows apart.
    const varied = columns.filter((one) => one !== counter && one.distinct > 1);
    const hasDetails = withRole(varied, 'given', 'family').length < varied.length;
    return withRole(columns, ...FIXED_ROLES, 'address', 'id', 'ownId')
      .filter((one) => !isRowNumber(one) && (hasDetails || one !== counter))
      .map(({ column }) => [[column]]);
  }
  const hasParts = layouts.every(({ name }) => name.given.length > 0 && name.family.length > 0);
  const names = hasParts ? [fieldOf('given'), fieldOf('family')] : [fieldOf('given', 'family')];
  const streets = [fieldOf('address')].filter((field) => field.every(({ length }) => length === 1));
  return [...names, ...FIXED_ROLES.slice(2).map((role) => fieldOf(role)), ...streets].filter(
    (field) => field.every(({ length }) => length > 0),
  );
}

/** Two rows with no name are not one person for having one town or one sex. */
export function findIdentifying(table: Table): readonly Column[] {
  const { columns } = findLayout(table.columns);
  // If the name's column is only a guess, any other may hold it.
  if (!withRole(columns, 'given', 'family').some(({ label }) => readNameHeading(label)))
    return table.columns;
  const roles: Role[] = ['given', 'family', 'birth', 'email', 'phone', 'address', 'id', 'ownId'];
  return withRole(columns, ...roles).map(({ column }) => column);
}

/** A column in which every row has its own number. One says little, as a second entry gets a new one. */
export function findCounter(columns: readonly Survey[]): Survey | undefined {
  return withRole(columns, 'id', 'ownId').find(
    (one) => one.distinct === one.filled && !isRowNumber(one),
  );
}

export function isRowNumber({ cells, distinct }: Survey): boolean {
  return distinct === cells.length && cells.every((cell) => Number(cell) <= cells.length + 1);
}
