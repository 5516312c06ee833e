import { lowBits } from '../../base/bits.js';
import type { Stripe } from '../stripe.js';

/**
 * word.ts on two words at once, which share the loads of each column and overlap in the processor.
 * X is PM with the carry from the word above.
 */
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
