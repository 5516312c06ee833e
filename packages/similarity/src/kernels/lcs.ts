// Hyyrö, "Bit-parallel LCS-length computation revisited" (2004). Bit i of V is clear where the
// longest common subsequence grows at row i, and U holds the matches that can still be used. The
// indel distance is both lengths less twice that subsequence.

import { countBits } from '../base/bits.js';
import { DECLINED } from '../base/declined.js';
import { isSurrogate } from '../sequence/code-points.js';
import { MOVE_WORDS, type Stripe } from './stripe.js';
import type { TextKernel, WordKernel } from './word-distance.js';

export const lcsWord: WordKernel = (masks, length, symbols, start, end) => {
  let V = -1;
  for (let column = start; column < end; column++) {
    const U = V & masks[symbols[column]];
    V = (V + U) | (V ^ U);
  }
  return length + end - start - 2 * countBits(~V);
};

/** The same, reading a string in place, which saves a sixth of the time on names. */
export const lcsText: TextKernel = (masks, length, text, start, end) => {
  let V = -1;
  for (let column = start; column < end; column++) {
    const unit = text.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;
    const U = V & masks[unit];
    V = (V + U) | (V ^ U);
  }
  return length + end - start - 2 * countBits(~V);
};

// `lcsWord` on a stripe. In the indel table a cell is one less than its left neighbour, HN, just where
// the addition carries, and else one more.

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
