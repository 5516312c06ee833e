import { countBits, lowBits, WORD_BITS } from '../../base/bits.js';
import { DECLINED } from '../../base/declined.js';
import { isSurrogate } from '../../sequence/code-points.js';
import type { TwoWordKernel } from '../two-words.js';

/** stripe.ts on a table that is one stripe high, and so needs no carries in memory. */
export const levenshteinTwoWords: TwoWordKernel = (masks, length, text) => {
  let VP_0 = -1;
  let VN_0 = 0;
  let VP_1 = -1;
  let VN_1 = 0;
  const end = text.length;
  for (let column = 0; column < end; column++) {
    const unit = text.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;

    const X_0 = masks[unit << 1];
    const D0_0 = (((X_0 & VP_0) + VP_0) ^ VP_0) | (X_0 | VN_0);
    const notHP_0 = (D0_0 | VP_0) ^ VN_0;
    const HN_0 = D0_0 & VP_0;
    VP_0 = (HN_0 << 1) | ((notHP_0 << 1) & ~D0_0);
    VN_0 = D0_0 & ~(notHP_0 << 1);

    const X_1 = masks[(unit << 1) | 1] | (HN_0 >>> 31);
    const D0_1 = (((X_1 & VP_1) + VP_1) ^ VP_1) | (X_1 | VN_1);
    const notHPAbove_1 = (((D0_1 | VP_1) ^ VN_1) << 1) | (notHP_0 >>> 31);
    VP_1 = ((D0_1 & VP_1) << 1) | (HN_0 >>> 31) | (notHPAbove_1 & ~D0_1);
    VN_1 = D0_1 & ~notHPAbove_1;
  }
  const rows = lowBits(length - WORD_BITS);
  const growth =
    countBits(VP_0) - countBits(VN_0) + countBits(VP_1 & rows) - countBits(VN_1 & rows);
  return text.length + growth;
};
