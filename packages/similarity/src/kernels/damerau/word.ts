// The unrestricted Damerau-Levenshtein distance, bit-parallel. It is osa/word.ts with transpositions
// that may have elements between their two ends. Zhao and Sahni, "String correction using the
// Damerau-Levenshtein distance" (2019), show that such a gap is needed in only one input at a time.
//
// A transposition starts at a cell that is not in D0, and lowers the cell where it ends only if the
// table grows by one with each element of the gap. So:
//
// - A gap in the pattern runs down the earlier column for as long as VP is set. An addition carries
//   each of the `starts` along its run of VP, which gives the rows where it `ends`.
// - A gap in the text runs along the row above for as long as HP is set. `open` holds the rows that
//   have such a run, from one column to the next.
import { countBits, lowBits } from '../../base/bits.js';
import type { WordKernel } from '../word-distance.js';

export const damerauWord: WordKernel = (masks, length, symbols, start, end) => {
  let VP = -1;
  let VN = 0;
  let D0 = 0;
  let earlierPM = 0;
  let open = 0;
  for (let column = start; column < end; column++) {
    const PM = masks[symbols[column]];
    const starts = PM & ~D0;
    let ends = starts << 1;
    ends |= ((ends & VP) + VP) ^ VP;
    const TR = (ends & earlierPM) | (open & (PM << 1));
    const X = PM | TR;
    D0 = (((X & VP) + VP) ^ VP) | X | VN;
    const notHPAbove = ((D0 | VP) ^ VN) << 1;
    VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
    open = (open & ~notHPAbove) | ((~D0 << 1) & PM);
    earlierPM = PM;
  }
  const rows = lowBits(length);
  return end - start + countBits(VP & rows) - countBits(VN & rows);
};
