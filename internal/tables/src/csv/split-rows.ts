import Papa from 'papaparse';
import { isFilled } from '../layout/cells.js';
import { MAX_ROWS, SPARE_ROWS, tooLarge } from '../limits.js';
import type { Dialect } from './dialect.js';
import type { NumberedRow } from '../types.js';
import { quoteOf, standardize } from './quoting.js';

/** Papa Parse needs a delimiter even for one column, and ASCII's unit separator is not text. */
const NO_DELIMITER = '\x1f';

export interface Split {
  /** The rows that hold anything, up to the first broken one. */
  rows: NumberedRow[];
  /** The number of the row that is broken, or else of the one after the last line end. */
  nextRow: number;
  /** The text from the first row with a quote that never closes properly, if there is one. */
  broken: string | undefined;
}

function skipLines(text: string, count: number): string {
  const lineEnd = /\r\n?|\n/g;
  for (let line = 0; line < count; line++) lineEnd.exec(text);
  return text.slice(lineEnd.lastIndex);
}

export function splitRows(text: string, dialect: Dialect, firstRow = 1): Split {
  const delimiter = dialect.separator === 'none' ? NO_DELIMITER : dialect.separator;
  const standard = standardize(text, delimiter, dialect);
  const split: Split = { rows: [], nextRow: firstRow, broken: undefined };
  let number = firstRow;
  let rowStart = 0;
  Papa.parse<string[]>(standard, {
    delimiter,
    newline: '\n',
    quoteChar: quoteOf(dialect.quoting),
    escapeChar: quoteOf(dialect.quoting),
    // The fast mode splits the whole text into lines first, before any limit can stop it.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      split.nextRow = number;
      if (errors.length > 0) {
        split.broken = skipLines(text, standard.slice(0, rowStart).split(/\r\n?|\n/).length - 1);
        parser.abort();
        return;
      }
      if (cells.some(isFilled)) split.rows.push({ number, cells });
      if (split.rows.length > MAX_ROWS + SPARE_ROWS) throw tooLarge();
      number++;
      rowStart = meta.cursor;
    },
  });
  return split;
}
