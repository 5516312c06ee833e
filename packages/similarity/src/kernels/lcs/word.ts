// Hyyrö, "Bit-parallel LCS-length computation revisited" (2004). Bit i of V is clear where the
// longest common subsequence grows at row i, and U holds the matches that can still be used. The
// indel distance is both lengths less twice that subsequence.
import { countBits } from '../../base/bits.js';
import { DECLINED } from '../../base/declined.js';
import { isSurrogate } from '../../sequence/code-points.js';
import type { TextKernel, WordKernel } from '../word-distance.js';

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
