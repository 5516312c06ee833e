import type { Cell } from './cell.js';
import type { Dialect, Encoding } from './csv/dialect.js';
import type { Notice } from './notices.js';

export interface CsvFormat extends Dialect {
  kind: 'csv';
  encoding: Encoding;
  /** Whether the file starts with UTF-8's mark, as each guarded file that `writeCsv` writes does. */
  byteOrderMark: boolean;
  /** The number of the row that names the columns, or 0 if none does. */
  headerRow: number;
}

export interface XlsxFormat {
  kind: 'xlsx';
  sheet: string;
  /** The names of all the sheets that have rows. */
  sheets: string[];
  headerRow: number;
}

export type FileFormat = CsvFormat | XlsxFormat;

type Choices = Omit<CsvFormat, 'kind' | 'byteOrderMark'> & Pick<XlsxFormat, 'sheet'>;

/** The parts of a format that the user has chosen. The others are guessed. */
export type ChosenFormat = { [Part in keyof Choices]?: Choices[Part] | undefined };

export interface ReadOptions extends ChosenFormat {
  /** Names that only a header holds, of a file that the caller wrote. They settle its dialect too. */
  headings?: readonly string[] | undefined;
  /** Refuses a cell that is too long for a workbook now, before any work is spent on the table. */
  forWorkbook?: boolean | undefined;
}

/** A row with the number that a spreadsheet would show beside it. */
export interface NumberedRow {
  number: number;
  cells: string[];
}

export interface Table {
  /** The column names as they came, so they may be blank or repeated. */
  header: string[];
  /** Every row is as long as the header. */
  rows: string[][];
  /** Of a workbook, the same rows with their numbers and dates as such, to be written again. */
  typedRows?: Cell[][];
  rowNumbers: number[];
}

export interface Reading<Format = FileFormat> {
  table: Table;
  format: Format;
  notices: Notice[];
}

export type Rows = readonly (readonly Cell[])[];
