import { forgetLastMatch } from './detach.js';
import type { Sequence } from './sequence.js';

/** One more than the greatest code point. */
export const CODE_POINT_COUNT = 0x110000;

/**
 * Tight loops in other modules test `unit >= 0xd800` first, because even an inlined call of an import
 * is checked again at each turn.
 */
export function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

/** Whether `offset` falls between the two halves of one character. */
export function splitsCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** The length in code points of a string, or in elements of a list. */
export function countElements(input: Sequence): number {
  let count = input.length;
  if (typeof input !== 'string') return count;
  // The engine answers this at once for a Latin-1 string.
  if (!/[\ud800-\udbff]/.test(input)) return count;
  forgetLastMatch();
  for (let offset = 1; offset < input.length; offset++) {
    if (splitsCharacter(input, offset)) count--;
  }
  return count;
}

/** Writes the code points of `text` into `target` from index `at`, and gives the index after them. */
export function writeCodePoints(text: string, target: Int32Array, at = 0): number {
  let count = at;
  for (let offset = 0; offset < text.length; offset++) {
    let code = text.charCodeAt(offset);
    if (code >= 0xd800) {
      code = text.codePointAt(offset) ?? code;
      if (code > 0xffff) offset++;
    }
    target[count++] = code;
  }
  return count;
}

export function toCodePoints(text: string): Int32Array {
  const codePoints = new Int32Array(text.length);
  const count = writeCodePoints(text, codePoints);
  return count === text.length ? codePoints : codePoints.subarray(0, count);
}

/** The offset, as `slice` takes it, that lies `count` elements after `offset`. */
export function advance(input: Sequence, offset: number, count: number): number {
  let end = offset + count;
  if (typeof input !== 'string') return end;
  for (let next = offset + 1; next <= end; next++) {
    if (splitsCharacter(input, next)) end++;
  }
  return end;
}
