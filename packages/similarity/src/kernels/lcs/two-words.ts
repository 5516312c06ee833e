import { countBits } from '../../base/bits.js';
import { DECLINED } from '../../base/declined.js';
import { isSurrogate } from '../../sequence/code-points.js';
import type { TwoWordKernel } from '../two-words.js';
import type { WordKernel } from '../word-distance.js';

/** stripe.ts on a table that is one stripe high, and so needs no carries in memory. */
export const lcsTwoWords: TwoWordKernel = (masks, length, text) => {
  let V_0 = -1;
  let V_1 = -1;
  const end = text.length;
  for (let column = 0; column < end; column++) {
    const unit = text.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;
    const U_0 = V_0 & masks[unit << 1];
    const U_1 = V_1 & masks[(unit << 1) | 1];
    const sum = (V_0 + U_0) | 0;
    const carry = (U_0 | (V_0 & ~sum)) >>> 31;
    V_0 = sum | (V_0 ^ U_0);
    V_1 = (V_1 + U_1 + carry) | (V_1 ^ U_1);
  }
  return length + text.length - 2 * (countBits(~V_0) + countBits(~V_1));
};

/** The same against symbols, which a matrix needs where there is no WebAssembly. */
export const lcsTwoWordsOfSymbols: WordKernel = (masks, length, symbols, start, end) => {
  let V_0 = -1;
  let V_1 = -1;
  for (let column = start; column < end; column++) {
    const place = symbols[column] << 1;
    const U_0 = V_0 & masks[place];
    const U_1 = V_1 & masks[place | 1];
    const sum = (V_0 + U_0) | 0;
    const carry = (U_0 | (V_0 & ~sum)) >>> 31;
    V_0 = sum | (V_0 ^ U_0);
    V_1 = (V_1 + U_1 + carry) | (V_1 ^ U_1);
  }
  return length + end - start - 2 * (countBits(~V_0) + countBits(~V_1));
};
