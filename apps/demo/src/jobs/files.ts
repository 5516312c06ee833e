import type { RecordPair } from '@stringent/record-match';
import {
  downloadRows,
  matchedRows,
  openAnswerSheet,
  passwordRows,
  unmatchedRows,
  type AnswerSheet,
  type Download,
  type DownloadOptions,
  type IssuedPassword,
  type SheetEntry,
} from '@stringent/review';
import { labelColumns, readTable, writeCsv, writeXlsx, type CsvOptions } from '@stringent/tables';
import { readBytes } from './open-list.js';
import { unpack, unpackTyped, type PackedTable } from './packed-table.js';
import type { Pairing } from './search.js';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export type Contents =
  | ({ type: 'cleaned' } & DownloadOptions)
  | { type: 'passwords'; columns: readonly number[]; passwords: readonly IssuedPassword[] }
  | { type: 'matched' | 'left' | 'right'; pairs: readonly RecordPair[] }
  | { type: 'answers'; entries: readonly SheetEntry[]; columns: readonly Pairing[] };

export interface WriteRequest {
  tables: readonly PackedTable[];
  contents: Contents;
  /** Without these, the file is a workbook. */
  csv: CsvOptions | undefined;
}

export interface Written {
  blob: Blob;
  guardedCells: number;
}

function listRows({ tables, contents }: WriteRequest): Download {
  const lists = tables.map(unpackTyped);
  const [left, right = left] = lists;
  switch (contents.type) {
    case 'cleaned':
      return downloadRows(left, contents);
    case 'passwords':
      return passwordRows(left, contents.columns, contents.passwords);
    case 'matched': {
      const { header, rows } = matchedRows(left, right, contents.pairs);
      return { header, rows: contents.pairs.map((pair) => rows[pair.left]) };
    }
    case 'left':
    case 'right':
      return unmatchedRows(contents.type === 'left' ? left : right, contents.type, contents.pairs);
    case 'answers': {
      const [lefts, rights] = [left, right].map(({ header }) => labelColumns(header));
      const columns = contents.columns.map((pair) => ({
        left: lefts[pair.left],
        right: rights[pair.right],
      }));
      return openAnswerSheet(lists).write(contents.entries, columns);
    }
  }
}

export async function writeFile(request: WriteRequest): Promise<Written> {
  const { contents, csv } = request;
  const { header, rows } = listRows(request);
  if (!csv) {
    const blob = new Blob([await writeXlsx(header, rows)], { type: XLSX_TYPE });
    return { blob, guardedCells: 0 };
  }
  const hasPasswords = 'passwords' in contents && Boolean(contents.passwords?.length);
  const exactColumn = hasPasswords ? header.lastIndexOf('password') : undefined;
  const { text, guardedCells } = writeCsv(header, rows, { ...csv, exactColumn });
  return { blob: new Blob([text], { type: 'text/csv;charset=utf-8' }), guardedCells };
}

export interface AnswersRequest {
  tables: readonly PackedTable[];
  file: File;
  oneToOne: boolean | undefined;
}

export async function readAnswers({
  tables,
  file,
  oneToOne,
}: AnswersRequest): Promise<Pick<AnswerSheet, 'answers' | 'fitting' | 'unfit'>> {
  const { table } = await readTable(await readBytes(file), { headings: ['pair', 'same'] });
  const { answers, fitting, unfit } = openAnswerSheet(tables.map(unpack), table, { oneToOne });
  return { answers, fitting, unfit };
}
