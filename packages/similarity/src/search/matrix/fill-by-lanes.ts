import type { BitParallelMetric } from '../../kernels/metric.js';
import { LANES_MAX_LENGTH, scoreInLanes } from '../../kernels/wasm/lanes.js';
import type { LengthBucket } from '../buckets/length-buckets.js';
import type { Matrix } from './matrix.js';

/** With fewer cells in all the edit tables, JavaScript is done before the lanes are set up. */
const MIN_WORK = 50_000;

/**
 * Where a row is this long and the cut-off allows only this few edits, following diagonals rejects a
 * pair sooner than the lanes can sweep it.
 */
const LONG_ROW = 128;
const FEW_EDITS = 8;

function countSymbols(buckets: readonly LengthBucket[]): number {
  return buckets.reduce((sum, { symbols }) => sum + symbols.length, 0);
}

/** A score depends on the lengths only through the greatest distance, so pairs share their lines. */
function createScoreTable(
  { scoring, maxCost, blank }: Matrix,
  metric: BitParallelMetric,
  rows: readonly LengthBucket[],
  columns: readonly LengthBucket[],
): Map<number, Float32Array> {
  // Each symbol of a row takes at most 2 off the greatest distance.
  const mostSaved = 2 * rows[rows.length - 1].length;
  const table = new Map<number, Float32Array>();
  for (const { length: rowLength } of rows) {
    for (const { length: columnLength } of columns) {
      const greatest = metric.greatestDistance(rowLength, columnLength);
      if (table.has(greatest)) continue;
      const line = new Float32Array(Math.min(greatest, mostSaved) + 1);
      for (let saved = 0; saved < line.length; saved++) {
        const cost = scoring.costOfDistance(greatest - saved, rowLength, columnLength);
        line[saved] = cost <= maxCost ? scoring.sign * cost : blank;
      }
      table.set(greatest, line);
    }
  }
  return table;
}

/** Fills the rows that suit the SIMD lanes, and gives the buckets of the rest. */
export function fillByLanes(
  matrix: Matrix,
  metric: BitParallelMetric,
  allRows: readonly LengthBucket[],
  columns: readonly LengthBucket[],
  symbolCount: number,
): readonly LengthBucket[] {
  const { scoring, maxCost, scores, blank } = matrix;
  const { maxCells = Infinity } = scoring.bound;
  const longestColumn = columns.at(-1)?.length ?? 0;
  const suitsLanes = ({ length }: LengthBucket): boolean =>
    length <= LANES_MAX_LENGTH &&
    length * longestColumn <= maxCells &&
    (length <= LONG_ROW || scoring.costOfDistance(FEW_EDITS, length, length) <= maxCost);
  const rows = allRows.filter(suitsLanes);
  if (countSymbols(rows) * countSymbols(columns) < MIN_WORK) return allRows;

  const isFilled = scoreInLanes({
    recurrence: metric.kernels.recurrence,
    rows,
    columns,
    symbolCount,
    scoreTable: createScoreTable(matrix, metric, rows, columns),
    columnLengthsFor(rowLength) {
      const passing = columns.filter(
        ({ length }) =>
          scoring.costOfDistance(Math.abs(length - rowLength), rowLength, length) <= maxCost,
      );
      return { shortest: passing.at(0)?.length ?? 0, longest: passing.at(-1)?.length ?? -1 };
    },
    scores,
    width: matrix.columns.length,
    blank,
  });
  return isFilled ? allRows.filter((bucket) => !suitsLanes(bucket)) : allRows;
}
