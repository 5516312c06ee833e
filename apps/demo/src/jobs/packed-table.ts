import type { List } from '@stringent/review';
import type { Table } from '@stringent/tables';

/**
 * A table as one string and the offsets of its cells. Copying half a million small strings between
 * threads freezes the page; copying one long string does not.
 */
export interface PackedTable {
  header: string[];
  text: string;
  /** Where each cell starts, row by row, and then where the last one ends. */
  offsets: Uint32Array;
  rowNumbers: Uint32Array;
}

export function packTable({ header, rows, rowNumbers }: Table): PackedTable {
  const offsets = new Uint32Array(rows.length * header.length + 1);
  let index = 0;
  for (const cells of rows) {
    for (const cell of cells) {
      offsets[index + 1] = offsets[index] + cell.length;
      index++;
    }
  }
  const text = rows.map((cells) => cells.join('')).join('');
  return { header, text, offsets, rowNumbers: Uint32Array.from(rowNumbers) };
}

export function countRows(table: PackedTable): number {
  return table.rowNumbers.length;
}

export function rowAt({ header, text, offsets }: PackedTable, row: number): string[] {
  const first = row * header.length;
  return header.map((_, column) =>
    text.slice(offsets[first + column], offsets[first + column + 1]),
  );
}

export function unpack(table: PackedTable): List {
  return {
    header: table.header,
    rows: Array.from(table.rowNumbers, (_, row) => rowAt(table, row)),
  };
}
