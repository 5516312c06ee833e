import type { Sequence } from '../sequence/sequence.js';

/** Checked inputs, all strings or all lists. One that is `undefined` is skipped. */
type Texts = readonly (Sequence | undefined)[];

/** One query against many texts. */
export interface ScanJob {
  readonly query: Sequence;
  readonly texts: Texts;
  /** The worst score that can still matter. It tightens as scores are offered. */
  readonly cutoff: () => number;
  /** Takes a text's exact score. Texts may come in any order, and those past the cut-off need not. */
  readonly offer: (score: number, index: number) => void;
  /** Scores and offers a text that the kernel cannot take, by the scorer's own `compare`. */
  readonly compareAt: (index: number) => void;
}

/** Every row against every column. */
export interface MatrixJob {
  readonly rows: Texts;
  readonly columns: Texts;
  readonly cutoff: number;
  /** Row by row. Every cell starts as what a pair past the cut-off gets. */
  readonly scores: Float32Array;
  /** Fills a cell that the kernel cannot take, by the scorer's own `compare`. */
  readonly compareAt: (row: number, column: number) => void;
}

/**
 * Kernels of a scorer's own for many pairs at once. Each either does the whole job and gives `true`,
 * or does nothing and gives `false`. A scorer with a metric needs none, as the metric has them.
 */
export interface BatchKernels {
  /** Serves `search` and `bestMatch`, and `scoreMatrix` row by row if `matrix` does not. */
  readonly scan?: (job: ScanJob) => boolean;
  readonly matrix?: (job: MatrixJob) => boolean;
}
