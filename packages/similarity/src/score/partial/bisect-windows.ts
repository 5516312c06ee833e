// The best window by branch and bound. Moving a window by one changes its LCS with the needle by at
// most 1, so two measured windows bound all those between them, and only a span that could hold a
// better one is split. One good match rules out nearly everything else.
import { DECLINED } from '../../base/declined.js';
import { giveBackGrid, loadSymbols } from '../../kernels/band/grid.js';
import { searchBand } from '../../kernels/band/search-band.js';
import { INDEL } from '../../metrics/indel.js';
import { windowScore } from './window-score.js';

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
