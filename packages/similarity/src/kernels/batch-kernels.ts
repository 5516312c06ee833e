import type { Sequence } from '../sequence/sequence.js';

/** Checked inputs, all strings or all lists. One that is `undefined` is skipped. */
type Texts = readonly (Sequence | undefined)[];

/** Many pairs of strings: each text with one query for all, or with the query at its own index. */
export interface BatchJob {
  readonly queries: string | Texts;
  readonly texts: Texts;
  /**
   * The worst score that can still matter for a pair with these UTF-16 lengths, or a negative number
   * if none can. It may tighten as scores are offered.
   */
  readonly cutoffAt: (index: number, queryUnits: number, textUnits: number) => number;
  /** Takes the exact score of a pair within its cut-off, in any order. A distance has its lengths. */
  readonly offer: (score: number, index: number, queryLength: number, textLength: number) => void;
  /** Scores and offers a pair that the kernel cannot take, by the scorer's own `compare`. */
  readonly compareAt: (index: number) => void;
}

/** Every row against every column. */
export interface MatrixJob {
  readonly rows: Texts;
  readonly columns: Texts;
  readonly cutoff: number;
  /** Row by row. Every cell starts as what a pair past the cut-off gets. */
  readonly scores: Float32Array;
}

/**
 * Kernels of a scorer's own for many pairs at once. Each either does the whole job and gives `true`,
 * or does nothing and gives `false`. A scorer with a metric needs none, as the metric has them.
 */
export interface BatchKernels {
  /** Serves `search`, `bestMatch` and `scorePairs`, and `scoreMatrix` row by row if `matrix` does not. */
  readonly batch?: (job: BatchJob) => boolean;
  readonly matrix?: (job: MatrixJob) => boolean;
}
