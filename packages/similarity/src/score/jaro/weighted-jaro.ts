// The one place that chooses a Jaro kernel for a pair. The first row that does not decline wins:
//
// | Inputs                             | Kernel                            |
// | ---------------------------------- | --------------------------------- |
// | Strings of up to 48 units together | One JavaScript word               |
// | Strings of up to 512 units each    | WebAssembly words                 |
// | Strings of up to 32 units each     | One JavaScript word               |
// | Anything else                      | A queue of positions for a symbol |

import { WORD_BITS } from '../../base/bits.js';
import { cutOff } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { code } from '../../generated/jaro.js';
import { lesser } from '../../kernels/jaro/formula.js';
import { jaroQueues } from '../../kernels/jaro/queues.js';
import { jaroWord } from '../../kernels/jaro/word.js';
import { createBatchModule, type BatchKernel } from '../../kernels/wasm/batch-module.js';
import { scoreByKernel } from '../../kernels/wasm/one-pair.js';
import { isSurrogate } from '../../sequence/code-points.js';
import { sharedPrefix } from '../../sequence/common-ends.js';
import { encodePair } from '../../sequence/encode-pair.js';
import type { Sequence } from '../../sequence/sequence.js';

/** Winkler's bonus counts at most this many elements, and only for inputs that are this alike. */
export const MAX_PREFIX = 4;
const BONUS_THRESHOLD = 0.7;

/** Up to this many units in a pair, copying into WebAssembly costs more than it saves. */
const WORD_MAX_UNITS = 48;

const LONGEST_IN_MODULE = 512;

const MODULE = /* @__PURE__ */ createBatchModule(code);

/** Jaro-Winkler with its options fixed. At a `weight` of 0 it is Jaro's similarity. */
export interface JaroKernel extends BatchKernel {
  readonly halves: boolean;
}

export function jaroKernel(weight: number, halves: boolean): JaroKernel {
  return {
    module: MODULE,
    isDistance: false,
    variant: halves ? 1 : 0,
    weight,
    longestPattern: LONGEST_IN_MODULE,
    longestText: LONGEST_IN_MODULE,
    takesAlphabet: true,
    halves,
  };
}

export function addBonus(jaro: number, prefix: number, { weight, halves }: JaroKernel): number {
  // At the threshold itself Commons Text gives the bonus, and RapidFuzz does not.
  if (halves ? jaro < BONUS_THRESHOLD : jaro <= BONUS_THRESHOLD) return jaro;
  return jaro + lesser(prefix, MAX_PREFIX) * weight * (1 - jaro);
}

function inOneWord(kernel: JaroKernel, a: string, b: string): number {
  // A common prefix matches itself in order, so the kernel skips it.
  const most = lesser(a.length, b.length);
  let prefix = 0;
  while (prefix < most) {
    const unit = a.charCodeAt(prefix);
    if (unit !== b.charCodeAt(prefix) || (unit >= 0xd800 && isSurrogate(unit))) break;
    prefix++;
  }
  const jaro = jaroWord(a, b, prefix, kernel.halves);
  return jaro === DECLINED ? DECLINED : addBonus(jaro, prefix, kernel);
}

function inQueues(kernel: JaroKernel, a: Sequence, b: Sequence): number {
  const pair = encodePair(a, b);
  return addBonus(jaroQueues(pair, kernel.halves), sharedPrefix(pair.a, pair.b), kernel);
}

function fitsWord(a: string, b: string): boolean {
  return a.length <= WORD_BITS && b.length <= WORD_BITS;
}

function ofLongerPair(kernel: JaroKernel, a: Sequence, b: Sequence, cutoff: number): number {
  let score = DECLINED;
  if (typeof a === 'string' && typeof b === 'string') {
    score = scoreByKernel(kernel, a, b, cutoff);
    if (score === DECLINED && fitsWord(a, b)) score = inOneWord(kernel, a, b);
  }
  return score === DECLINED ? inQueues(kernel, a, b) : score;
}

/** The similarity of a checked pair, or 0 if that is below `minSimilarity`. */
export function weightedJaro(
  kernel: JaroKernel,
  a: Sequence,
  b: Sequence,
  minSimilarity: number,
): number {
  // Most calls end here, so this part is kept small enough to be inlined.
  if (typeof a === 'string' && a.length + b.length <= WORD_MAX_UNITS && fitsWord(a, b as string)) {
    const score = inOneWord(kernel, a, b as string);
    if (score !== DECLINED) return cutOff(score, minSimilarity);
  }
  return cutOff(ofLongerPair(kernel, a, b, minSimilarity), minSimilarity);
}
