import { fold } from '@stringent/similarity';
import { type Column, type Field, shareOf } from '../base/table.js';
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

/** Whether a column gives each row a code of its own, which another table may or may not share. */
export function isIdentifier(column: Column): boolean {
  const cells = column.cells.filter(Boolean);
  const isHeaded = ID_HEADING.test(fold(column.heading.replace(/(?<=\p{Ll})(?=I[Dd])/gu, ' ')));
  const isCode = (cell: string): boolean => /^[\w#:/-]*\d[\w#:/-]*$/.test(cell) && !isDate(cell);
  const looksLikeOne = isHeaded
    ? shareOf(cells, (cell) => /^\S+$/.test(cell)) > 0.9
    : cells.length >= ROWS_TO_TELL &&
      cells.length === column.cells.length &&
      shareOf(cells, isCode) > 0.9;
  if (!looksLikeOne) return isRowNumber(column);
  return (
    new Set(cells.map((cell) => cell.toLowerCase().replace(/[-_:/]/g, ''))).size === cells.length
  );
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
