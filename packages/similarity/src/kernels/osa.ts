// Hyyrö, "A bit-vector algorithm for computing Levenshtein and Damerau edit distances" (2003). It is
// levenshtein.ts with one more way for a cell to be in D0: TR, the end of a transposition.

import { countBits, lowBits } from '../base/bits.js';
import { MOVE_WORDS, type Stripe } from './stripe.js';
import type { WordKernel } from './word-distance.js';

export const osaWord: WordKernel = (masks, length, symbols, start, end) => {
  let VP = -1;
  let VN = 0;
  let D0 = 0;
  let earlierPM = 0;
  for (let column = start; column < end; column++) {
    const PM = masks[symbols[column]];
    const TR = ((PM & ~D0) << 1) & earlierPM;
    D0 = (((PM & VP) + VP) ^ VP) | PM | VN | TR;
    const notHPAbove = ((D0 | VP) ^ VN) << 1;
    VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
    earlierPM = PM;
  }
  const rows = lowBits(length);
  return end - start + countBits(VP & rows) - countBits(VN & rows);
};

/** `osaWord` on a stripe, keeping moves if asked to. A `swapMask` of 0 allows no transposition. */
function createStripe(swapMask: number): Stripe {
  return {
    height: 32,
    sweep({ columns, carries, slots, masks }, height, from, to, moves, movesStart = 0) {
      const last = height - 1;
      let VP = -1;
      let VN = 0;
      let D0 = -1;
      let earlierPM = 0;
      let growth = to - from;
      for (let column = from, at = movesStart; column < to; column++, at += MOVE_WORDS) {
        const PM = masks[slots[columns[column]]];
        const carry = carries[column];
        const HNCarry = (carry >> 1) & 1;
        const starts = PM & ~D0 & swapMask;
        const TR = ((starts << 1) | (carry >> 2)) & earlierPM;
        const X = PM | HNCarry;
        D0 = (((X & VP) + VP) ^ VP) | X | VN | TR;
        const notHP = (D0 | VP) ^ VN;
        const HN = D0 & VP;
        const notHPAbove = (notHP << 1) | (carry & 1);
        VP = (HN << 1) | HNCarry | (notHPAbove & ~D0);
        VN = D0 & ~notHPAbove;
        earlierPM = PM;
        const lastNotHP = (notHP >>> last) & 1;
        const lastHN = (HN >>> last) & 1;
        carries[column] = lastNotHP | (lastHN << 1) | (((starts >>> last) & 1) << 2);
        growth -= lastNotHP + lastHN;
        if (moves) {
          moves[at] = ~D0;
          moves[at + 1] = VP;
          moves[at + 2] = ~notHP;
        }
      }
      return growth;
    },
  };
}

export const OSA_STRIPE = /* @__PURE__ */ createStripe(-1);

/** Slower than `LEVENSHTEIN_STRIPE`, but it keeps moves and can have any height anywhere. */
export const LEVENSHTEIN_TRACE_STRIPE = /* @__PURE__ */ createStripe(0);
