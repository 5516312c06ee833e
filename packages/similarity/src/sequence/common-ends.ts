import { splitsCharacter } from './code-points.js';
import type { Sequence } from './sequence.js';

/** From this length on, the engine compares two slices faster than a loop does. */
const BLOCK = 32;

/** Doubles a block while it matches, then halves it, and gives how far that got. */
function gallop(a: string, startA: number, b: string, startB: number, most: number): number {
  let length = 0;
  let growing = true;
  for (let size = 2 * BLOCK; size >= BLOCK; size = growing ? size << 1 : size >> 1) {
    const end = length + size;
    const matches =
      end <= most &&
      a.slice(startA + length, startA + end) === b.slice(startB + length, startB + end);
    if (matches) length = end;
    else growing = false;
  }
  return length;
}

/** How many UTF-16 units agree from `startA` in `a` and `startB` in `b` on. */
export function matchLength(a: string, startA: number, b: string, startB: number): number {
  const most = Math.min(a.length - startA, b.length - startB);
  let length = 0;
  while (length < most && a.charCodeAt(startA + length) === b.charCodeAt(startB + length)) {
    if (++length === BLOCK) length += gallop(a, startA + BLOCK, b, startB + BLOCK, most - BLOCK);
  }
  return length;
}

/** Equality as the keys of a `Map` have it: NaN equals NaN, and 0 equals -0. */
export function sameElement(first: unknown, second: unknown): boolean {
  return first === second || (first !== first && second !== second);
}

/** The length of the common prefix, as an offset that never splits a character. */
export function sharedPrefix(a: Sequence, b: Sequence): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    length = matchLength(a, 0, b, 0);
    const splits = length > 0 && (splitsCharacter(a, length) || splitsCharacter(b, length));
    return splits ? length - 1 : length;
  }
  while (length < most && sameElement(a[length], b[length])) length++;
  return length;
}

/** The length of the common suffix of what follows `start`, likewise. */
export function sharedSuffix(a: Sequence, b: Sequence, start: number): number {
  const most = Math.min(a.length, b.length) - start;
  const lastA = a.length - 1;
  const lastB = b.length - 1;
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    while (length < most && a.charCodeAt(lastA - length) === b.charCodeAt(lastB - length)) length++;
    const splits =
      length > 0 &&
      (splitsCharacter(a, a.length - length) || splitsCharacter(b, b.length - length));
    return splits ? length - 1 : length;
  }
  while (length < most && sameElement(a[lastA - length], b[lastB - length])) length++;
  return length;
}
