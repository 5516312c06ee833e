// Myers, "A fast bit-vector algorithm for approximate string matching based on dynamic programming"
// (1999), in Hyyrö's form and with his symbols. Bit i stands for row i of one column of the table:
//
// - PM: the pattern's symbol in this row matches the text's symbol in this column.
// - VP, VN: the cell is one more, or one less, than the cell above it.
// - HP, HN: the cell is one more, or one less, than the cell to its left.
// - D0: the cell equals its upper left neighbour.
//
// Every copy of the recurrence works with notHP, the complement of HP, which takes fewer steps. A
// name that ends in Above is that vector shifted by one row, so that bit i tells of row i - 1.

import { countBits, lowBits } from '../base/bits.js';
import { DECLINED } from '../base/declined.js';
import { isSurrogate } from '../sequence/code-points.js';
import type { Stripe } from './stripe.js';
import { SECOND_WORD, type TextKernel, type WordKernel } from './word-distance.js';

/** Two strings of up to two characters that differ at both ends take an edit for each. */
export const LEVENSHTEIN_TRIVIAL_LENGTH = 2;

export const levenshteinWord: WordKernel = (masks, length, symbols, start, end) => {
  let VP = -1;
  let VN = 0;
  for (let column = start; column < end; column++) {
    const PM = masks[symbols[column]];
    const sum = ((PM & VP) + VP) | 0;
    const D0 = (sum ^ VP) | (PM | VN);
    // Taken from `sum` and not from D0, so that the next column waits for fewer steps.
    const notHPAbove = ((sum | (PM | VP)) & ~VN) << 1;
    VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
  }
  // The last column's differences add up to the distance, so the loop keeps no score.
  const rows = lowBits(length);
  return end - start + countBits(VP & rows) - countBits(VN & rows);
};

/** The same, reading a string in place, which saves a sixth of the time on names. */
export const levenshteinText: TextKernel = (masks, length, text, start, end) => {
  let VP = -1;
  let VN = 0;
  for (let column = start; column < end; column++) {
    const unit = text.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;
    const PM = masks[unit];
    const sum = ((PM & VP) + VP) | 0;
    const D0 = (sum ^ VP) | (PM | VN);
    const notHPAbove = ((sum | (PM | VP)) & ~VN) << 1;
    VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
  }
  const rows = lowBits(length);
  return end - start + countBits(VP & rows) - countBits(VN & rows);
};

/**
 * The same on two words at once, which share the loads of each column and overlap in the processor.
 * X is PM with the carry from the word above.
 */
export const levenshteinTwoWords: TextKernel = (masks, length, text, start, end) => {
  let VP_0 = -1;
  let VN_0 = 0;
  let VP_1 = -1;
  let VN_1 = 0;
  for (let column = start; column < end; column++) {
    const unit = text.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;
    const X_0 = masks[unit];
    const D0_0 = (((X_0 & VP_0) + VP_0) ^ VP_0) | (X_0 | VN_0);
    const notHP_0 = (D0_0 | VP_0) ^ VN_0;
    const HN_0 = D0_0 & VP_0;
    VP_0 = (HN_0 << 1) | ((notHP_0 << 1) & ~D0_0);
    VN_0 = D0_0 & ~(notHP_0 << 1);

    const X_1 = masks[unit + SECOND_WORD] | (HN_0 >>> 31);
    const D0_1 = (((X_1 & VP_1) + VP_1) ^ VP_1) | (X_1 | VN_1);
    const notHPAbove_1 = (((D0_1 | VP_1) ^ VN_1) << 1) | (notHP_0 >>> 31);
    VP_1 = ((D0_1 & VP_1) << 1) | (HN_0 >>> 31) | (notHPAbove_1 & ~D0_1);
    VN_1 = D0_1 & ~notHPAbove_1;
  }
  const rows = lowBits(length - 32);
  const growth = countBits(VP_0) + countBits(VP_1 & rows);
  return end - start + growth - countBits(VN_0) - countBits(VN_1 & rows);
};

/** The same on a stripe, which takes its carries from the stripe above and leaves its own. */
export const LEVENSHTEIN_STRIPE: Stripe = {
  height: 64,
  sweep({ columns, carries, slots, masks }, height, from, to) {
    let VP_0 = ~lowBits(Math.min(64 - height, 32));
    let VN_0 = 0;
    let VP_1 = ~lowBits(Math.max(32 - height, 0));
    let VN_1 = 0;
    let growth = to - from;
    for (let column = from; column < to; column++) {
      const slot = slots[columns[column]];
      const carry = carries[column];

      const X_0 = masks[slot] | (carry >> 1);
      const D0_0 = (((X_0 & VP_0) + VP_0) ^ VP_0) | (X_0 | VN_0);
      const notHP_0 = (D0_0 | VP_0) ^ VN_0;
      const HN_0 = D0_0 & VP_0;
      const notHPAbove_0 = (notHP_0 << 1) | (carry & 1);
      VP_0 = (HN_0 << 1) | (carry >> 1) | (notHPAbove_0 & ~D0_0);
      VN_0 = D0_0 & ~notHPAbove_0;

      const X_1 = masks[slot + 1] | (HN_0 >>> 31);
      const D0_1 = (((X_1 & VP_1) + VP_1) ^ VP_1) | (X_1 | VN_1);
      const notHP_1 = (D0_1 | VP_1) ^ VN_1;
      const HN_1 = D0_1 & VP_1;
      const notHPAbove_1 = (notHP_1 << 1) | (notHP_0 >>> 31);
      VP_1 = (HN_1 << 1) | (HN_0 >>> 31) | (notHPAbove_1 & ~D0_1);
      VN_1 = D0_1 & ~notHPAbove_1;

      carries[column] = (notHP_1 >>> 31) | ((HN_1 >>> 31) << 1);
      growth = (growth - (notHP_1 >>> 31) - (HN_1 >>> 31)) | 0;
    }
    return growth;
  },
};
