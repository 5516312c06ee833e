/** The bits that JavaScript's integer operators work on. */
export const WORD_BITS = 32;

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A word whose lowest `count` bits are set, for a count from 0 to 32. */
export function lowBits(count: number): number {
  return count === 32 ? -1 : ~(-1 << count);
}
