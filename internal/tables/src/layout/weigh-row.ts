import { isColumnName, isPlainColumnName, mentionsColumn } from './heading-words.js';
import type { NumberedRow } from '../types.js';
import { countFilled, isFilled } from './cells.js';

/** How many of a row's cells suggest that it is a header, and how many that it is data. */
export interface Evidence {
  header: number;
  data: number;
  /** Those of `header` that are known words for a column. */
  names: number;
  /** The share of the cells that are spelled in the same pattern as some cell under them. */
  likeness: number;
}

type Kind = 'address' | 'number' | 'code' | 'words';

const MAX_SHAPE_LENGTH = 100;
const MAX_WEIGHED_CELLS = 30;

/** A column of numbers or addresses may have an "unknown" in it, up to this share. */
const MAX_WORDY_SHARE = 0.1;

/** "n/a" over numbers is a gap in a row of data, while "#" may well be a heading. */
const GAP =
  /^([?-]+|n\W?a\.?|nan|none|null|nil|unknown|missing|not (known|given|available|provided)|tb[acd]|x{3,})$/i;

/** What a program or a hurried person calls columns: "a", "B", "col1", "Field 2". */
const GENERIC_NAME = /^\s*([a-z]|(col|column|field|var)[ _]?(\d+|[a-z]))\s*$/i;

export function isGenericHeader({ cells }: NumberedRow): boolean {
  const names = cells.filter(isFilled);
  return names.every((name) => GENERIC_NAME.test(name)) && new Set(names).size === names.length;
}

function isMostlyColumnNames(row: NumberedRow): boolean {
  return row.cells.filter(isColumnName).length * 2 > countFilled(row);
}

/** Whether the row's words alone make it a header. "Wei, Student, Member" is none. */
export function isPlainHeader(row: NumberedRow): boolean {
  return isMostlyColumnNames(row) && row.cells.some(isPlainColumnName);
}

/** "Ada Lovelace" is `Aa Aa`, "given_name" is `a_a` and "E-104" is `A-0`. */
function shapeOf(cell: string): string {
  return cell
    .slice(0, MAX_SHAPE_LENGTH)
    .trim()
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '0');
}

function kindOf(shape: string): Kind {
  if (/^\S+@\S+$/.test(shape)) return 'address';
  if (!shape.includes('0')) return 'words';
  return /a/i.test(shape) ? 'code' : 'number';
}

/** Whether a cell holds the same kind of value as its column, or stands over it as a name does. */
function compareKinds(shape: string, shapes: readonly string[]): 'header' | 'data' | undefined {
  const kind = kindOf(shape);
  const kinds = shapes.map(kindOf);
  if (kind === 'address') return 'data';
  if (kind === 'number') return kinds.length > 1 && !kinds.includes(kind) ? 'header' : 'data';
  if (kind === 'code' && shapes.includes(shape)) return 'data';
  if (kind === 'code' && kinds.includes(kind)) return undefined;
  const wordy = kinds.filter((other) => other === 'words').length;
  return kinds.length > 0 && wordy <= kinds.length * MAX_WORDY_SHARE ? 'header' : undefined;
}

const firstWordOf = (cell: string): string =>
  /[\p{L}\p{M}]{2,}/u.exec(cell.slice(0, MAX_SHAPE_LENGTH))?.[0].toLowerCase() ?? '';

function weighValue(
  cell: string,
  rest: readonly string[],
  shapes: readonly string[],
): 'header' | 'data' | undefined {
  if (GAP.test(cell.trim())) return 'data';
  const shape = shapeOf(cell);
  const word = firstWordOf(cell);
  // The column itself shows what its values look like: they start alike, or are proper names too.
  const isValue =
    (word !== '' && rest.some((other) => firstWordOf(other) === word)) ||
    (shape === 'Aa Aa' && shapes.includes(shape));
  return compareKinds(shape, shapes) ?? (isValue && !mentionsColumn(cell) ? 'data' : undefined);
}

/** Compares each cell of a row with the words that name columns, and with the cells under it. */
export function weighRow(row: NumberedRow, below: readonly NumberedRow[]): Evidence {
  const plain = isPlainHeader(row);
  const isName = isMostlyColumnNames(row) ? isColumnName : isPlainColumnName;
  const votes = { header: 0, data: 0, names: 0 };
  let alike = 0;
  const weighed = [...row.cells.entries()]
    .filter(([, cell]) => isFilled(cell))
    .slice(0, MAX_WEIGHED_CELLS);
  for (const [column, cell] of weighed) {
    const rest = below.map(({ cells }) => cells[column] ?? '').filter(isFilled);
    const shapes = rest.map(shapeOf);
    if (shapes.includes(shapeOf(cell))) alike++;
    // A value that comes again in its column is no name for it, unless the row is plainly a header.
    const recurs = !plain && rest.includes(cell);
    const named = !recurs && isName(cell);
    const vote = recurs ? 'data' : named ? 'header' : weighValue(cell, rest, shapes);
    if (named) votes.names++;
    if (vote) votes[vote]++;
  }
  return { ...votes, likeness: alike / weighed.length };
}
