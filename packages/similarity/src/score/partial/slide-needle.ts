// The best window for a short needle. Moving a window by one adds at most 1 to its LCS with the
// needle, and cutting it short adds nothing, so the last window measured rules out most that follow.
import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import {
  clearNeedle,
  commonWithNeedle,
  isInNeedle,
  setNeedle,
  type NeedleMasks,
} from '../../kernels/lcs/needle.js';
import type { Symbols } from '../../sequence/symbols.js';
import { visitWindows, type BlockIndex } from './block-index.js';
import { windowScore } from './window-score.js';

/**
 * The longest LCS with a whole window from `start` to `length`, if it is at least `least`, and else
 * `inFirst`, which is that with the first.
 */
function slideWhole(
  masks: NeedleMasks,
  size: number,
  codes: Int32Array,
  start: number,
  length: number,
  inFirst: number,
  least: number,
): number {
  const { first, second } = masks;
  let most = inFirst;
  let needed = Math.max(most + 1, least);
  // An upper bound until a window is measured. It grows with no branch, which could not be predicted.
  let common = inFirst;
  for (let end = start + size + 1; end <= length && needed <= size; end++) {
    common += Number((first[codes[end - 1]] | second[codes[end - 1]]) !== 0);
    if (common < needed) continue;
    common = commonWithNeedle(masks, size, codes, end - size, end);
    if (common < needed) continue;
    most = common;
    needed = common + 1;
  }
  return most;
}

/** The same over the whole haystack, but only where the index allows a better window. */
function slideInBlocks(
  masks: NeedleMasks,
  needle: Symbols,
  index: BlockIndex,
  inFirst: number,
  least: number,
): number {
  const size = needle.length;
  const { codes, length } = index.haystack;
  let most = inFirst;
  let needed = Math.max(most + 1, least);
  visitWindows(index, needle, size - needed, (start, count) => {
    const end = Math.min(start + count - 1 + size, length);
    if (end - start >= size && commonWithNeedle(masks, size, codes, start, end) >= needed) {
      const atStart = commonWithNeedle(masks, size, codes, start, start + size);
      const common = slideWhole(masks, size, codes, start, end, atStart, needed);
      if (common >= needed) most = common;
      needed = Math.max(most + 1, least);
    }
    return size - needed;
  });
  return most;
}

/**
 * The best score of a needle, which fits the masks and is not empty, in a haystack no shorter.
 * It is exact if it reaches `minSimilarity`.
 */
export function slideNeedle(
  needle: Symbols,
  haystack: Symbols,
  minSimilarity: number,
  index?: BlockIndex,
): number {
  const size = needle.length;
  const { codes, length } = haystack;
  const masks = setNeedle(needle);
  const inFirst = commonWithNeedle(masks, size, codes, 0, size);
  const least = Math.ceil(size * (minSimilarity - ROUNDING_MARGIN));
  const inWhole = index
    ? slideInBlocks(masks, needle, index, inFirst, least)
    : slideWhole(masks, size, codes, 0, length, inFirst, least);
  let best = windowScore(inWhole, size, size);

  // The windows that an end cuts short. One whose moving edge is at a symbol that the needle lacks
  // is no better than its neighbour.
  let common = Math.max(inWhole, least - 1);
  for (let start = length - size + 1; start < length; start++) {
    common = Math.min(common, length - start);
    const bound = windowScore(common, size, length - start);
    if (bound <= best || bound < minSimilarity || !isInNeedle(masks, codes[start])) continue;
    common = commonWithNeedle(masks, size, codes, start, length);
    best = Math.max(best, windowScore(common, size, length - start));
  }

  common = inFirst;
  for (let end = size - 1; end > 0; end--) {
    common = Math.min(common, end);
    const bound = windowScore(common, size, end);
    if (bound <= best || bound < minSimilarity || !isInNeedle(masks, codes[end - 1])) continue;
    common = commonWithNeedle(masks, size, codes, 0, end);
    best = Math.max(best, windowScore(common, size, end));
  }

  clearNeedle(masks, needle);
  return best;
}
