// word.ts on a stripe. In the indel table a cell is one less than its left neighbour, HN, just where
// the addition carries, and else one more.
import { lowBits } from '../../base/bits.js';
import { MOVE_WORDS, type Stripe } from '../stripe.js';

export const LCS_STRIPE: Stripe = {
  height: 64,
  sweep({ columns, carries, slots, masks }, height, from, to) {
    let V_0 = ~lowBits(Math.min(64 - height, 32));
    let V_1 = ~lowBits(Math.max(32 - height, 0));
    let falls = 0;
    for (let column = from; column < to; column++) {
      const slot = slots[columns[column]];
      const U_0 = V_0 & masks[slot];
      const sum_0 = (V_0 + U_0 + (carries[column] & 1)) | 0;
      const HN_0 = U_0 | (V_0 & ~sum_0);
      V_0 = sum_0 | (V_0 ^ U_0);

      const U_1 = V_1 & masks[slot + 1];
      const sum_1 = (V_1 + U_1 + (HN_0 >>> 31)) | 0;
      const HN_1 = U_1 | (V_1 & ~sum_1);
      V_1 = sum_1 | (V_1 ^ U_1);

      carries[column] = (HN_1 >> 31) & 3;
      falls = (falls + (HN_1 >>> 31)) | 0;
    }
    return to - from - 2 * falls;
  },
};

/** Slower, but it keeps moves and can have any height anywhere. */
export const LCS_TRACE_STRIPE: Stripe = {
  height: 32,
  sweep({ columns, carries, slots, masks }, height, from, to, moves, movesStart = 0) {
    const last = height - 1;
    let V = -1;
    let falls = 0;
    for (let column = from, at = movesStart; column < to; column++, at += MOVE_WORDS) {
      const U = V & masks[slots[columns[column]]];
      const sum = (V + U + (carries[column] & 1)) | 0;
      const HN = U | (V & ~sum);
      V = sum | (V ^ U);
      const lastHN = (HN >>> last) & 1;
      carries[column] = 3 * lastHN;
      falls += lastHN;
      if (moves) {
        moves[at] = 0;
        moves[at + 1] = V;
        moves[at + 2] = ~HN;
      }
    }
    return to - from - 2 * falls;
  },
};
