import type { NumberedRow } from '../types.js';

export function isFilled(cell: string): boolean {
  return /\S/.test(cell);
}

export function countFilled({ cells }: NumberedRow): number {
  return cells.filter(isFilled).length;
}

/** How many cells a row has, less the blank ones at its end. */
export function extentOf({ cells }: NumberedRow): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** Pads a row with blanks, or drops blanks from its end. */
export function fitCells<Cell>(cells: (Cell | string)[], width: number): (Cell | string)[] {
  return cells.length === width ? cells : Array.from({ length: width }, (_, at) => cells[at] ?? '');
}

export const comparable = (cell = ''): string => cell.trim().toLowerCase();

export function hasHeading(cells: readonly string[], headings: readonly string[]): boolean {
  const names = cells.map(comparable);
  return headings.some((heading) => names.includes(comparable(heading)));
}

/** Whether two rows have the same cells, apart from case and the spaces around them. */
export function isCopy(row: NumberedRow, original: NumberedRow): boolean {
  return (
    original.cells.every((cell, at) => comparable(cell) === comparable(row.cells[at])) &&
    extentOf(row) === extentOf(original)
  );
}
