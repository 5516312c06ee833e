// Masks for a pattern of up to 128 bytes that meets only one text, where filling and clearing a table
// of 256 masks would take as long as the recurrence. A byte's mask is instead the rows that share its
// low four bits and also its high four. Those 32 sets come from the pattern's bit planes.
// Rows past the pattern's end hold any bits, and affect none above them.

/** For each bit of a byte, the rows that have it set. */
const PLANES = memory.data(8 * 16, 16);
/** For each value of a nibble, the rows that have it. */
const LOW_NIBBLES = memory.data(16 * 16, 16);
const HIGH_NIBBLES = memory.data(16 * 16, 16);

/** Adds sixteen rows to the four planes from `bit` on. */
// @inline
function storePlanes(place: usize, sixteen: v128, bit: i32): void {
  store<u16>(place, i8x16.bitmask(i16x8.shl(sixteen, 7 - bit)));
  store<u16>(place, i8x16.bitmask(i16x8.shl(sixteen, 6 - bit)), 16);
  store<u16>(place, i8x16.bitmask(i16x8.shl(sixteen, 5 - bit)), 32);
  store<u16>(place, i8x16.bitmask(i16x8.shl(sixteen, 4 - bit)), 48);
}

/** Splits `rows` four ways by their bits in two planes. */
// @inline
function storeQuarters(target: usize, rows: v128, low: v128, high: v128): void {
  v128.store(target, v128.andnot(v128.andnot(rows, high), low));
  v128.store(target, v128.and(v128.andnot(rows, high), low), 16);
  v128.store(target, v128.andnot(v128.and(rows, high), low), 32);
  v128.store(target, v128.and(v128.and(rows, high), low), 48);
}

function storeNibbles(target: usize, planes: usize): void {
  const ones = v128.load(planes);
  const twos = v128.load(planes, 16);
  const fours = v128.load(planes, 32);
  const eights = v128.load(planes, 48);
  storeQuarters(target, v128.not(v128.or(fours, eights)), ones, twos);
  storeQuarters(target + 64, v128.andnot(fours, eights), ones, twos);
  storeQuarters(target + 128, v128.andnot(eights, fours), ones, twos);
  storeQuarters(target + 192, v128.and(fours, eights), ones, twos);
}

export function setNibbles(pattern: usize, length: i32): void {
  for (let row = 0; row < length; row += 16) {
    const sixteen = v128.load(pattern + row);
    storePlanes(PLANES + (row >> 3), sixteen, 0);
    storePlanes(PLANES + (row >> 3) + 64, sixteen, 4);
  }
  storeNibbles(LOW_NIBBLES, PLANES);
  storeNibbles(HIGH_NIBBLES, PLANES + 64);
}

/** Both words of a character's mask. */
// @inline
export function nibbleMasks(character: usize): v128 {
  const byte = <usize>load<u8>(character);
  return v128.and(v128.load((byte << 4) & 0xf0, LOW_NIBBLES), v128.load(byte & 0xf0, HIGH_NIBBLES));
}
