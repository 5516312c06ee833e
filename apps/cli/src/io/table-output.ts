import { extname } from 'node:path';
import { createCsvWriter, refuseLargeTable, textOf, writeXlsx, type Cell } from '@stringent/tables';
import { about, messageOf } from './errors.js';
import { counted, report } from './report.js';
import { isStandardOutput, openSink, type Sink, type SinkOptions } from './sink.js';

/** The first row written is the header. */
export interface TableOutput {
  write(rows: readonly (readonly Cell[])[]): Promise<void>;
  finish(): Promise<void>;
}

export interface TableOutputOptions extends SinkOptions {
  raw?: boolean | undefined;
  /** The column of passwords, inside which the guard against formulas changes nothing. */
  exactColumn?: number | undefined;
  /** Whether to keep quiet about the guard, in a file that is there to be read back. */
  isQuiet?: boolean;
}

/** A CSV file under one of these names would mislead whatever opens it. */
const OTHER_FORMATS = ['.xls', '.xlsb', '.xlsm', '.ods', '.numbers', '.json', '.parquet', '.gz'];

/** Far below the longest string that JavaScript can make. */
const CHARACTERS_A_WRITE = 2 ** 20;

export function isWorkbook(path = ''): boolean {
  return extname(path).toLowerCase() === '.xlsx';
}

/** Refuses a result that is too large for its file, so that no work is spent on it. */
export function checkSize(path: string, rowCount: number, columnCount: number): void {
  try {
    if (isWorkbook(path)) refuseLargeTable(rowCount, columnCount);
  } catch (error) {
    throw about(path, `${messageOf(error)} Write a .csv file instead.`);
  }
}

function toWorkbook(sink: Sink, path: string): TableOutput {
  const held: (readonly Cell[])[] = [];
  return {
    write(rows) {
      for (const row of rows) held.push(row);
      return Promise.resolve().then(() => checkSize(path, held.length - 1, held[0].length));
    },
    async finish() {
      const bytes = await writeXlsx(held[0].map(textOf), held.slice(1)).catch((error: unknown) => {
        throw about(path, error);
      });
      await sink.write(bytes);
      await sink.finish();
    },
  };
}

/** Writes CSV, or what the file's extension asks for. */
export async function openTableOutput(
  path: string | undefined,
  options: TableOutputOptions,
): Promise<TableOutput> {
  const extension = extname(path ?? '').toLowerCase();
  if (OTHER_FORMATS.includes(extension)) {
    throw new Error(`Cannot write ${extension} files. End the name in .csv, .tsv or .xlsx.`);
  }
  const sink = await openSink(path, options);
  if (isWorkbook(path)) return toWorkbook(sink, path ?? '');
  const writer = createCsvWriter({
    separator: extension === '.tsv' ? '\t' : ',',
    plain: options.raw,
    exactColumn: options.exactColumn,
    forPipe: isStandardOutput(path),
  });
  return {
    async write(rows) {
      let start = 0;
      let characters = 0;
      for (const [row, cells] of rows.entries()) {
        for (const cell of cells) characters += textOf(cell).length + 1;
        if (characters < CHARACTERS_A_WRITE && row < rows.length - 1) continue;
        await sink.write(writer.write(rows.slice(start, row + 1)));
        start = row + 1;
        characters = 0;
      }
    },
    async finish() {
      await sink.finish();
      if (writer.guardedCells === 0 || options.isQuiet) return;
      const cells = counted(writer.guardedCells, 'cell');
      report(
        'note',
        `Put an apostrophe in ${cells} that a spreadsheet could run as a formula. --raw turns this off.`,
      );
    },
  };
}
