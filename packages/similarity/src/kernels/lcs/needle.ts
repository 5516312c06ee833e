// The recurrence of word.ts for a needle of up to two words, whose masks are set once and then serve
// for any number of windows.
import { countBits, WORD_BITS } from '../../base/bits.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import type { Symbols } from '../../sequence/symbols.js';
import { lcsWord } from './word.js';

/** By UTF-16 unit, the masks of the needle's first word and of its second. */
export interface NeedleMasks {
  readonly first: Int32Array;
  readonly second: Int32Array;
}

/** A code that the masks hold, and that no needle which fits them has. */
export const NO_NEEDLE_CODE = 0x10000;

const SCRATCH = /* @__PURE__ */ createScratch(() => ({
  first: new Int32Array(NO_NEEDLE_CODE + 1),
  second: new Int32Array(NO_NEEDLE_CODE + 1),
}));

export function fitsMasks(needle: Symbols, haystack: Symbols): boolean {
  return needle.length <= 2 * WORD_BITS && !needle.isWide && !haystack.isWide;
}

/** Borrows the masks, which `clearNeedle` gives back. */
export function setNeedle({ codes, length }: Symbols): NeedleMasks {
  const masks = borrow(SCRATCH);
  const { first, second } = masks;
  const inFirst = Math.min(length, WORD_BITS);
  for (let index = 0; index < inFirst; index++) first[codes[index]] |= 1 << index;
  for (let index = inFirst; index < length; index++) second[codes[index]] |= 1 << index;
  return masks;
}

export function clearNeedle(masks: NeedleMasks, { codes, length }: Symbols): void {
  const { first, second } = masks;
  const inFirst = Math.min(length, WORD_BITS);
  for (let index = 0; index < inFirst; index++) first[codes[index]] = 0;
  for (let index = inFirst; index < length; index++) second[codes[index]] = 0;
  giveBack(SCRATCH, masks);
}

export function isInNeedle({ first, second }: NeedleMasks, code: number): boolean {
  return (first[code] | second[code]) !== 0;
}

function inTwoWords(
  { first, second }: NeedleMasks,
  codes: Int32Array,
  start: number,
  end: number,
): number {
  let V_0 = -1;
  let V_1 = -1;
  for (let index = start; index < end; index++) {
    const code = codes[index];
    const U_0 = V_0 & first[code];
    const U_1 = V_1 & second[code];
    const sum = (V_0 + U_0) | 0;
    const carry = (U_0 | (V_0 & ~sum)) >>> 31;
    V_0 = sum | (V_0 ^ U_0);
    V_1 = (V_1 + U_1 + carry) | (V_1 ^ U_1);
  }
  return countBits(~V_0) + countBits(~V_1);
}

/** The length of the LCS of the needle that is set, of this size, and a part of `codes`. */
export function commonWithNeedle(
  masks: NeedleMasks,
  size: number,
  codes: Int32Array,
  start: number,
  end: number,
): number {
  if (size > WORD_BITS) return inTwoWords(masks, codes, start, end);
  return (size + end - start - lcsWord(masks.first, size, codes, start, end)) >> 1;
}
