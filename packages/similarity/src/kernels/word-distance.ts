import { WORD_BITS } from '../base/bits.js';
import { DECLINED } from '../base/declined.js';
import { borrow, createScratch, giveBack, reuse } from '../base/scratch.js';
import { isSurrogate, splitsCharacter } from '../sequence/code-points.js';

/**
 * The distance from a pattern of `length` symbols, at most 32, to `symbols` from `start` to `end`.
 * Bit i of `masks[symbol]` says that the pattern holds that symbol at i.
 */
export type WordKernel = (
  masks: Int32Array,
  length: number,
  symbols: Int32Array,
  start: number,
  end: number,
) => number;

/** The same for a string that it reads in place. It gives DECLINED at a surrogate. */
export type TextKernel = (
  masks: Int32Array,
  length: number,
  text: string,
  start: number,
  end: number,
) => number;

/** The second word of a unit's mask lies this far after the first. */
export const SECOND_WORD = 0x10000;

/**
 * A mask for each UTF-16 unit, the places of those in use, by which they are cleared, and the function
 * that uses both. V8 treats the arrays of a closure that is made once as constants, which is quicker.
 */
export const WORD_SCRATCH = /* @__PURE__ */ createScratch(() => {
  const masks = new Int32Array(2 * SECOND_WORD);
  const units = new Int32Array(2 * WORD_BITS);
  function measure(
    kernel: TextKernel,
    pattern: string,
    length: number,
    text: string,
    start: number,
    end: number,
  ): number {
    let row = 0;
    for (; row < length; row++) {
      const unit = pattern.charCodeAt(start + row);
      if (unit >= 0xd800 && isSurrogate(unit)) break;
      const place = unit + (row >> 5) * SECOND_WORD;
      masks[place] |= 1 << row;
      units[row] = place;
    }
    const distance = row < length ? DECLINED : kernel(masks, length, text, start, end);
    while (row > 0) masks[units[--row]] = 0;
    return distance;
  }
  return { masks, units, measure };
});

/** The distance between what is left of two strings without these ends. It declines at a surrogate. */
function middleDistance(
  kernel: TextKernel,
  pattern: string,
  text: string,
  prefix: number,
  suffix: number,
): number {
  const length = pattern.length - prefix - suffix;
  if (length > WORD_BITS) return DECLINED;
  // Trimming that cuts a character leaves a surrogate to be noticed, unless it leaves nothing.
  if (length === 0 && splitsCharacter(pattern, prefix)) return DECLINED;
  const memory = borrow(WORD_SCRATCH);
  const distance = memory.measure(kernel, pattern, length, text, prefix, text.length - suffix);
  giveBack(WORD_SCRATCH, memory);
  return distance;
}

/**
 * The distance between two strings of which one, less the common ends, fits in a word. It declines
 * a pair that differs at a surrogate.
 *
 * @param trivialLength Strings this short whose first units differ, and whose last units differ, are
 * as far apart as the longer is long.
 */
export function wordDistance(
  kernel: TextKernel,
  trivialLength: number,
  a: string,
  b: string,
): number {
  // Math.min is a branch that cannot be predicted, which costs a tenth of the whole call.
  const gap = a.length - b.length;
  const shorter = b.length + (gap & (gap >> 31));
  // While this is below 0xd800, no unit that was read can be a surrogate.
  let unitsRead = 0;
  let prefix = 0;
  for (; prefix < shorter; prefix++) {
    const unitA = a.charCodeAt(prefix);
    const unitB = b.charCodeAt(prefix);
    unitsRead |= unitA | unitB;
    if (unitA !== unitB) break;
  }
  let suffix = 0;
  for (; prefix + suffix < shorter; suffix++) {
    const unit = a.charCodeAt(a.length - 1 - suffix);
    if (unit !== b.charCodeAt(b.length - 1 - suffix)) break;
    unitsRead |= unit;
  }
  // Most typing errors end here. Two unread units past the end of the shorter string may be one
  // character, so those go on to the kernel.
  const rest = a.length + b.length - shorter - prefix - suffix;
  if (rest <= trivialLength && unitsRead < 0xd800 && (prefix < shorter || rest < 2)) return rest;
  return gap < 0
    ? middleDistance(kernel, a, b, prefix, suffix)
    : middleDistance(kernel, b, a, prefix, suffix);
}

/** The same with no trimming, so that it declines every pair that holds a surrogate. */
export function untrimmedDistance(kernel: TextKernel, a: string, b: string): number {
  const isShorter = a.length < b.length;
  return middleDistance(kernel, isShorter ? a : b, isShorter ? b : a, 0, 0);
}

/** The same by a kernel of two words, if the shorter string needs just that many. */
export function twoWordDistance(kernel: TextKernel, a: string, b: string): number {
  if (a.length > b.length) return twoWordDistance(kernel, b, a);
  if (a.length <= WORD_BITS || a.length > 2 * WORD_BITS) return DECLINED;
  const memory = borrow(WORD_SCRATCH);
  const distance = memory.measure(kernel, a, a.length, b, 0, b.length);
  giveBack(WORD_SCRATCH, memory);
  return distance;
}

const CAPACITY = 512;

const UNITS = /* @__PURE__ */ createScratch(() => new Int32Array(CAPACITY));

/** Lets a kernel for symbols read a string, for a metric where a second copy of it gains too little. */
export function byCopying(kernel: WordKernel): TextKernel {
  return (masks, length, text, start, end) => {
    if (end - start > CAPACITY) return DECLINED;
    const units = reuse(UNITS);
    for (let offset = start; offset < end; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >= 0xd800 && isSurrogate(unit)) return DECLINED;
      units[offset - start] = unit;
    }
    return kernel(masks, length, units, 0, end - start);
  };
}
