// The one place that chooses how a query passes over texts. The first row that can run wins:
//
// | Scorer and query                               | Scan                             |
// | ---------------------------------------------- | -------------------------------- |
// | A scorer with a scan of its own                | That scan                        |
// | A metric, and a string of 22 to 512 units      | Batches in WebAssembly           |
// | A scorer with a bound, and up to 32 characters | A count filter                   |
// | Anything else, or only a few texts             | The scorer, pair by pair         |

import { lastPassing } from '../../base/last-passing.js';
import { hasKernels, type BitParallelMetric } from '../../kernels/metric.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import { SHORT_PATTERN_LENGTH, shortKernel } from '../../kernels/wasm/short.js';
import { countElements } from '../../sequence/code-points.js';
import { scanWithFilter } from './scan-with-filter.js';
import { longestUnchecked, type Scanner } from './scanner.js';

/** A longer text goes to the scorer itself, which can keep to a band. */
const LONGEST_BATCHED = 2048;

/** The greatest distance that can matter for a text of this many UTF-16 units, or -1 if none can. */
function limitFor(
  { scoring, admits }: Scanner,
  metric: BitParallelMetric,
  queryLength: number,
  units: number,
  index: number,
): number {
  const { costOfDistance } = scoring;
  // Astral characters may make the text shorter than its units, by up to half.
  const closest = Math.min(Math.max(queryLength, Math.ceil(units / 2)), units);
  const gap = Math.abs(queryLength - closest);
  if (!admits(costOfDistance(gap, queryLength, closest), index)) return -1;
  return lastPassing(metric.greatestDistance(queryLength, units), (distance) =>
    admits(costOfDistance(distance, queryLength, units), index),
  );
}

/** Scans by the metric's WebAssembly kernel, and tells whether it could. */
function scanInBatches(scanner: Scanner, metric: BitParallelMetric): boolean {
  const { query, texts, scoring, offer, compareAt } = scanner;
  if (typeof query !== 'string') return false;
  const queryLength = countElements(query);
  const longest = longestUnchecked(scanner, LONGEST_BATCHED);
  let limitsByUnits: number[] = [];
  return scoreInBatches(shortKernel(metric.kernels.recurrence, SHORT_PATTERN_LENGTH, longest), {
    queries: query,
    texts,
    cutoffAt: (index, _queryUnits, units) =>
      (limitsByUnits[units] ??= limitFor(scanner, metric, queryLength, units, index)),
    offer(distance, index, lengthA, lengthB) {
      if (offer(scoring.costOfDistance(distance, lengthA, lengthB), index)) limitsByUnits = [];
    },
    compareAt(index) {
      if (compareAt(index)) limitsByUnits = [];
    },
  });
}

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
