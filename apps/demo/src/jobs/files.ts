import type { RecordPair } from '@stringent/record-match';
import {
  downloadRows,
  matchedRows,
  openAnswerSheet,
  passwordRows,
  readAnswerTable,
  unmatchedRows,
  type AnswerSheet,
  type Download,
  type DownloadOptions,
  type IssuedPassword,
  type NumberedList,
  type SheetEntry,
} from '@stringent/review';
import { labelColumns, writeCsv, writeXlsx, type CsvOptions } from '@stringent/tables';
import { readBytes } from './open-list.js';
import { unpack, unpackTyped, type PackedTable } from './packed-table.js';
import type { Pairing } from './search.js';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export type Contents =
  | ({ type: 'cleaned' } & DownloadOptions)
  | { type: 'passwords'; columns: readonly number[]; passwords: readonly IssuedPassword[] }
  | { type: 'matched' | 'left' | 'right'; pairs: readonly RecordPair[] }
  | {
      type: 'answers';
      entries: readonly SheetEntry[];
      columns: readonly Pairing[];
      /** An opened file, whose answers about rows that are gone are kept. */
      earlier: NumberedList | undefined;
    };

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
      return openAnswerSheet(lists, contents.earlier).write(contents.entries, columns, 'unfit');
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
}

export interface OpenedAnswers extends Pick<AnswerSheet, 'given' | 'unfit'> {
  table: NumberedList | undefined;
}

export async function readAnswers({ tables, file }: AnswersRequest): Promise<OpenedAnswers> {
  const table = await readAnswerTable(await readBytes(file));
  const { given, unfit } = openAnswerSheet(tables.map(unpack), table);
  return { given, unfit, table };
}
