export { numberCell, textOf, type Cell, type TypedCell } from './cell.js';
export { decode } from './csv/decode.js';
export { readCsv } from './csv/read-csv.js';
export { labelColumns } from './label-columns.js';
export { refuseLargeTable } from './limits.js';
export type { Notice } from './notices.js';
export { isBinary } from './other-formats.js';
export { readTable, streamTable, type TableStream } from './read-table.js';
export { TableError, type OtherFormat, type Refusal } from './table-error.js';
export type { Encoding, Quoting, Separator } from './csv/dialect.js';
export type {
  ChosenFormat,
  CsvFormat,
  FileFormat,
  Reading,
  ReadOptions,
  Table,
  XlsxFormat,
} from './types.js';
export { unguardFormula } from './writing/formula-guard.js';
export { survivesSpreadsheet } from './writing/survives-spreadsheet.js';
export { createCsvWriter, writeCsv, type CsvOptions, type CsvWriter } from './writing/write-csv.js';
export { writeXlsx } from './writing/write-xlsx.js';
