import { lastPassing } from '../../base/last-passing.js';
import type { BitParallelMetric } from '../../kernels/metric.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import { SHORT_PATTERN_LENGTH, shortKernel } from '../../kernels/wasm/short.js';
import { countElements } from '../../sequence/code-points.js';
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
export function scanInBatches(scanner: Scanner, metric: BitParallelMetric): boolean {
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
