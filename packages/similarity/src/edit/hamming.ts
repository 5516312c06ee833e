import { wrongValue } from '../arguments/errors.js';
import { checkPair } from '../arguments/inputs.js';
import { readBoolean, readMaxDistance } from '../arguments/options.js';
import { longerLength, unsharedOfLonger, type Metric } from '../kernels/metric.js';
import type { BoundScorer } from '../scorer/bound-scorer.js';
import { defineScorer } from '../scorer/define-scorer.js';
import { countElements, toCodePoints } from '../sequence/code-points.js';
import { sameElement } from '../sequence/common-ends.js';
import type { Sequence } from '../sequence/sequence.js';

const HAMMING: Metric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: false,
  kernels: undefined,
};

/** Options of {@link hamming}. */
export interface HammingOptions {
  /** Above this, the distance is `Infinity`. It saves time. */
  maxDistance?: number | undefined;
  /** Accepts unequal lengths, and counts each element past the end of the shorter as different. */
  pad?: boolean | undefined;
}

/** Counts no further than the first past `limit`. */
function countDifferences(a: Sequence, b: Sequence, length: number, limit: number): number {
  let count = 0;
  for (let index = 0; index < length && count <= limit; index++) {
    if (!sameElement(a[index], b[index])) count++;
  }
  return count;
}

/**
 * The number of positions at which `a` and `b` differ, or `Infinity` above `maxDistance`.
 *
 * @example
 * hamming('karolin', 'kathrin'); // 3
 * hamming('abc', 'abcde', { pad: true }); // 2
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If the lengths differ and `pad` is not set, an option is out of range, or an
 * input holds over 2²⁴ elements.
 */
export function hamming(a: Sequence, b: Sequence, options?: HammingOptions): number {
  checkPair(a, b);
  const maxDistance = readMaxDistance(options);
  const pad = readBoolean('pad', options?.pad);
  const lengthA = countElements(a);
  const lengthB = countElements(b);
  if (lengthA !== lengthB && !pad) {
    throw wrongValue('the length of b', `${lengthA}, as that of a is, unless pad is true`, lengthB);
  }
  const length = Math.min(lengthA, lengthB);
  let distance = Math.abs(lengthA - lengthB);
  const spare = maxDistance - distance;
  const hasAstral = lengthA < a.length || lengthB < b.length;
  distance += hasAstral
    ? countDifferences(toCodePoints(a as string), toCodePoints(b as string), length, spare)
    : countDifferences(a, b, length, spare);
  return distance <= maxDistance ? distance : Infinity;
}

export function bindHamming(options: HammingOptions): BoundScorer<Sequence> {
  const pad = readBoolean('pad', options.pad);
  return {
    metric: HAMMING,
    needsEqualLengths: !pad,
    compare: (a, b, maxDistance) => hamming(a, b, { maxDistance, pad }),
  };
}

defineScorer(hamming, {
  kind: 'distance',
  optionNames: ['pad'],
  bind: bindHamming,
});
