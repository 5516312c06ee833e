// The unrestricted Damerau-Levenshtein distance, bit-parallel. It is osa.ts with transpositions
// that may have elements between their two ends. Zhao and Sahni, "String correction using the
// Damerau-Levenshtein distance" (2019), show that such a gap is needed in only one input at a time.
//
// A transposition starts at a cell that is not in D0, and lowers the cell where it ends only if the
// table grows by one with each element of the gap. So:
//
// - A gap in the pattern runs down the earlier column for as long as VP is set. An addition carries
//   each of the `starts` along its run of VP, which gives the rows where it `ends`.
// - A gap in the text runs along the row above for as long as HP is set. `open` holds the rows that
//   have such a run, from one column to the next.

import { countBits, lowBits } from '../base/bits.js';
import type { Stripe } from './stripe.js';
import type { WordKernel } from './word-distance.js';

export const damerauWord: WordKernel = (masks, length, symbols, start, end) => {
  let VP = -1;
  let VN = 0;
  let D0 = 0;
  let earlierPM = 0;
  let open = 0;
  for (let column = start; column < end; column++) {
    const PM = masks[symbols[column]];
    const starts = PM & ~D0;
    let ends = starts << 1;
    ends |= ((ends & VP) + VP) ^ VP;
    const TR = (ends & earlierPM) | (open & (PM << 1));
    const X = PM | TR;
    D0 = (((X & VP) + VP) ^ VP) | X | VN;
    const notHPAbove = ((D0 | VP) ^ VN) << 1;
    VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
    open = (open & ~notHPAbove) | ((~D0 << 1) & PM);
    earlierPM = PM;
  }
  const rows = lowBits(length);
  return end - start + countBits(VP & rows) - countBits(VN & rows);
};

/** The same on a stripe. Bits 2, 3 and 4 of a carry are the last row of `starts`, PM and not D0. */
export const DAMERAU_STRIPE: Stripe = {
  height: 32,
  sweep({ columns, carries, slots, masks }, height, from, to) {
    const last = height - 1;
    let VP = -1;
    let VN = 0;
    let D0 = -1;
    let earlierPM = 0;
    let open = 0;
    let growth = to - from;
    for (let column = from; column < to; column++) {
      const PM = masks[slots[columns[column]]];
      const carry = carries[column];
      const HNCarry = (carry >> 1) & 1;
      let starts = PM & ~D0;
      let ends = (starts << 1) | ((carry >> 2) & 1);
      ends |= ((ends & VP) + VP) ^ VP;
      starts |= ends & VP;
      const TR = (ends & earlierPM) | (open & ((PM << 1) | ((carry >> 3) & 1)));
      const X = PM | TR | HNCarry;
      D0 = (((X & VP) + VP) ^ VP) | X | VN;
      const notHP = (D0 | VP) ^ VN;
      const HN = D0 & VP;
      const notHPAbove = (notHP << 1) | (carry & 1);
      VP = (HN << 1) | HNCarry | (notHPAbove & ~D0);
      VN = D0 & ~notHPAbove;
      open = (open & ~notHPAbove) | (((~D0 << 1) | (carry >> 4)) & PM);
      earlierPM = PM;
      const lastNotHP = (notHP >>> last) & 1;
      const lastHN = (HN >>> last) & 1;
      const swaps =
        ((starts >>> last) & 1) | (((PM >>> last) & 1) << 1) | (((~D0 >>> last) & 1) << 2);
      carries[column] = lastNotHP | (lastHN << 1) | (swaps << 2);
      growth -= lastNotHP + lastHN;
    }
    return growth;
  },
};
