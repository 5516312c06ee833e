import { runScan, scanWithOwnKernel } from '../scan/choose-scan.js';
import { createScanner, type Scanner } from '../scan/scanner.js';
import { nameCell, setCell, type Matrix } from './matrix.js';

/** The scanner of one row, or of one column if the scorer is symmetric. */
function scannerOf(matrix: Matrix, line: number, isColumn: boolean): Scanner | undefined {
  const { rows, columns, scoring, maxCost } = matrix;
  const query = isColumn ? columns[line] : rows[line];
  if (query === undefined) return undefined;
  const results = {
    maxCost: () => maxCost,
    admits: (cost: number) => cost <= maxCost,
    offer(cost: number, index: number): boolean {
      setCell(matrix, isColumn ? index : line, isColumn ? line : index, cost);
      return false;
    },
  };
  return createScanner(query, isColumn ? rows : columns, scoring, results, (error, index) =>
    isColumn ? nameCell(error, index, line) : nameCell(error, line, index),
  );
}

/** For a metric: one scan for each text of the shorter side. */
export function fillByScans(matrix: Matrix): void {
  const { rows, columns } = matrix;
  for (let line = 0; line < Math.min(rows.length, columns.length); line++) {
    const scanner = scannerOf(matrix, line, columns.length < rows.length);
    if (scanner) runScan(scanner);
  }
}

/** Fills each row that the scorer's own scan takes, and gives the rows with those left out. */
export function fillByOwnScans(matrix: Matrix): Matrix['rows'] {
  if (!matrix.scoring.bound.batch) return matrix.rows;
  return matrix.rows.map((text, row) => {
    const scanner = scannerOf(matrix, row, false);
    return scanner && scanWithOwnKernel(scanner) ? undefined : text;
  });
}
