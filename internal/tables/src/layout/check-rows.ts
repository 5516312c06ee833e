import { countNotice, type Notice } from '../notices.js';
import type { Dialect } from '../csv/dialect.js';
import type { NumberedRow } from '../types.js';
import { comparable, countFilled, extentOf, isCopy, isFilled } from './cells.js';
import { isPlainHeader } from './weigh-row.js';

const TOTAL = /^\s*((grand |sub)?totals?|sum|summe|gesamt|totaal|totale)\b/i;

/** A report may repeat its title and header on each of a thousand pages. */
const MAX_NOTICES = 10;

const sortedCells = ({ cells }: NumberedRow): string =>
  cells.filter(isFilled).map(comparable).sort().join();

/** Whether a cell holds line breaks and a whole row's worth of separators. */
function swallowsRows(cell: string, width: number, { separator, spaced }: Dialect): boolean {
  if (width === 1 || !/[\r\n]/.test(cell)) return false;
  // The commas of an address have a space after them, and those of swallowed rows do not.
  const parts = cell.split(separator).filter((part, at) => at === 0 || spaced || !/^\s/.test(part));
  return parts.length >= width;
}

/**
 * Makes a filter for the rows under a header. It leaves out copies of the header, as when two
 * exports were joined, and counts in `notices` those and the rows that may not be what they seem.
 */
export function createRowFilter(
  header: NumberedRow | undefined,
  width: number,
  dialect: Dialect | undefined,
  notices: Notice[],
): (row: NumberedRow) => boolean {
  const names = new Set(header?.cells.map(comparable));
  let above: NumberedRow | undefined;
  return (row) => {
    const { number, cells } = row;
    if (header && names.has(comparable(cells[0]))) {
      if (isCopy(row, header)) {
        countNotice(notices, 'repeated-header', number);
        // The first export may end in a total, and the second may start with a title.
        if (above && notices.length < MAX_NOTICES)
          notices.push(...strayNotices(above, countFilled(header)));
        above = undefined;
        return false;
      }
      if (sortedCells(row) === sortedCells(header)) {
        countNotice(notices, 'reordered-header', number);
      }
    }
    above = row;
    // A sheet has no separators or quotes to go astray.
    if (!dialect) return true;
    if (extentOf(row) > width) countNotice(notices, 'long-rows', number);
    if (cells.length < width) countNotice(notices, 'short-rows', number);
    if (cells.some((cell) => swallowsRows(cell, width, dialect))) {
      countNotice(notices, 'swallowed-rows', number);
    }
    return true;
  };
}

/** Doubts a first or last row that looks like a total, a heading, units or a note. */
export function strayNotices(row: NumberedRow, usualFill: number): Notice[] {
  const isStray =
    countFilled(row) * 3 <= usualFill ||
    TOTAL.test(row.cells.find(isFilled) ?? '') ||
    isPlainHeader(row);
  if (!isStray) return [];
  return [{ code: 'stray-row', row: row.number, cells: row.cells.filter(isFilled), doubt: true }];
}
