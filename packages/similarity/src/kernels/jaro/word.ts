// The matching of Jaro, "Advances in record-linkage methodology" (1989), bit-parallel as in RapidFuzz.
// Bit i stands for position i of `a`. PM holds the positions of a character of `b`, FREE those not yet
// taken, and X the free ones within reach, whose lowest it takes.
import { WORD_BITS } from '../../base/bits.js';
import { DECLINED } from '../../base/declined.js';
import { borrow, createScratch, giveBack, reuse } from '../../base/scratch.js';
import { isSurrogate } from '../../sequence/code-points.js';
import { WORD_SCRATCH } from '../word-distance.js';
import { jaroFormula, lesser, matchReach } from './formula.js';

/** The mask of each matched character of `b`, in order. */
const MATCHED = /* @__PURE__ */ createScratch(() => new Int32Array(WORD_BITS));

/**
 * Jaro's similarity of two strings of at most 32 units whose first `prefix` are equal and free of
 * surrogates. Gives DECLINED at a surrogate.
 */
export function jaroWord(
  a: string,
  b: string,
  prefix: number,
  halfTranspositions: boolean,
): number {
  const memory = borrow(WORD_SCRATCH);
  const { masks, units } = memory;
  const matchedMasks = reuse(MATCHED);
  const rows = a.length;
  const columns = b.length;
  let hasSurrogate = false;
  for (let row = prefix; row < rows; row++) {
    const unit = a.charCodeAt(row);
    if (unit >= 0xd800 && isSurrogate(unit)) hasSurrogate = true;
    masks[unit] |= 1 << row;
    units[row] = unit;
  }

  const reach = matchReach(rows, columns);
  // The window takes in a new row at each column, and from `reach` on it also lets one go.
  let window = ((2 << (2 * reach)) - 1) >> (reach - lesser(prefix, reach));
  window <<= prefix - lesser(prefix, reach);
  let FREE = -1;
  let matches = 0;
  for (let column = prefix; column < columns; column++) {
    const unit = b.charCodeAt(column);
    if (unit >= 0xd800 && isSurrogate(unit)) hasSurrogate = true;
    const PM = masks[unit];
    const X = PM & window & FREE;
    FREE ^= X & -X;
    window = (window << 1) | ((column - reach) >>> 31);
    // Storing always and counting only a match saves a branch that cannot be predicted.
    matchedMasks[matches] = PM;
    matches += (X | -X) >>> 31;
  }

  let outOfOrder = 0;
  for (let row = prefix, rank = 0; row < rows; row++) {
    const isTaken = (~FREE >>> row) & 1;
    outOfOrder += isTaken & ~(matchedMasks[rank] >>> row);
    rank += isTaken;
    masks[units[row]] = 0;
  }
  giveBack(WORD_SCRATCH, memory);
  if (hasSurrogate) return DECLINED;
  return jaroFormula(prefix + matches, outOfOrder, rows, columns, halfTranspositions);
}
