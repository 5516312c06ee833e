import { DECLINED } from '../base/declined.js';
import { createScratch, reuse } from '../base/scratch.js';
import { isSurrogate } from '../sequence/code-points.js';
import type { TextKernel, WordKernel } from './word-distance.js';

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
