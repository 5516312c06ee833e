import { findNameColumns, whoseName } from '@stringent/passwords';
import { restoreDownload, type List, type Restored } from '@stringent/review';
import { readTable, type ChosenFormat, type Reading } from '@stringent/tables';
import { packTable, type PackedTable } from './packed-table.js';

const MAX_MEGABYTES = 50;

/** More columns than this do not fit a screen, so names go first and what never varies last. */
const MAX_COLUMNS_IN_ORDER = 8;

/** In a shorter list, a column may have one value throughout by chance. */
const MIN_ROWS_TO_SKIP_COLUMNS = 20;

export interface Source {
  file: File;
  chosen: ChosenFormat;
}

export interface Columns {
  /** Those that hold anything, in the order in which the page shows them. */
  filled: number[];
  /** Those of `filled` that help to tell people apart, for the review. */
  telling: number[];
  /** Those by which the page calls a person. */
  calling: number[];
  /** Those that may hold a name, which a password must avoid. */
  names: number[];
}

export interface OpenedList extends Omit<Reading, 'table'> {
  table: PackedTable;
  columns: Columns;
  /** What the file brought back, if it is one of the page's own downloads. */
  restored: Omit<Restored, 'list'> | undefined;
}

function surveyColumns(list: List): Columns {
  const { header, rows } = list;
  const filled = [...header.keys()].filter((at) => rows.some((cells) => cells[at].trim() !== ''));
  const names = findNameColumns(list);
  const own = filled.filter((column) => whoseName(header[column]) === '');
  const calling = own.length > 0 ? own : names.slice(0, 1);
  if (filled.length <= MAX_COLUMNS_IN_ORDER) return { filled, telling: filled, calling, names };

  const varying = filled.filter((at) => rows.some((cells) => cells[at] !== rows[0][at]));
  const ordered = [...new Set([...calling, ...varying, ...filled])];
  const telling =
    rows.length < MIN_ROWS_TO_SKIP_COLUMNS ? ordered : [...new Set([...calling, ...varying])];
  return { filled: ordered, telling, calling, names };
}

async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new Error(
      `This file is over ${MAX_MEGABYTES} MB, the most that this page opens. Remove the columns that you do not need, or split the list.`,
    );
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error('This is a folder, or a file that has since moved or changed. Open it again.');
  });
  return new Uint8Array(buffer);
}

export async function openList({ file, chosen }: Source): Promise<OpenedList> {
  const { table, format, notices } = await readTable(await readBytes(file), {
    ...chosen,
    headings: ['duplicate_group'],
  });
  const restored = restoreDownload(table, { guarded: format.kind === 'csv' });
  const list = restored?.list ?? table;
  return {
    table: packTable({ ...list, rowNumbers: table.rowNumbers }),
    format,
    notices,
    columns: surveyColumns(list),
    restored: restored && { decisions: restored.decisions, passwords: restored.passwords },
  };
}
