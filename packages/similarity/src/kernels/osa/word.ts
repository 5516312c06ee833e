// Hyyrö, "A bit-vector algorithm for computing Levenshtein and Damerau edit distances" (2003). It is
// levenshtein/word.ts with one more way for a cell to be in D0: TR, the end of a transposition.
import { countBits, lowBits } from '../../base/bits.js';
import type { WordKernel } from '../word-distance.js';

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
