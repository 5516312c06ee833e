// The masks of a pattern of bytes, and the columns of its table.

/** A pattern has at most this many words of 64 rows. */
const MOST_WORDS = 8;

/** For each byte, a mask of MOST_WORDS words. All are 0 while no pattern is set. */
const MASKS = memory.data(256 * 8 * MOST_WORDS, 64);
/** The masks of a character that matches nothing. */
export const NO_MASKS = memory.data(8 * MOST_WORDS, 64);

/** For each word, its part of the latest column: four vectors, at these offsets. */
export const STATE_BYTES = 32;
export const STATES = memory.data(STATE_BYTES * MOST_WORDS, 64);
export const VN_AT = 8;
export const D0_AT = 16;
export const OPEN_AT = 24;

export const ONES: u64 = <u64>-1;

// @inline
export function masksOf(character: usize): usize {
  return MASKS + ((<usize>load<u8>(character)) << 6);
}

// @inline
export function setMasks(pattern: usize, length: i32): void {
  for (let top = 0; top < length; top += 64) {
    const end = pattern + min(top + 64, length);
    let bit: u64 = 1;
    for (let character = pattern + top; character < end; character++, bit += bit) {
      const mask = masksOf(character) + (top >> 3);
      store<u64>(mask, load<u64>(mask) | bit);
    }
  }
}

// @inline
export function clearMasks(pattern: usize, length: i32): void {
  for (let top = 0; top < length; top += 64) {
    const end = pattern + min(top + 64, length);
    for (let character = pattern + top; character < end; character++) {
      store<u64>(masksOf(character) + (top >> 3), 0);
    }
  }
}

/** Bit i says whether the two vectors agree in byte i. */
// @inline
export function equalBytes(one: v128, other: v128): u32 {
  return i8x16.bitmask(i8x16.eq(one, other));
}

/**
 * No cell on the diagonal of the last cell is greater than it. So a kernel looks at that diagonal
 * every `stride` columns, and stops once it is past the limit. Between unrelated texts, it grows by a
 * little less than one a column.
 */
// @inline
export function strideFor(limit: i32, gap: i32): i32 {
  return limit - gap + ((limit - gap) >> 2) + 3;
}

/** How much a column grows over the first `rows` rows of one word, which may be fewer than none. */
// @inline
export function growth(VP: u64, VN: u64, rows: i32): i32 {
  const kept: u64 = rows >= 64 ? ONES : ((<u64>1) << max(rows, 0)) - 1;
  return <i32>popcnt(VP & kept) - <i32>popcnt(VN & kept);
}
