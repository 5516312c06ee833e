import { foldLetters, isAscii } from '../../text/fold-letters.js';

/** Folding would spell ™ as two letters at the end of a name. */
const TRADE_MARKS = /[©®℠™]/g;

/** Hebrew and Arabic vowel points are optional in writing, as is the stroke that stretches a word. */
const VOWEL_POINTS = /(?<=[\p{Script=Hebrew}\p{Script=Arabic}\u0640])\p{M}+|\u0640/gu;

const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;
const DECIMAL_DIGIT = /\p{Nd}/u;

/** A match stops at 4,096 characters, as a longer one could overflow the regex engine's stack. */
const PIECE = /[\p{L}\p{M}\p{N}]{1,4096}|\p{S}/gu;
const SYMBOL = /^\p{S}/u;

/** Each is written in place of the apostrophe, but Unicode calls it a letter or a symbol. */
const APOSTROPHES = /[`\u02b9-\u02bf\u2018\u2019]/g;
const JOINER = /[\p{Pd}./&_]/u;
const DIGIT = /[0-9]/;

/** Unicode encodes each script's digits in order, and sets of ten may follow one another. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

function plainText(text: string): string {
  if (isAscii(text)) return text.toLowerCase().replaceAll('`', "'");
  // The acute accent is typed for an apostrophe too, and would fold to a space and a mark.
  return foldLetters(text.replace(TRADE_MARKS, ' ').replaceAll('´', "'"))
    .replace(VOWEL_POINTS, '')
    .replace(APOSTROPHES, "'")
    .replace(OTHER_DIGIT, toAsciiDigit)
    .normalize('NFC');
}

function isCodeLike(piece: string): boolean {
  return piece.length === 1 || DIGIT.test(piece);
}

/**
 * Whether people also write the two pieces with nothing between them. They do so for `PS-LX350`,
 * `I.B.M.` and `O'Brien`, whereas the hyphen of `Coca-Cola` stands for a space.
 */
function areOneWord(first: string, gap: string, second: string): boolean {
  if (gap.length > 1 || gap === ' ' || SYMBOL.test(first) || SYMBOL.test(second)) return false;
  if (gap === '' || gap === "'") return true;
  // 1.5 and 1/5 are not 15.
  if (/\d[./]\d/.test(first.slice(-1) + gap + second[0])) return false;
  return JOINER.test(gap) && (isCodeLike(first) || isCodeLike(second));
}

/**
 * Visits the text between spaces and punctuation, piece by piece, without case or accents. A symbol
 * or an emoji is a piece and a word of its own.
 */
export function forEachPiece(
  text: string,
  visit: (piece: string, startsWord: boolean) => void,
): void {
  const plain = plainText(text);
  let previous = '';
  let end = 0;
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(plain); match; match = PIECE.exec(plain)) {
    const [piece] = match;
    visit(piece, previous === '' || !areOneWord(previous, plain.slice(end, match.index), piece));
    previous = piece;
    end = match.index + piece.length;
  }
}
