/**
 * Every score passes through here last. Shortcuts before it only skip work that cannot reach
 * `minSimilarity`, so a cut-off agrees with the uncut score to the last bit.
 */
export function cutOff(similarity: number, minSimilarity: number): number {
  return similarity >= minSimilarity ? similarity : 0;
}

/** Far more than rounding can move a score. A bound that is derived in floating point gives way by it. */
export const ROUNDING_MARGIN = 1e-12;
