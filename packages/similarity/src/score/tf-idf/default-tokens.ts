import { forEachPiece } from './pieces.js';

const SPACE = 0x20;
const NONE = -1;

/** The space, the digits and the letters a to z. */
const RADIX = 37;

/** One character of these scripts says about as much as a few letters, and spaces are optional. */
const SYLLABLE = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}]/u;
const FIRST_SYLLABLE = 0x1100;

function toBase37(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return code - 0x61 + 11;
  if (code >= 0x30 && code <= 0x39) return code - 0x30 + 1;
  return code === SPACE ? 0 : NONE;
}

/** The usual trigrams are packed into a small number, which is far quicker to look up than a string. */
function trigram(first: number, second: number, third: number): number | string {
  const high = toBase37(first);
  const middle = toBase37(second);
  const low = toBase37(third);
  if ((high | middle | low) === NONE) return String.fromCodePoint(first, second, third);
  return (high * RADIX + middle) * RADIX + low;
}

/**
 * Visits the default tokens of TF-IDF. Users store cut-offs that depend on them, so they are fixed.
 *
 * - Every three characters in a row, with one space around each word. They survive typos and
 *   endings, and those that span a space reward words in the same order.
 * - Every run of digits, whole, because 1200 and 12000 are not nearly the same.
 * - In Chinese, Japanese and Korean, every character and every two in a row.
 */
export function forEachDefaultToken(text: string, visit: (token: unknown) => void): void {
  let beforeLast = NONE;
  let last = SPACE;
  let lastSyllable = '';

  function addCharacter(code: number): void {
    if (code === SPACE && last === SPACE) return;
    if (beforeLast !== NONE) visit(trigram(beforeLast, last, code));
    beforeLast = last;
    last = code;
    lastSyllable = '';
  }

  function addSyllable(syllable: string): void {
    addCharacter(SPACE);
    beforeLast = NONE;
    visit(syllable);
    if (lastSyllable !== '') visit(lastSyllable + syllable);
    lastSyllable = syllable;
  }

  forEachPiece(text, (piece, startsWord) => {
    if (startsWord) addCharacter(SPACE);
    for (let index = 0; index < piece.length; index++) {
      const code = piece.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      const character = code < FIRST_SYLLABLE ? '' : String.fromCodePoint(code);
      if (character !== '' && SYLLABLE.test(character)) addSyllable(character);
      else addCharacter(code);
    }
    for (const number of piece.match(/\d+/g) ?? []) visit(number);
  });
  addCharacter(SPACE);
}
