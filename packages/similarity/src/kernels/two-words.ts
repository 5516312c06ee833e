import { WORD_BITS } from '../base/bits.js';
import { DECLINED } from '../base/declined.js';
import { borrow, createScratch, giveBack } from '../base/scratch.js';
import { isSurrogate } from '../sequence/code-points.js';

/**
 * The distance from a pattern of 33 to 64 units to a string that it reads in place. The two masks
 * of a unit lie side by side. It gives DECLINED at a surrogate.
 */
export type TwoWordKernel = (masks: Int32Array, length: number, text: string) => number;

/**
 * Makes the masks, and gives the function that uses them. V8 treats the arrays of a closure that is
 * made once as constants, which saves a fifth of the time.
 */
function createMeasure(): (kernel: TwoWordKernel, pattern: string, text: string) => number {
  const masks = new Int32Array(2 * 0x10000);
  const places = new Int32Array(2 * WORD_BITS);
  return (kernel, pattern, text) => {
    const { length } = pattern;
    let row = 0;
    for (; row < length; row++) {
      const unit = pattern.charCodeAt(row);
      if (unit >= 0xd800 && isSurrogate(unit)) break;
      const place = (unit << 1) | (row >> 5);
      masks[place] |= 1 << row;
      places[row] = place;
    }
    const distance = row < length ? DECLINED : kernel(masks, length, text);
    while (row > 0) masks[places[--row]] = 0;
    return distance;
  };
}

const SCRATCH = /* @__PURE__ */ createScratch(createMeasure);

/** The distance between two strings if the shorter has 33 to 64 units, and neither a surrogate. */
export function twoWordDistance(kernel: TwoWordKernel, a: string, b: string): number {
  const pattern = a.length <= b.length ? a : b;
  const text = a.length <= b.length ? b : a;
  if (pattern.length <= WORD_BITS || pattern.length > 2 * WORD_BITS) return DECLINED;
  const measure = borrow(SCRATCH);
  const distance = measure(kernel, pattern, text);
  giveBack(SCRATCH, measure);
  return distance;
}
