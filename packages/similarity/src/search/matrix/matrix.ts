import { namePair } from '../options/name-pair.js';
import type { Scoring } from '../options/scoring.js';
import type { Texts } from '../options/texts.js';

/** A matrix being filled in. */
export interface Matrix {
  readonly rows: Texts;
  readonly columns: Texts;
  readonly scores: Float32Array;
  readonly scoring: Scoring;
  readonly maxCost: number;
  /** What a cell starts as, and stays if it is skipped or past the cut-off. */
  readonly blank: number;
}

export function createMatrix(
  rows: Texts,
  columns: Texts,
  scoring: Scoring,
  maxCost: number,
): Matrix {
  const blank = scoring.kind === 'distance' ? Infinity : 0;
  const scores = new Float32Array(rows.length * columns.length).fill(blank);
  return { rows, columns, scores, scoring, maxCost, blank };
}

export function setCell(matrix: Matrix, row: number, column: number, cost: number): void {
  if (cost > matrix.maxCost) return;
  matrix.scores[row * matrix.columns.length + column] = matrix.scoring.sign * cost;
}

export function nameCell(error: unknown, row: number, column: number): unknown {
  return namePair(error, { argument: 'rows', index: row }, { argument: 'columns', index: column });
}
