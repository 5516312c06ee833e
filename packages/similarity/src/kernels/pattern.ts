// A pattern whose masks are set once, to be compared with one text after another in JavaScript.
import { WORD_BITS } from '../base/bits.js';
import type { Kernels } from './kernels.js';
import { firstBit, type StripeArrays } from './stripe.js';

/** Past this, a band or a walk along diagonals saves more than ready masks do. */
export const PATTERN_MAX_LENGTH = 256;

export interface Pattern {
  readonly kernels: Kernels;
  /** The most symbols that it holds. Of a longer input, it holds only the first word. */
  readonly capacity: number;
  /** Its own copy of the first `length` symbols, by which it clears their masks. */
  readonly symbols: Int32Array;
  length: number;
  /** By symbol, the mask of the first word. */
  readonly firstMasks: Int32Array;
  /** The masks of all words, if there are several. */
  stripes: StripeArrays | undefined;
}

/** For inputs whose symbols are all below `symbolCount`. */
export function createPattern(kernels: Kernels, symbolCount: number, capacity: number): Pattern {
  const symbols = new Int32Array(capacity);
  const firstMasks = new Int32Array(symbolCount);
  return { kernels, capacity, symbols, length: 0, firstMasks, stripes: undefined };
}

function setStripeMasks(pattern: Pattern): void {
  const { symbols, length, capacity } = pattern;
  const { stripe } = pattern.kernels;
  const { slots, masks } = (pattern.stripes ??= {
    columns: symbols,
    carries: new Uint8Array(0),
    slots: new Uint16Array(pattern.firstMasks.length),
    masks: new Int32Array((capacity + 1) * (capacity / WORD_BITS)),
  });
  const words = Math.ceil(length / stripe.height) * (stripe.height / WORD_BITS);
  const topHeight = ((length - 1) % stripe.height) + 1;
  masks.fill(0, 0, (length + 1) * words);
  for (let row = 0; row < length; row++) slots[symbols[row]] = (row + 1) * words;
  for (let row = 0; row < length; row++) {
    const bit = row + (row < topHeight ? firstBit(stripe, topHeight) : stripe.height - topHeight);
    masks[slots[symbols[row]] + (bit >> 5)] |= 1 << bit;
  }
}

/**
 * Makes `length` symbols from `start` the pattern. It records them before it sets any mask, so that
 * the next call can clear up after one that was stopped halfway.
 */
export function setPattern(
  pattern: Pattern,
  source: Int32Array,
  start: number,
  length: number,
): void {
  const { symbols, firstMasks, stripes } = pattern;
  for (let row = 0; row < pattern.length; row++) {
    firstMasks[symbols[row]] = 0;
    if (stripes) stripes.slots[symbols[row]] = 0;
  }
  const kept = length <= pattern.capacity ? length : WORD_BITS;
  for (let row = 0; row < kept; row++) symbols[row] = source[start + row];
  pattern.length = kept;
  for (let row = Math.min(kept, WORD_BITS) - 1; row >= 0; row--) {
    firstMasks[symbols[row]] |= 1 << row;
  }
  if (kept > WORD_BITS) setStripeMasks(pattern);
}

function stripesDistance(pattern: Pattern, text: Int32Array, start: number, end: number): number {
  const { stripe } = pattern.kernels;
  const stripes = pattern.stripes as StripeArrays;
  if (stripes.carries.length < end) stripes.carries = new Uint8Array(text.length);
  stripes.columns = text;
  const { carries } = stripes;
  for (let column = start; column < end; column++) carries[column] = 0;
  let growth = 0;
  let height = ((pattern.length - 1) % stripe.height) + 1;
  for (let top = 0, word = 0; top < pattern.length; word += stripe.height >> 5) {
    growth = stripe.sweep(stripes, word, height, start, end);
    top += height;
    height = stripe.height;
  }
  return pattern.length + growth;
}

/** The distance from the pattern to `text` from `start` to `end`. */
export function patternDistance(
  pattern: Pattern,
  text: Int32Array,
  start: number,
  end: number,
): number {
  const { kernels, length } = pattern;
  if (length <= WORD_BITS) return kernels.word(pattern.firstMasks, length, text, start, end);
  return stripesDistance(pattern, text, start, end);
}
