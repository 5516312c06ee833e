// The one place that chooses how JavaScript finds the best window: by sliding a needle that fits one
// word, else by bisecting, and by combing where that would take longer.

import { WORD_BITS } from '../../base/bits.js';
import { cutOff, ROUNDING_MARGIN } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { searchBand } from '../../kernels/band/band.js';
import { giveBackGrid, loadSymbols } from '../../kernels/band/grid.js';
import { lcsWord } from '../../kernels/lcs.js';
import { INDEL } from '../../metrics/indel.js';
import { CODE_POINT_COUNT } from '../../sequence/code-points.js';
import { combSeaweeds } from './comb-seaweeds.js';
import { windowScore } from './window-score.js';

// The best window by branch and bound. Moving a window by one changes its LCS with the needle by at
// most 1, so two measured windows bound all those between them, and only a span that could hold a
// better one is split. One good match rules out nearly everything else.

/** A window by its start, which is negative if the window is cut off there. */
interface Probe {
  start: number;
  length: number;
  common: number;
}

type Span = readonly [left: Probe, right: Probe];

/** What measuring one window costs, in cells of combing: a call, its masks, and its own cells. */
function probeCost(size: number): number {
  return 100 + size + (size * size) / 128;
}

function boundBetween([left, right]: Span, size: number): number {
  const common = Math.min(size, (left.common + right.common + right.start - left.start) >> 1);
  return windowScore(common, size, Math.max(common, Math.min(left.length, right.length)));
}

/**
 * The best score of a needle, which is not empty, in a haystack no shorter, exact if it reaches
 * `minSimilarity`. Gives DECLINED rather than spend more than combing would.
 */
export function bisectWindows(
  needle: Int32Array,
  haystack: Int32Array,
  minSimilarity: number,
): number {
  const size = needle.length;
  let probesLeft = (size * haystack.length) / probeCost(size);
  // Hardly a span is ruled out before the windows lie side by side.
  if (probesLeft < (2 * haystack.length) / size) return DECLINED;

  const grid = INDEL.kernels.borrowGrid(size);
  let best = 0;
  const isOpen = (span: Span): boolean => {
    const bound = boundBetween(span, size);
    return span[1].start - span[0].start > 1 && bound > best && bound >= minSimilarity;
  };
  const split = ([left, right]: Span): Span[] => {
    if (!isOpen([left, right])) return [];
    const start = (left.start + right.start) >> 1;
    const window = haystack.subarray(Math.max(start, 0), start + size);
    const total = size + window.length;
    loadSymbols(grid, needle, window);
    const middle = { start, length: window.length, common: (total - searchBand(grid, total)) / 2 };
    best = Math.max(best, windowScore(middle.common, size, middle.length));
    return [
      [left, middle],
      [middle, right],
    ];
  };

  const emptyAt = (start: number): Probe => ({ start, length: 0, common: 0 });
  let spans: Span[] = [[emptyAt(-size), emptyAt(haystack.length)]];
  while (spans.length > 0) {
    probesLeft -= spans.length;
    if (probesLeft < 0) break;
    spans = spans.flatMap(split).filter(isOpen);
  }
  giveBackGrid(grid);
  return probesLeft < 0 ? DECLINED : best;
}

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
