// The one place that chooses how a matrix is filled. Each row goes to the first way that takes it:
//
// | Scorer and shape                           | Way                                        |
// | ------------------------------------------ | ------------------------------------------ |
// | A scorer with a matrix or a scan of its own | That kernel                               |
// | A metric, with up to 4 rows or columns     | A scan for each of those                   |
// | A metric, and rows of up to 512 characters | SIMD lanes                                 |
// | Anything else                              | One JavaScript word, or the scorer         |

import { hasKernels } from '../../kernels/metric.js';
import { createAlphabet, symbolCount } from '../../sequence/alphabet.js';
import type { Sequence } from '../../sequence/sequence.js';
import {
  createBuckets,
  mayHoldPairs,
  spanAt,
  type LengthBucket,
} from '../buckets/length-buckets.js';
import { costAt, createProbe, loadQuery, type Probe } from '../buckets/probe.js';
import { toProfiles } from '../options/scoring.js';
import type { Texts } from '../options/texts.js';
import { runScan, scanWithOwnKernel } from '../scan/choose-scan.js';
import { createScanner, type Scanner } from '../scan/scanner.js';
import { fillByLanes } from './fill-by-lanes.js';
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
function fillByScans(matrix: Matrix): void {
  const { rows, columns } = matrix;
  for (let line = 0; line < Math.min(rows.length, columns.length); line++) {
    const scanner = scannerOf(matrix, line, columns.length < rows.length);
    if (scanner) runScan(scanner);
  }
}

/** Fills each row that the scorer's own scan takes, and gives the rows with those left out. */
function fillByOwnScans(matrix: Matrix): Matrix['rows'] {
  if (!matrix.scoring.bound.batch) return matrix.rows;
  return matrix.rows.map((text, row) => {
    const scanner = scannerOf(matrix, row, false);
    return scanner && scanWithOwnKernel(scanner) ? undefined : text;
  });
}

/** With no more rows or columns than this, turning the other side into symbols is most of the work. */
const THIN = 4;

function fillRow(matrix: Matrix, row: number, probe: Probe, columns: LengthBucket): void {
  const { scores, maxCost, scoring } = matrix;
  const { ids } = columns;
  const rowStart = row * matrix.columns.length;
  let position = 0;
  try {
    for (; position < ids.length; position++) {
      const cost = costAt(probe, columns, position, maxCost);
      if (cost <= maxCost) scores[rowStart + ids[position]] = scoring.sign * cost;
    }
  } catch (error) {
    throw nameCell(error, row, ids[position]);
  }
}

/** Loops over texts of one length are well predicted, and the cut-off skips whole buckets. */
function fillByBuckets(matrix: Matrix, rowTexts: Texts): void {
  const { scoring, maxCost } = matrix;
  const alphabet = createAlphabet();
  const allRows = createBuckets(rowTexts, alphabet);
  if (allRows.length === 0) return;
  const allColumns = createBuckets(matrix.columns, alphabet);
  const rowsLeft = hasKernels(scoring.metric)
    ? fillByLanes(matrix, scoring.metric, allRows, allColumns, symbolCount(alphabet))
    : allRows;
  if (rowsLeft.length === 0) return;

  const probe = createProbe(scoring, alphabet, toProfiles(matrix.columns, scoring));
  for (const rows of rowsLeft) {
    const partners = allColumns.filter((columns) => mayHoldPairs(scoring, maxCost, rows, columns));
    rows.ids.forEach((row, position) => {
      loadQuery(probe, spanAt(rows, position), scoring.profile(rowTexts[row] as Sequence));
      for (const columns of partners) fillRow(matrix, row, probe, columns);
    });
  }
}

export function fillMatrix(matrix: Matrix): void {
  const { rows, columns, scores, scoring } = matrix;
  const cutoff = scoring.sign * matrix.maxCost;
  if (scoring.bound.matrix?.({ rows, columns, cutoff, scores })) return;
  if (hasKernels(scoring.metric) && Math.min(rows.length, columns.length) <= THIN) {
    fillByScans(matrix);
  } else {
    fillByBuckets(matrix, fillByOwnScans(matrix));
  }
}
