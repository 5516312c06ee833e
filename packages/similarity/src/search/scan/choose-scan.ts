// The one place that chooses how a query passes over texts. The first row that can run wins:
//
// | Scorer and query                               | Scan                             |
// | ---------------------------------------------- | -------------------------------- |
// | A scorer with a scan of its own                | That scan                        |
// | A metric, and a string of 22 to 512 units      | Batches in WebAssembly           |
// | A scorer with a bound, and up to 32 characters | A count filter                   |
// | Anything else, or only a few texts             | The scorer, pair by pair         |

import { hasKernels } from '../../kernels/metric.js';
import { scanInBatches } from './scan-in-batches.js';
import { scanWithFilter } from './scan-with-filter.js';
import type { Scanner } from './scanner.js';

/** For fewer, setting up a kernel takes longer than scoring them all. */
const MIN_TEXTS = 48;

/** With a shorter query, the count filter drops a text sooner than it could be copied. */
const BATCH_MIN_LENGTH = 22;

/** Runs the scorer's own scan, and tells whether it had one that could run. */
export function scanWithOwnKernel(scanner: Scanner): boolean {
  const { query, texts, maxCost, offer, compareAt } = scanner;
  const { bound, sign } = scanner.scoring;
  if (!bound.batch || typeof query !== 'string') return false;
  return bound.batch({
    queries: query,
    texts,
    cutoffAt: () => sign * maxCost(),
    offer: (score, index) => offer(sign * score, index),
    compareAt,
  });
}

export function runScan(scanner: Scanner): void {
  const { query, texts } = scanner;
  const { metric } = scanner.scoring;
  if (scanWithOwnKernel(scanner)) return;
  if (texts.length >= MIN_TEXTS) {
    const isBatched = hasKernels(metric) && query.length >= BATCH_MIN_LENGTH;
    if (isBatched && scanInBatches(scanner, metric)) return;
    if (scanWithFilter(scanner)) return;
  }
  for (let index = 0; index < texts.length; index++) {
    if (texts[index] !== undefined) scanner.compareAt(index);
  }
}
