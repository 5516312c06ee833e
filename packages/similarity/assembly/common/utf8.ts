// Turns the UTF-8 that `TextEncoder` wrote into one byte a character, in place, so that a kernel
// needs only 256 masks. ASCII stands for itself. Every other character of the pattern gets a byte
// of its own, and all the rest share ABSENT, which matches nothing.

export const DECLINED = -1;

const ABSENT = 128;
const MOST_NUMBERED = 127;

/** `TextEncoder` writes this for every lone surrogate, so a pattern must not hold it. */
const REPLACEMENT_CHARACTER = 0xfffd;

const HIGH_BITS: u64 = ((<u64>0x80808080) << 32) | 0x80808080;

/** For each code point, its byte less ABSENT. Only the pages in use take up memory. */
const NUMBERS = memory.data(0x110000);
/** The code points that have a number, so that `forgetPattern` can find them. */
const NUMBERED = memory.data(4 * MOST_NUMBERED, 4);
let numberedCount = 0;

/** Where the UTF-8 of the next text starts, after a call of `decodeText`. */
export let nextInput: usize = 0;

// @inline
function continuation(input: usize): i32 {
  return (<i32>load<u8>(input)) & 0x3f;
}

/** Gives a code point of the pattern a number if it has none, and tells whether it could. */
function assignNumber(codePoint: i32): bool {
  if (load<u8>(NUMBERS + codePoint) !== 0) return true;
  if (codePoint === REPLACEMENT_CHARACTER || numberedCount === MOST_NUMBERED) return false;
  store<i32>(NUMBERED + 4 * numberedCount, codePoint);
  store<u8>(NUMBERS + codePoint, ++numberedCount);
  return true;
}

export function forgetPattern(): void {
  while (numberedCount > 0) store<u8>(NUMBERS + load<i32>(NUMBERED + 4 * --numberedCount), 0);
}

/**
 * Decodes a text of `units` UTF-16 units, which starts at `from`, to `start`, which is no later.
 * Gives its length in characters, or DECLINED.
 */
export function decodeText(from: usize, start: usize, units: i32, isPattern: bool): i32 {
  let input = from;
  let output = start;
  let unitsLeft = units;
  while (unitsLeft > 0) {
    const lead = <i32>load<u8>(input);
    if (lead < 0x80) {
      const eight = load<u64>(input);
      const count = unitsLeft >= 8 && (eight & HIGH_BITS) === 0 ? 8 : 1;
      if (count === 8) store<u64>(output, eight);
      else store<u8>(output, lead);
      input += count;
      output += count;
      unitsLeft -= count;
      continue;
    }
    let codePoint = ((lead & 0x1f) << 6) | continuation(input + 1);
    input += 2;
    if (lead >= 0xe0) codePoint = (codePoint << 6) | continuation(input++);
    if (lead >= 0xf0) {
      codePoint = ((codePoint & 0x7fff) << 6) | continuation(input++);
      unitsLeft--;
    }
    if (isPattern && !assignNumber(codePoint)) return DECLINED;
    store<u8>(output++, ABSENT + <i32>load<u8>(NUMBERS + codePoint));
    unitsLeft--;
  }
  nextInput = input;
  // Joining two texts can pair a lone half at the end of one with a half that starts the next.
  return unitsLeft < 0 ? DECLINED : <i32>(output - start);
}
