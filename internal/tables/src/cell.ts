/** A workbook's number, date or truth value, with the text that stands for it elsewhere. */
export interface TypedCell {
  readonly text: string;
  /** A date is a number of days in a workbook's usual count, in which 1 is 1 January 1900. */
  readonly value: number | boolean;
  /** The number format, such as `#,##0.00` or `dd.mm.yyyy`. */
  readonly format: string;
}

export type Cell = string | TypedCell;

export const GENERAL = 'General';

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** A cell that is a number in a workbook, and `text` in a CSV file. */
export function numberCell(value: number, text = String(value)): TypedCell {
  return { text, value, format: GENERAL };
}
