// The reader and the writer share these limits, so a workbook that is written can be opened again.
import { TableError } from './table-error.js';

/** Excel's own limit, less one row for the header, so that whatever is read can be written. */
export const MAX_ROWS = 1_048_575;
const MAX_COLUMNS = 1000;
const MAX_CELLS = 20_000_000;

/** Room for a title and for repeated headers, which do not count towards the limit. */
export const SPARE_ROWS = 1000;

/** The longest text that the matchers take, which a row's cells may be joined into. */
export const MAX_ROW_LENGTH = 2 ** 24;

/** Excel's own limit. */
const MAX_WORKBOOK_CELL_LENGTH = 32_767;

/** Cells may share one text, so a small file can stand for more than a program can hold. */
const MAX_WORKBOOK_TEXT = 200_000_000;

/** About ten million cells. */
const MAX_UNPACKED_MEGABYTES = 500;

export function tooLarge(): TableError {
  return new TableError({
    code: 'too-large',
    rows: MAX_ROWS,
    columns: MAX_COLUMNS,
    cells: MAX_CELLS,
  });
}

export function refuseLargeTable(rowCount: number, columnCount: number): void {
  if (rowCount > MAX_ROWS || columnCount > MAX_COLUMNS || rowCount * columnCount > MAX_CELLS) {
    throw tooLarge();
  }
}

/** Stops the reading of a sheet whose table will be too large, wherever its header is. */
export function refuseLargeSheet(rowCount: number, columnCount: number): void {
  if (rowCount > SPARE_ROWS) refuseLargeTable(rowCount - SPARE_ROWS, columnCount);
}

export function refuseLargeWorkbook(unpackedBytes: number): void {
  if (unpackedBytes > MAX_UNPACKED_MEGABYTES * 2 ** 20) {
    throw new TableError({ code: 'unpacks-too-large', megabytes: MAX_UNPACKED_MEGABYTES });
  }
}

export function rowTooLong(row: number): TableError {
  return new TableError({ code: 'too-much-text', row, characters: MAX_ROW_LENGTH, within: 'row' });
}

export function refuseLongRow(cells: readonly string[], row: number, forWorkbook = false): void {
  const column = forWorkbook
    ? cells.findIndex((cell) => cell.length > MAX_WORKBOOK_CELL_LENGTH) + 1
    : 0;
  if (column > 0) {
    throw new TableError({ code: 'long-cell', row, column, length: MAX_WORKBOOK_CELL_LENGTH });
  }
  const joinedLength = cells.reduce((sum, cell) => sum + 1 + cell.length, -1);
  if (joinedLength > MAX_ROW_LENGTH) throw rowTooLong(row);
}

/** Makes a function that adds up the texts of a sheet, and refuses the one that passes the limit. */
export function createTextCounter(): (text: string, row: number) => void {
  let length = 0;
  return (text, row) => {
    length += text.length;
    if (length <= MAX_WORKBOOK_TEXT) return;
    throw new TableError({
      code: 'too-much-text',
      row,
      characters: MAX_WORKBOOK_TEXT,
      within: 'table',
    });
  };
}
