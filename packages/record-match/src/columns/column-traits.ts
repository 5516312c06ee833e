import { fold } from '@stringent/similarity';
import { type Column, type Field, joinCells, shareOf } from '../base/table.js';
import { isDate } from '../reading/dates.js';

/** `first_name`, `First Name` and `firstName` are one heading. */
export function headingKey({ heading }: Column): string {
  return fold(heading).replaceAll(' ', '');
}

const ID_HEADING =
  /^(?:|n|no|nr|num|number|lfd nr|line|(?:row|record|line) ?(?:no|nr|num|number)?|index|idx|key|pk|ref|unnamed.*|(?:.* )?(?:id|uuid|guid))$/;

/** With fewer rows, numbers that all differ may well be years, sizes or prices. */
const ROWS_TO_TELL = 12;

/** Whether a column counts the rows, in their order. */
export function isRowNumber({ cells }: Column): boolean {
  const first = Number(cells[0]);
  const counts = cells.every((cell, row) => cell !== '' && Number(cell) === first + row);
  return counts && (cells.length >= ROWS_TO_TELL || (cells.length > 2 && first <= 2));
}

function isHeadedAsId({ heading }: Column): boolean {
  return ID_HEADING.test(fold(heading.replace(/(?<=\p{Ll})(?=I[Dd])/gu, ' ')));
}

/** Whether a column gives each row a code of its own, which another table may or may not share. */
export function isIdentifier(column: Column): boolean {
  const cells = column.cells.filter(Boolean);
  const isCode = (cell: string): boolean => /^[\w#:/-]*\d[\w#:/-]*$/.test(cell) && !isDate(cell);
  const looksLikeOne = isHeadedAsId(column)
    ? shareOf(cells, (cell) => /^\S+$/.test(cell)) > 0.9
    : cells.length >= ROWS_TO_TELL &&
      cells.length === column.cells.length &&
      shareOf(cells, isCode) > 0.9;
  if (!looksLikeOne) return isRowNumber(column);
  return (
    new Set(cells.map((cell) => cell.toLowerCase().replace(/[-_:/]/g, ''))).size === cells.length
  );
}

/**
 * The columns of a lone table, without its own IDs. Codes that all differ may as well be models or
 * amounts. So unless a heading says otherwise, they stay if the rest would make most rows copies.
 */
export function withoutOwnIds(columns: readonly Column[]): Column[] {
  const ids = columns.filter(isIdentifier);
  const rest = columns.filter((column) => !ids.includes(column));
  const codes = ids.filter((column) => !isHeadedAsId(column) && !isRowNumber(column));
  if (codes.length === 0) return rest;
  const rows = rest.length > 0 ? joinCells(rest) : [];
  if (new Set(rows).size > rows.length / 2) return rest;
  return columns.filter((column) => rest.includes(column) || codes.includes(column));
}

/** Whether a field tells no rows apart: a side of it is empty, or each side holds a single value. */
export function saysNothing(field: Field): boolean {
  if (field.some((columns) => columns.every(({ cells }) => !cells.some(Boolean)))) return true;
  const columns = field.flat();
  if (!columns.every(({ cells }) => cells.every((cell) => cell === cells[0]))) return false;
  // A row or two are bound to hold a single value, and then it matters whether the sides agree.
  return (
    columns.every(({ cells }) => cells.length > 2) ||
    (columns.some(({ cells }) => cells.length > 2) &&
      columns.every(({ cells }) => cells[0] === columns[0].cells[0]))
  );
}
