// word.ts on a stripe. In the indel table a cell is one less than its left neighbour, HN, just where
// the addition carries, and else one more.

import { MOVE_WORDS, type Stripe } from '../stripe.js';

export const LCS_STRIPE: Stripe = {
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
