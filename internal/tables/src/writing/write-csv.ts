import Papa from 'papaparse';
import { textOf, type Cell } from '../cell.js';
import type { Rows } from '../types.js';
import { guardFormula, guardStart, type WrittenSeparator } from './formula-guard.js';

export interface CsvOptions {
  /** A comma unless given. */
  separator?: WrittenSeparator | undefined;
  /** Writes each cell as it is, with no guard and no byte order mark, for a program to import. */
  plain?: boolean | undefined;
  /** A column, such as one of passwords, in whose cells an apostrophe may go only at the start. */
  exactColumn?: number | undefined;
  /** Writes what Unix tools expect: no byte order mark, and `\n` at the end of each line. */
  forPipe?: boolean | undefined;
}

export interface CsvWriter {
  /** The lines of these rows. The first call starts the file, so it should begin with the header. */
  write: (rows: Rows) => string;
  /** How many cells the guard against formulas has changed so far. */
  readonly guardedCells: number;
}

/** Without it, Excel reads UTF-8 as the system's older encoding. */
const BYTE_ORDER_MARK = '\ufeff';

/** Writes a CSV file a batch of rows at a time. */
export function createCsvWriter({
  separator = ',',
  plain,
  exactColumn,
  forPipe,
}: CsvOptions = {}): CsvWriter {
  let guardedCells = 0;
  let start = plain || forPipe ? '' : BYTE_ORDER_MARK;
  const newline = forPipe ? '\n' : '\r\n';
  const guard = (cell: Cell, column: number): string => {
    const text = textOf(cell);
    const guarded = column === exactColumn ? guardStart(text) : guardFormula(text, separator);
    if (guarded !== text) guardedCells++;
    return guarded;
  };
  return {
    write(rows) {
      if (rows.length === 0) return '';
      const lines = Papa.unparse(
        rows.map((cells) => cells.map(plain ? textOf : guard)),
        {
          delimiter: separator,
          newline,
          // Some programs split on all three at once, which could start a new cell with a formula.
          quotes: (cell: string) => /[,;\t]/.test(cell),
        },
      );
      const text = `${start}${lines}${newline}`;
      start = '';
      return text;
    },
    get guardedCells() {
      return guardedCells;
    },
  };
}

/** Writes a whole CSV file, and says how many cells the guard against formulas changed. */
export function writeCsv(
  header: readonly Cell[],
  rows: Rows,
  options?: CsvOptions,
): { text: string; guardedCells: number } {
  const writer = createCsvWriter(options);
  const text = writer.write([header]) + writer.write(rows);
  return { text, guardedCells: writer.guardedCells };
}
