import { refuseLargeTable, refuseLongRow } from '../limits.js';
import type { Notice } from '../notices.js';
import { TableError } from '../table-error.js';
import type { Dialect } from '../csv/dialect.js';
import type { NumberedRow, ReadOptions, Table } from '../types.js';
import { extentOf, fitCells, isFilled } from './cells.js';
import { createRowFilter, strayNotices } from './check-rows.js';
import { guessHeader, usualFill, type HeaderGuess } from './guess-header.js';

/** A file's rows, told apart into a header and the data under it. */
export interface Layout<Row extends NumberedRow = NumberedRow> {
  headerRow: number;
  header: string[];
  body: Row[];
  /** Checks a later row of a stream as those of `body` were checked. */
  keeps: (row: NumberedRow) => boolean;
  /** Checks the last row, once it is known. */
  finish: (last: NumberedRow) => void;
}

function headerNotices({ headerRow, sure }: HeaderGuess, rows: readonly NumberedRow[]): Notice[] {
  const cells = rows[0].cells.filter(isFilled);
  if (headerRow === 0) return [{ code: 'no-header', row: rows[0].number, cells, doubt: !sure }];
  const notices: Notice[] = [];
  const count = rows.findIndex(({ number }) => number === headerRow);
  if (count > 0) notices.push({ code: 'title-rows', count, cells, doubt: false });
  if (!sure) notices.push({ code: 'unsure-header', row: headerRow, doubt: true });
  return notices;
}

/** Finds the header, unless its row is chosen, and adds to `notices` what the user should know. */
export function layOut<Row extends NumberedRow>(
  rows: readonly Row[],
  options: ReadOptions,
  dialect: Dialect | undefined,
  notices: Notice[],
): Layout<Row> {
  if (rows.length === 0) throw new TableError({ code: 'empty' });
  const { headerRow: chosenRow, forWorkbook } = options;
  const guess =
    chosenRow === undefined ? guessHeader(rows, options) : { headerRow: chosenRow, sure: true };
  const { headerRow } = guess;
  const header = rows.find(({ number }) => number === headerRow);
  if (!header && headerRow !== 0)
    throw new TableError({ code: 'empty-header-row', row: headerRow });
  notices.push(...headerNotices(guess, rows));

  if (header) refuseLongRow(header.cells, headerRow, forWorkbook);
  const isData = createRowFilter(header, (header ?? rows[0]).cells.length, dialect, notices);
  const keeps = (row: NumberedRow): boolean => {
    refuseLongRow(row.cells, row.number, forWorkbook);
    return isData(row);
  };
  const body = rows.filter((row) => row.number > headerRow && keeps(row));
  if (body.length === 0) throw new TableError({ code: 'header-only', row: headerRow });
  const [first] = body;
  const fill = usualFill(body);
  notices.push(...strayNotices(first, fill));

  // The table is as wide as its longest row, less the columns at the end that are wholly blank.
  const width = body.reduce(
    (widest, row) => Math.max(widest, extentOf(row)),
    extentOf(header ?? first),
  );
  refuseLargeTable(body.length, width);
  const names = header?.cells ?? Array.from({ length: width }, (_, at) => `column_${at + 1}`);
  return {
    headerRow,
    header: fitCells(names, width),
    body,
    keeps,
    finish: (last) => {
      if (last !== first) notices.push(...strayNotices(last, fill));
    },
  };
}

/** The table of a file that has been read to its end. */
export function finishTable({ header, body, finish }: Layout): Table {
  finish(body[body.length - 1]);
  return {
    header,
    rows: body.map(({ cells }) => fitCells(cells, header.length)),
    rowNumbers: body.map(({ number }) => number),
  };
}
