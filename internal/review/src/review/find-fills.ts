import { readText } from '@stringent/tables';
import type { RowAt } from '../list.js';
import type { Group } from './review.js';

/** A value that the kept row lacks, and the duplicate that has it. */
export interface Fill {
  readonly column: number;
  readonly row: number;
  readonly value: string;
}

/**
 * The values that only a group's other rows have, each from the first row that has one. A
 * placeholder such as `n/a` is no value, so it is replaced and never taken.
 */
export function findFills({ rows, keeper }: Group, rowAt: RowAt): Fill[] {
  const others = rows.filter((row) => row !== keeper).map((row) => ({ row, cells: rowAt(row) }));
  return rowAt(keeper).flatMap((cell, column) => {
    if (hasValue(cell)) return [];
    const giver = others.find(({ cells }) => hasValue(cells[column]));
    return giver ? [{ column, row: giver.row, value: giver.cells[column] }] : [];
  });
}

function hasValue(cell: string): boolean {
  return readText(cell.trim()) !== '';
}
