import { findNameColumns, whoseName } from '@stringent/passwords';
import { dedupeRecords, type RecordKind } from '@stringent/record-match';
import { restoreDownload, toRecords, type List, type Restored } from '@stringent/review';
import { labelColumns, readTable, type ChosenFormat, type Reading } from '@stringent/tables';
import { packTable, type PackedTable } from './packed-table.js';

const MAX_MEGABYTES = 50;

/** More columns than this do not fit a screen, so names go first and what never varies last. */
const MAX_COLUMNS_IN_ORDER = 8;

/** In a shorter list, a column may have one value throughout by chance. */
const MIN_ROWS_TO_SKIP_COLUMNS = 20;

/** Enough rows for the matcher to tell what a list holds, and few enough to take no time. */
const SAMPLE_SIZE = 200;

export interface Source {
  file: File;
  chosen: ChosenFormat;
  /** Whether to bring back the work in one of the page's downloads, rather than read it as it is. */
  restores: boolean;
}

export interface Columns {
  /** Those that hold anything, in the order in which the page shows them. */
  filled: number[];
  /** Those of `filled` that help to tell rows apart, for the review. */
  telling: number[];
  /** Those that the matcher would compare by itself. */
  compared: number[];
  /** Those by which the page calls a row. */
  calling: number[];
  /** Those that may hold a name, which a password must avoid. */
  names: number[];
}

export interface OpenedList extends Omit<Reading, 'table'> {
  table: PackedTable;
  kind: RecordKind;
  columns: Columns;
  /** What the file brought back, if it is one of the page's own downloads. */
  restored: Omit<Restored, 'list'> | undefined;
}

function survey(list: List): Pick<OpenedList, 'kind' | 'columns'> {
  const { header, rows } = list;
  const step = Math.ceil(rows.length / SAMPLE_SIZE);
  const sample = rows.filter((_, row) => row % step === 0);
  const { kind, columns } = dedupeRecords(toRecords({ header, rows: sample }));
  const labels = labelColumns(header);
  const compared = columns.map(({ left }) => labels.indexOf(left));
  return { kind, columns: surveyColumns(list, compared) };
}

function surveyColumns(list: List, compared: number[]): Columns {
  const { header, rows } = list;
  const filled = [...header.keys()].filter((at) => rows.some((cells) => cells[at].trim() !== ''));
  const names = findNameColumns(list);
  const own = filled.filter((column) => whoseName(header[column]) === '');
  const others = [...names.filter((column) => compared.includes(column)), ...names, ...filled];
  const calling = own.length > 0 ? own : others.slice(0, 1);
  const found = { compared, calling, names };
  if (filled.length <= MAX_COLUMNS_IN_ORDER) return { ...found, filled, telling: filled };

  const varying = filled.filter((at) => rows.some((cells) => cells[at] !== rows[0][at]));
  const ordered = [...new Set([...calling, ...varying, ...filled])];
  const telling =
    rows.length < MIN_ROWS_TO_SKIP_COLUMNS ? ordered : [...new Set([...calling, ...varying])];
  return { ...found, filled: ordered, telling };
}

export async function readBytes(file: File): Promise<Uint8Array> {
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

export async function openList({ file, chosen, restores }: Source): Promise<OpenedList> {
  const { table, format, notices } = await readTable(await readBytes(file), {
    ...chosen,
    headings: ['duplicate_group'],
  });
  // Only a guarded file has the mark, so the apostrophes in a plain one are the list's own.
  const guarded = format.kind === 'csv' && format.byteOrderMark;
  const { list, ...restored } = (restores && restoreDownload(table, { guarded })) || {
    list: table,
  };
  return {
    table: packTable({ ...list, rowNumbers: table.rowNumbers }),
    format,
    notices,
    ...survey(list),
    restored: 'decisions' in restored ? restored : undefined,
  };
}
