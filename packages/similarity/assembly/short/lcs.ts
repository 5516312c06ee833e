// The recurrence of src/kernels/lcs, in words of 64 bits, giving the indel distance. Most functions
// take the `stride` that pattern.ts explains.
import { nibbleMasks, setNibbles } from './nibbles';
import { equalBytes, growth, masksOf, ONES, STATE_BYTES, STATES } from './pattern';

export function lcsWord(rows: i32, text: usize, columns: i32, limit: i32, stride: i32): i32 {
  let V = ONES;
  let character = text;
  let column = max(columns - rows, 0);
  let distance: i32;
  do {
    column = min(column + stride, columns);
    for (const end = text + column; character < end; character++) {
      const U = V & load<u64>(masksOf(character));
      V = (V + U) | (V ^ U);
    }
    distance = column + growth(V, ~V, column + rows - columns);
  } while (distance <= limit && column < columns);
  return distance;
}

/**
 * For a pattern of up to 48 bytes. It compares each character with the whole pattern at once,
 * which needs no masks. Rows past the pattern's end affect none above them.
 */
// @inline
function lcsWithoutMasks(pattern: usize, rows: i32, text: usize, columns: i32): i32 {
  const first = v128.load(pattern);
  const second = v128.load(pattern, 16);
  const third = v128.load(pattern, 32);
  let V = ONES;
  for (let character = text; character < text + columns; character++) {
    const wanted = v128.load8_splat(character);
    const low = equalBytes(first, wanted) | (equalBytes(second, wanted) << 16);
    const U = V & ((<u64>low) | ((<u64>equalBytes(third, wanted)) << 32));
    V = (V + U) | (V ^ U);
  }
  return columns + growth(V, ~V, rows);
}

/**
 * For a pattern of up to 128 bytes, with its two words in one vector. The second word runs two
 * columns behind the first, so that no step waits for a carry, and it catches up at the end.
 */
function lcsByNibbles(pattern: usize, rows: i32, text: usize, columns: i32): i32 {
  setNibbles(pattern, rows);
  const none = i64x2.splat(0);
  let V = i64x2.splat(-1);
  // Each holds the second word's mask and carry for a column that it has yet to take.
  let nextPM = none;
  let laterPM = none;
  let nextCarry = none;
  let laterCarry = none;
  for (let character = text; character < text + columns; character++) {
    const PM = nibbleMasks(character);
    const U = v128.and(V, i64x2.shuffle(PM, nextPM, 0, 3));
    const sum = i64x2.add(i64x2.add(V, nextCarry), U);
    nextPM = laterPM;
    laterPM = PM;
    nextCarry = laterCarry;
    laterCarry = i64x2.shuffle(none, i64x2.shr_u(v128.or(U, v128.andnot(V, sum)), 63), 0, 2);
    V = v128.or(sum, v128.xor(V, U));
  }
  const V0 = i64x2.extract_lane(V, 0);
  const V1 = i64x2.extract_lane(catchUp(catchUp(V, nextPM, nextCarry), laterPM, laterCarry), 1);
  return columns + growth(V0, ~V0, rows) + growth(V1, ~V1, rows - 64);
}

// @inline
function catchUp(V: v128, PM: v128, carry: v128): v128 {
  return v128.or(i64x2.add(i64x2.add(V, carry), v128.and(V, PM)), v128.andnot(V, PM));
}

/** For a pattern of up to 128 bytes that meets one text. Rows cost little, so it should be the longer. */
// @inline
export function lcsOfPair(pattern: usize, rows: i32, text: usize, columns: i32): i32 {
  if (rows <= 48) return lcsWithoutMasks(pattern, rows, text, columns);
  return lcsByNibbles(pattern, rows, text, columns);
}

export function lcsWords(rows: i32, text: usize, columns: i32, limit: i32, stride: i32): i32 {
  const statesEnd = STATES + STATE_BYTES * ((rows + 63) >> 6);
  for (let state = STATES; state < statesEnd; state += STATE_BYTES) store<u64>(state, ONES);
  let character = text;
  let column = max(columns - rows, 0);
  let distance: i32;
  do {
    column = min(column + stride, columns);
    for (const end = text + column; character < end; character++) {
      let carry: u64 = 0;
      let mask = masksOf(character);
      for (let state = STATES; state < statesEnd; state += STATE_BYTES, mask += 8) {
        const V = load<u64>(state);
        const U = V & load<u64>(mask);
        const sum = V + U + carry;
        store<u64>(state, sum | (V ^ U));
        carry = (U | (V & ~sum)) >> 63;
      }
    }
    distance = column;
    for (let state = STATES, row = column + rows - columns; row > 0; row -= 64) {
      distance += growth(load<u64>(state), ~load<u64>(state), row);
      state += STATE_BYTES;
    }
  } while (distance <= limit && column < columns);
  return distance;
}
