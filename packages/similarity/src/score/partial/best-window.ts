// The one place that chooses how JavaScript finds the best window: by sliding a needle that fits one
// word, else by bisecting, and by combing where that would take longer.

import { WORD_BITS } from '../../base/bits.js';
import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { lcsWord } from '../../kernels/lcs/word.js';
import { CODE_POINT_COUNT } from '../../sequence/code-points.js';
import { bisectWindows } from './bisect-windows.js';
import { combSeaweeds } from './comb-seaweeds.js';
import { windowScore } from './window-score.js';

/** By symbol, the places of the needle that hold it. Only the pages in use take up memory. */
const MASKS = /* @__PURE__ */ createScratch(() => new Int32Array(CODE_POINT_COUNT));

/**
 * Moving a window by one adds at most 1 to its LCS with the needle, and only if the needle has the
 * symbol that enters. So the last window measured rules out most that follow.
 */
function slideNeedle(needle: Int32Array, haystack: Int32Array, minSimilarity: number): number {
  const size = needle.length;
  const { length } = haystack;
  const masks = borrow(MASKS);
  for (let row = 0; row < size; row++) masks[needle[row]] |= 1 << row;
  let best = 0;
  let needed = Math.max(minSimilarity - ROUNDING_MARGIN, ROUNDING_MARGIN);
  // An upper bound until a window is measured.
  let common = 0;
  for (let start = 1 - size; start < length && needed <= 1; start++) {
    const first = Math.max(start, 0);
    const end = Math.min(start + size, length);
    const total = size + end - first;
    common += Number(masks[haystack[end - 1]] !== 0);
    if (2 * common < needed * total) continue;
    common = (total - lcsWord(masks, size, haystack, first, end)) >> 1;
    best = Math.max(best, windowScore(common, size, end - first));
    needed = Math.max(needed, best + ROUNDING_MARGIN);
  }
  for (let row = 0; row < size; row++) masks[needle[row]] = 0;
  giveBack(MASKS, masks);
  return best;
}

/** For a needle that is not empty, in a haystack no shorter. It is exact if it reaches the cut-off. */
function bestScore(needle: Int32Array, haystack: Int32Array, minSimilarity: number): number {
  if (needle.length <= WORD_BITS) return slideNeedle(needle, haystack, minSimilarity);
  const best = bisectWindows(needle, haystack, minSimilarity);
  return best === DECLINED ? combSeaweeds(needle, haystack) : best;
}

/** `partialRatio`: the shorter slides along the longer, or at equal lengths each along the other. */
export function bestWindow(a: Int32Array, b: Int32Array, minSimilarity: number): number {
  if (a.length === 0 || b.length === 0) return a.length === b.length ? 1 : 0;
  let best = a.length <= b.length ? bestScore(a, b, minSimilarity) : 0;
  if (b.length <= a.length && best < 1) {
    best = Math.max(best, bestScore(b, a, Math.max(best, minSimilarity)));
  }
  return cutOff(best, minSimilarity);
}
