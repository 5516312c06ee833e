import type { Separator } from './csv/dialect.js';

/** Where something was first seen, and how often in all. */
export interface Occurrences {
  row: number;
  count: number;
}

export type CountedCode =
  /** Rows that repeat the header. They were left out. */
  | 'repeated-header'
  /** Rows with the header's names in another order. They were kept. */
  | 'reordered-header'
  /** Rows with more cells than the header. The table was widened to keep them. */
  | 'long-rows'
  /** Rows with fewer cells than the header. They were filled with blanks. */
  | 'short-rows'
  /** Rows in which a quoted cell seems to have swallowed other rows. */
  | 'swallowed-rows'
  /** Rows that the sheet hides. They were read like the others. */
  | 'hidden-rows'
  /** Numbers that have more digits than their cells show. They were read as shown. */
  | 'rounded-numbers'
  /** Formulas whose result the workbook does not hold. They were read as their own text. */
  | 'uncalculated-formulas'
  /** Merged ranges under the header. Only the first cell of each holds the value. */
  | 'merged-cells';

type Finding =
  | ({ code: CountedCode } & Occurrences)
  /** Some lines of a UTF-8 file were read as Windows-1252. */
  | { code: 'mixed-encodings' }
  /** The file was read as Windows-1252. With `doubt`, some of its letters look wrong that way. */
  | { code: 'not-unicode' }
  | { code: 'rival-separator'; separator: Separator; rival: Separator }
  | { code: 'unusual-quoting'; quoting: 'backslash' | 'single' }
  | { code: 'other-sheets'; sheet: string; others: string[] }
  /** The first row was read as data. */
  | { code: 'no-header'; row: number; cells: string[] }
  | { code: 'unsure-header'; row: number }
  /** Rows above the header were left out. `cells` are those of the first. */
  | { code: 'title-rows'; count: number; cells: string[] }
  /** A row that was kept, but may be a total, a heading, units or a note. */
  | { code: 'stray-row'; row: number; cells: string[] };

/** Something about the reading that the user should know or, with `doubt`, should check. */
export type Notice = Finding & { doubt: boolean };

const HARMLESS: readonly CountedCode[] = ['repeated-header', 'short-rows', 'hidden-rows'];

/** Counts one more occurrence in the notice of this code, which is added if it is the first. */
export function countNotice(notices: Notice[], code: CountedCode, row: number): void {
  const known = notices.find((notice) => notice.code === code);
  if (known && 'count' in known) known.count++;
  else notices.push({ code, row, count: 1, doubt: !HARMLESS.includes(code) });
}
