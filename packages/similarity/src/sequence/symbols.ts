import { createScratch, reuse } from '../base/scratch.js';
import { writeCodePoints } from './code-points.js';
import { encodePair } from './encode-pair.js';
import type { Sequence } from './sequence.js';

/**
 * An input as integers, at the start of a buffer that may be longer. Making a typed array takes
 * longer than scoring two names, so short inputs reuse a few buffers.
 */
export interface Symbols {
  readonly codes: Int32Array;
  length: number;
  /** Whether a symbol may be above U+FFFF, and so lie outside the tables of masks. */
  isWide: boolean;
}

/** The size of the buffers that are kept. A longer input gets its own, which is then let go. */
export const KEPT_LENGTH = 1024;

export function createSymbols(capacity: number): Symbols {
  return { codes: new Int32Array(capacity), length: 0, isWide: false };
}

/** Fills `target` with the code points of `text`. */
export function encodeText(text: string, target: Symbols): Symbols {
  target.length = writeCodePoints(text, target.codes);
  target.isWide = target.length < text.length;
  return target;
}

function wrap(codes: Int32Array): Symbols {
  return { codes, length: codes.length, isWide: codes.some((code) => code > 0xffff) };
}

const KEPT = /* @__PURE__ */ createScratch(() => ({
  a: createSymbols(KEPT_LENGTH),
  b: createSymbols(KEPT_LENGTH),
}));

/** A checked pair as symbols, good until the next call. */
export function toSymbols(a: Sequence, b: Sequence): { a: Symbols; b: Symbols } {
  if (typeof a === 'string' && typeof b === 'string') {
    const kept = reuse(KEPT);
    return {
      a: encodeText(a, a.length <= KEPT_LENGTH ? kept.a : createSymbols(a.length)),
      b: encodeText(b, b.length <= KEPT_LENGTH ? kept.b : createSymbols(b.length)),
    };
  }
  // Lists are numbered by the shorter, so that their symbols fit any table that is sized for it.
  const isSwapped = a.length > b.length;
  const pair = isSwapped ? encodePair(b, a) : encodePair(a, b);
  return isSwapped ? { a: wrap(pair.b), b: wrap(pair.a) } : { a: wrap(pair.a), b: wrap(pair.b) };
}

export function viewOf({ codes, length }: Symbols): Int32Array {
  return codes.subarray(0, length);
}
