import type { MatrixJob } from '../../kernels/batch-kernels.js';
import { fitsLanes, jaroInLanes } from '../../kernels/jaro/lanes.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { weightedJaro, type JaroKernel } from './weighted-jaro.js';

/** With a shorter query, the count filter drops a text sooner than it could be copied. */
const SCAN_MIN_LENGTH = 16;

/** In a smaller matrix, most lanes would be empty, or loading them would be most of the work. */
const LANES_MIN_PATTERNS = 24;
const LANES_MIN_TEXTS = 3;

/** Fills the cells of the texts that are empty, or too long for the lanes. */
function fillRest(kernel: JaroKernel, { rows, columns, cutoff, scores }: MatrixJob): void {
  const all = columns.flatMap((text, column) => (text === undefined ? [] : { column, text }));
  const unfit = all.filter(({ text }) => !fitsLanes(text));
  rows.forEach((text, row) => {
    if (text === undefined) return;
    for (const other of fitsLanes(text) ? unfit : all) {
      scores[row * columns.length + other.column] = weightedJaro(kernel, text, other.text, cutoff);
    }
  });
}

/** The similarity is symmetric, so the side with more texts goes into the lanes. */
function fillByLanes({ weight, halves }: JaroKernel, job: MatrixJob): boolean {
  const rows = { texts: job.rows, stride: job.columns.length };
  const columns = { texts: job.columns, stride: 1 };
  const [patterns, texts] =
    job.rows.length > job.columns.length ? [rows, columns] : [columns, rows];
  if (patterns.texts.length < LANES_MIN_PATTERNS || texts.texts.length < LANES_MIN_TEXTS) {
    return false;
  }
  return jaroInLanes({ patterns, texts, weight, halves, cutoff: job.cutoff, scores: job.scores });
}

/** How searches and joins score by Jaro or Jaro-Winkler. Each scorer adds its own bounds. */
export function bindJaro(kernel: JaroKernel): BoundScorer<Sequence> {
  return {
    compare: (a, b, minSimilarity) => weightedJaro(kernel, a, b, minSimilarity),
    batch: (job) =>
      (typeof job.queries !== 'string' || job.queries.length >= SCAN_MIN_LENGTH) &&
      scoreInBatches(kernel, job),
    matrix(job) {
      if (!fillByLanes(kernel, job)) return false;
      fillRest(kernel, job);
      return true;
    },
  };
}
