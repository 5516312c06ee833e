import type { List } from '@stringent/review';
import type { TypedCell } from '@stringent/tables';

/**
 * A table as one string and the offsets of its cells. Copying half a million small strings between
 * threads freezes the page; copying one long string does not.
 */
export interface PackedTable {
  header: readonly string[];
  text: string;
  /** Where each cell starts, row by row, and then where the last one ends. */
  offsets: Uint32Array;
  rowNumbers: Uint32Array;
  /** Of a workbook, the JSON of its typed rows, with 0 for a cell that is only text. */
  types: string | undefined;
}

export interface NumberedTable extends List {
  rowNumbers: ArrayLike<number>;
}

export function packTable({ header, rows, typedRows, rowNumbers }: NumberedTable): PackedTable {
  const offsets = new Uint32Array(rows.length * header.length + 1);
  let index = 0;
  for (const cells of rows) {
    for (const cell of cells) {
      offsets[index + 1] = offsets[index] + cell.length;
      index++;
    }
  }
  const text = rows.map((cells) => cells.join('')).join('');
  const typed = typedRows?.map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? 0 : cell)),
  );
  const types = typed && JSON.stringify(typed);
  return { header, text, offsets, rowNumbers: Uint32Array.from(rowNumbers), types };
}

export function countRows(table: PackedTable): number {
  return table.rowNumbers.length;
}

export function cellAt(
  { header, text, offsets }: PackedTable,
  row: number,
  column: number,
): string {
  const at = row * header.length + column;
  return text.slice(offsets[at], offsets[at + 1]);
}

export function rowAt(table: PackedTable, row: number): string[] {
  return table.header.map((_, column) => cellAt(table, row, column));
}

export function unpack(table: PackedTable): NumberedTable {
  const { header, rowNumbers } = table;
  return { header, rows: Array.from(rowNumbers, (_, row) => rowAt(table, row)), rowNumbers };
}

/** With a workbook's numbers and dates as such, to be written again. */
export function unpackTyped(table: PackedTable): NumberedTable {
  const list = unpack(table);
  if (table.types === undefined) return list;
  const typedRows = (JSON.parse(table.types) as (TypedCell | 0)[][]).map((cells, row) =>
    cells.map((cell, column) => (cell === 0 ? list.rows[row][column] : cell)),
  );
  return { ...list, typedRows };
}
