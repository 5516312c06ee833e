import { cutOff } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { fitsMasks } from '../../kernels/lcs/needle.js';
import { viewOf, type Symbols } from '../../sequence/symbols.js';
import { bisectWindows } from './bisect-windows.js';
import { indexForSearch, type LazyIndex } from './block-index.js';
import { combSeaweeds } from './comb-seaweeds.js';
import { slideNeedle } from './slide-needle.js';

/** A text that may be searched often. One that has `blocks` must not change. */
export interface Haystack extends Symbols {
  readonly blocks?: LazyIndex | undefined;
}

function slide(needle: Symbols, haystack: Haystack, minSimilarity: number): number {
  const { blocks } = haystack;
  const index = blocks && fitsMasks(needle, needle) && indexForSearch(blocks, haystack);
  if (index) return slideNeedle(needle, index.haystack, minSimilarity, index);
  if (fitsMasks(needle, haystack)) return slideNeedle(needle, haystack, minSimilarity);
  const best = bisectWindows(viewOf(needle), viewOf(haystack), minSimilarity);
  return best === DECLINED ? combSeaweeds(viewOf(needle), viewOf(haystack)) : best;
}

/** `partialRatio`: the shorter slides along the longer, or at equal lengths each along the other. */
export function bestWindow(a: Haystack, b: Haystack, minSimilarity: number): number {
  if (a.length === 0 || b.length === 0) return a.length === b.length ? 1 : 0;
  let best = a.length <= b.length ? slide(a, b, minSimilarity) : 0;
  if (b.length <= a.length && best < 1) {
    best = Math.max(best, slide(b, a, Math.max(best, minSimilarity)));
  }
  return cutOff(best, minSimilarity);
}
