import type { Cell } from '@stringent/tables';

/** A table. Everywhere in this library, a row is named by its index in `rows`. */
export interface List {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Of a workbook, the same rows with their numbers and dates as such, to be written again. */
  readonly typedRows?: readonly (readonly Cell[])[] | undefined;
}

/** Gives a row's cells, so that a caller need not hold every row as strings. */
export type RowAt = (row: number) => readonly string[];

/** The number of cells that are not blank. */
export function countFilled(cells: readonly string[]): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}

/** Whether a cell only stands in for a value, as `n/a`, `tbc` and `?` do. */
export function isPlaceholder(cell: string): boolean {
  return /^(n\/?a|k\.? ?a\.?|none|null|unknown|pending|todo|tb[acd]|[-?.]*)$/i.test(cell.trim());
}

/** The rows that have each key, in the order of their first rows. */
export function groupRows<Key>(
  rows: Iterable<number>,
  keysOf: (row: number) => Iterable<Key>,
): number[][] {
  const groups = new Map<Key, number[]>();
  for (const row of rows) {
    for (const key of keysOf(row)) {
      if (groups.get(key)?.push(row) === undefined) groups.set(key, [row]);
    }
  }
  return [...groups.values()];
}
