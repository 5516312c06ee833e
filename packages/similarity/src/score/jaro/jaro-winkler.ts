import { checkPair } from '../../arguments/inputs.js';
import { readBoolean, readMinSimilarity, readNumber } from '../../arguments/options.js';
import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import { jaroBound } from '../../kernels/jaro/formula.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import { bindJaro } from './bind-jaro.js';
import type { JaroOptions } from './jaro.js';
import {
  addBonus,
  jaroKernel,
  MAX_PREFIX,
  weightedJaro,
  type JaroKernel,
} from './weighted-jaro.js';

/** Options of {@link jaroWinkler}. */
export interface JaroWinklerOptions extends JaroOptions {
  /** The worth of each element of a common prefix, from 0 to 0.25. The default is 0.1. */
  prefixWeight?: number | undefined;
}

const PREFIX_WEIGHT = 0.1;

const DEFAULT_KERNEL = /* @__PURE__ */ jaroKernel(PREFIX_WEIGHT, false);

function readKernel({ prefixWeight, halfTranspositions }: JaroWinklerOptions): JaroKernel {
  const weight = readNumber('prefixWeight', prefixWeight, PREFIX_WEIGHT, 1 / MAX_PREFIX);
  return jaroKernel(weight, readBoolean('halfTranspositions', halfTranspositions));
}

/**
 * Jaro's similarity, raised for a common prefix of up to four elements when it is above 0.7. It
 * suits names, whose typing errors are rarer at the start.
 *
 * @example
 * jaroWinkler('martha', 'marhta'); // 0.961…
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an input is too long, or an option is out of range.
 */
export function jaroWinkler(a: Sequence, b: Sequence, options?: JaroWinklerOptions): number {
  checkPair(a, b);
  if (options === undefined) return weightedJaro(DEFAULT_KERNEL, a, b, 0);
  const minSimilarity = readMinSimilarity(options);
  return weightedJaro(readKernel(options), a, b, minSimilarity);
}

defineScorer(jaroWinkler, {
  kind: 'similarity',
  optionNames: ['halfTranspositions', 'prefixWeight'],
  bind(options) {
    const kernel = readKernel(options);
    const bestScore = (prefix: number, shared: number, lengthA: number, lengthB: number): number =>
      addBonus(jaroBound(shared, lengthA, lengthB), prefix, kernel) + ROUNDING_MARGIN;
    return {
      ...bindJaro(kernel),
      bestScore: (shared, lengthA, lengthB) => bestScore(shared, shared, lengthA, lengthB),
      prefixBonus: { maxLength: MAX_PREFIX, bestScore },
    };
  },
});
