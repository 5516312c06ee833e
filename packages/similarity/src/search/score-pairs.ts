import { wrongValue } from '../arguments/errors.js';
import { readItems } from '../arguments/inputs.js';
import { lastPassing } from '../base/last-passing.js';
import type { BatchJob } from '../kernels/batch-kernels.js';
import { hasKernels, type BitParallelMetric } from '../kernels/metric.js';
import { scoreInBatches } from '../kernels/wasm/batches.js';
import { shortKernel } from '../kernels/wasm/short.js';
import { countElements } from '../sequence/code-points.js';
import type { Sequence } from '../sequence/sequence.js';
import { namePair } from './options/name-pair.js';
import { refuseNearMisses } from './options/option-names.js';
import { readCutoff, readScoring, widestCutoff, type Scoring } from './options/scoring.js';
import { createReader, readTexts, type Texts } from './options/texts.js';
import type {
  GivenOptions,
  KeyOption,
  MatchOptions,
  NoKeyOption,
  PlainItem,
  TextOf,
} from './types.js';

/** Pairs being scored. */
interface Pairs {
  readonly left: Texts;
  readonly right: Texts;
  readonly scoring: Scoring;
  readonly maxCost: number;
  /** Each starts as what a pair past the cut-off gets. */
  readonly scores: Float32Array;
}

/** Scores one pair by the scorer itself. */
function comparePair({ left, right, scoring, maxCost, scores }: Pairs, index: number): void {
  const { bound, compare, profile, sign } = scoring;
  const a = left[index];
  const b = right[index];
  if (a === undefined || b === undefined) return;
  if (bound.needsEqualLengths && countElements(a) !== countElements(b)) {
    const expected = `of length ${countElements(a)} for Hamming's distance`;
    throw wrongValue(`right[${index}]`, expected, countElements(b));
  }
  try {
    const cost = compare(profile(a), profile(b), maxCost);
    if (cost <= maxCost) scores[index] = sign * cost;
  } catch (error) {
    throw namePair(error, { argument: 'left', index }, { argument: 'right', index });
  }
}

function fillByMetric(pairs: Pairs, metric: BitParallelMetric): boolean {
  const { left, right, scoring, maxCost, scores } = pairs;
  const { bound, costOfDistance, sign } = scoring;
  const { fromDistance } = bound;
  const { recurrence, longestShort } = metric.kernels;
  const longest = Math.min(longestShort, Math.floor(Math.sqrt(bound.maxCells ?? Infinity)));
  const limitFor = (a: number, b: number): number =>
    lastPassing(metric.greatestDistance(a, b), (edits) => costOfDistance(edits, a, b) <= maxCost);
  const isCut = maxCost !== widestCutoff(scoring);
  const limitsByGreatest: number[] = [];
  return scoreInBatches(shortKernel(recurrence, longest, longest), {
    queries: left,
    texts: right,
    // An astral character only lowers the limit, so UTF-16 lengths will do for it.
    cutoffAt: (_index, a, b) =>
      isCut ? (limitsByGreatest[metric.greatestDistance(a, b)] ??= limitFor(a, b)) : a + b,
    offer(distance, index, a, b) {
      const score = fromDistance ? fromDistance(distance, a, b) : distance;
      if (!isCut || sign * score <= maxCost) scores[index] = score;
    },
    compareAt: (index) => comparePair(pairs, index),
  });
}

/** Scores pairs of strings by the metric's kernel or the scorer's own, and tells whether it could. */
function fillInBatches(pairs: Pairs): boolean {
  const { bound, metric, sign } = pairs.scoring;
  if (hasKernels(metric)) return fillByMetric(pairs, metric);
  const job: BatchJob = {
    queries: pairs.left,
    texts: pairs.right,
    cutoffAt: () => sign * pairs.maxCost,
    offer: (score, index) => (pairs.scores[index] = score),
    compareAt: (index) => comparePair(pairs, index),
  };
  return bound.batch?.(job) ?? false;
}

/**
 * The score of `left[i]` against `right[i]`, for every `i`, as RapidFuzz's `cpdist` gives. It takes
 * the options of {@link scoreMatrix}, and on many pairs it is faster than calling the scorer on each.
 * Past the cut-off, and for a text that is `null` or `undefined`, a distance is `Infinity` and a
 * similarity is 0. Scores are rounded to 32-bit floats, after the cut-off is applied.
 *
 * @example
 * scorePairs(['cat', 'dog'], ['cot', 'dog']); // => Float32Array.of(1, 0)
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the lists differ in length, the cut-off is out of range, or a scorer
 * returns `NaN`.
 */
export function scorePairs<
  Left extends PlainItem,
  Right extends PlainItem,
  Prepared extends Sequence = TextOf<Left | Right>,
>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options?: MatchOptions<TextOf<Left | Right>, Prepared> & NoKeyOption,
): Float32Array;
/** The same for items of any kind, whose texts `key` picks. */
export function scorePairs<
  Left,
  Right,
  Text extends Sequence = string,
  Prepared extends Sequence = Text,
>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options: MatchOptions<Text, Prepared> & KeyOption<Left | Right, Text>,
): Float32Array;
export function scorePairs(
  left: Iterable<unknown>,
  right: Iterable<unknown>,
  options?: GivenOptions,
): Float32Array {
  const scoring = readScoring(options, { reusesTexts: false });
  refuseNearMisses(options, scoring);
  const maxCost = readCutoff(scoring, options) ?? widestCutoff(scoring);
  // Hamming's distance needs equal lengths only within each pair.
  const reader = createReader(scoring, options, { isPairwise: true });
  const leftItems = readItems('left', left);
  const rightItems = readItems('right', right);
  const { length } = leftItems;
  if (rightItems.length !== length) {
    throw wrongValue('right', `of length ${length}, as left is`, rightItems.length);
  }

  const pairs: Pairs = {
    left: readTexts(reader, 'left', leftItems),
    right: readTexts(reader, 'right', rightItems),
    scoring,
    maxCost,
    scores: new Float32Array(length).fill(scoring.kind === 'distance' ? Infinity : 0),
  };
  if (typeof reader.model !== 'string' || !fillInBatches(pairs)) {
    for (let index = 0; index < length; index++) comparePair(pairs, index);
  }
  return pairs.scores;
}
