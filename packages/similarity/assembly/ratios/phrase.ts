// A text for the ratios, as src/score/ratio/phrase.ts has it. Decoding keeps neither the order of
// characters nor wide spaces, so tokens are split and sorted in a copy of the UTF-8, whose bytes are in
// the order of their code points.
import { DECLINED, decodeText, nextInput } from '../common/utf8';

/** The most UTF-16 units of a text that is split into tokens. */
const LONGEST = 1024;
/** Loops read and write whole vectors, and so pass the end of a text. */
const SPARE = 64;

// A phrase is a block of memory, with these 32-bit fields,
export const TEXT_AT = 0;
export const LENGTH_AT = 4;
export const UTF8_AT = 8;
export const UTF8_LENGTH_AT = 12;
/** 0 until the tokens are split. */
export const TOKENS_END_AT = 16;
/** -1 until the tokens are joined. */
export const SORTED_LENGTH_AT = 20;
export const UNSHARED_LENGTH_AT = 24;
// and these buffers.
export const TOKENS_AT = 32;
export const SORTED_AT = TOKENS_AT + 16 * (LONGEST / 2);
export const UNSHARED_AT = SORTED_AT + LONGEST + SPARE;
const COPY_AT = UNSHARED_AT + LONGEST + SPARE;
/** For each byte of the copy that starts a character, the place of that character in the text. */
const PLACES_AT = COPY_AT + 3 * LONGEST + SPARE;
const PHRASE_BYTES = PLACES_AT + 2 * 3 * LONGEST + SPARE;

export const QUERY = memory.data(PHRASE_BYTES, 16);
export const CHOICE = memory.data(PHRASE_BYTES, 16);

/** U+FFFD stands for any lone surrogate, whose order among tokens is then unknown. */
const REPLACEMENT_UTF8: u32 = 0xefbfbd;

/** Unicode's white space beyond ASCII, by its UTF-8. */
// @inline
function isWideSpace(utf8: u32): bool {
  if (utf8 < 0xe19a80) return utf8 === 0xc285 || utf8 === 0xc2a0;
  if (utf8 > 0xe38080) return false;
  if (utf8 >= 0xe28080 && utf8 <= 0xe2808a) return true;
  if (utf8 === 0xe280a8 || utf8 === 0xe280a9 || utf8 === 0xe280af) return true;
  return utf8 === 0xe19a80 || utf8 === 0xe2819f || utf8 === 0xe38080;
}

/** Copies the UTF-8 with its wide spaces blanked out, and tells whether its tokens can be sorted. */
function copyUtf8(phrase: usize, input: usize, units: i32): bool {
  const copy = phrase + COPY_AT;
  let isSortable = true;
  let offset = 0;
  let place = 0;
  for (let unitsLeft = units; unitsLeft > 0; unitsLeft--) {
    store<u16>(phrase + 2 * offset, place++, PLACES_AT);
    store<u32>(copy + offset, load<u32>(input + offset));
    const start = offset;
    const lead = <u32>load<u8>(input + offset++);
    if (lead < 0x80) continue;
    let utf8 = (lead << 8) | load<u8>(input + offset++);
    if (lead >= 0xe0) utf8 = (utf8 << 8) | load<u8>(input + offset++);
    if (lead >= 0xf0) {
      offset++;
      unitsLeft--;
    } else if (isWideSpace(utf8)) {
      store<u32>(copy + start, 0x20202020);
    } else if (utf8 === REPLACEMENT_UTF8) {
      isSortable = false;
    }
  }
  store<u16>(phrase + 2 * offset, place, PLACES_AT);
  store<u32>(phrase, copy, UTF8_AT);
  store<i32>(phrase, offset, UTF8_LENGTH_AT);
  return isSortable;
}

/** Makes the text at `input` the phrase. Gives where the next text starts, or 0 if it cannot. */
export function readPhrase(
  phrase: usize,
  input: usize,
  units: i32,
  isBytes: bool,
  hasTokens: bool,
): usize {
  store<u32>(phrase, input, TEXT_AT);
  store<u32>(phrase, input, UTF8_AT);
  store<i32>(phrase, units, LENGTH_AT);
  store<i32>(phrase, units, UTF8_LENGTH_AT);
  store<u32>(phrase, 0, TOKENS_END_AT);
  store<i32>(phrase, -1, SORTED_LENGTH_AT);
  if (isBytes) return input + units;
  if (hasTokens && !copyUtf8(phrase, input, units)) return 0;
  const length = decodeText(input, input, units, phrase === QUERY);
  store<i32>(phrase, length, LENGTH_AT);
  return length === DECLINED ? 0 : nextInput;
}

// @inline
export function textOf(phrase: usize): usize {
  return load<u32>(phrase, TEXT_AT);
}

// @inline
export function lengthOf(phrase: usize): i32 {
  return load<i32>(phrase, LENGTH_AT);
}

/** The place in the text of the character that starts at this byte of the UTF-8. */
// @inline
export function placeOf(phrase: usize, offset: i32): i32 {
  const isAscii = <usize>load<u32>(phrase, UTF8_AT) === textOf(phrase);
  return isAscii ? offset : <i32>load<u16>(phrase + 2 * offset, PLACES_AT);
}
