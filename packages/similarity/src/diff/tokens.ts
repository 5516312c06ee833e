import { createGraphemeReader } from '../text/grapheme-reader.js';

/**
 * A text cut into the pieces that a diff compares, as offsets. Lines and graphemes cover the text.
 * Words leave out the white space between them, so that a diff never gives up a word to match spaces.
 */
export interface Tokens {
  text: string;
  starts: number[];
  ends: number[];
}

export function tokenAt({ text, starts, ends }: Tokens, index: number): string {
  return text.slice(starts[index], ends[index]);
}

export function tokensBetween(tokens: Tokens, start: number, end: number): string[] {
  const found: string[] = [];
  for (let index = start; index < end; index++) found.push(tokenAt(tokens, index));
  return found;
}

/** Each line keeps its `\n`. */
export function lineTokens(text: string): Tokens {
  const starts: number[] = [];
  const ends: number[] = [];
  for (let start = 0; start < text.length;) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak + 1;
    starts.push(start);
    ends.push(end);
    start = end;
  }
  return { text, starts, ends };
}

const SPACE = 0;
const WORD_PART = 1;
/** Punctuation, an emoji, or a character of a script that puts no spaces between its words. */
const SINGLE = 2;

const UNSPACED =
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u30fc\uff70\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function kindOfAscii(unit: number): number {
  if (unit >= 0x61) return unit <= 0x7a ? WORD_PART : SINGLE;
  if (unit === 0x20 || (unit >= 0x09 && unit <= 0x0d)) return SPACE;
  const isDigit = unit >= 0x30 && unit <= 0x39;
  const isCapital = unit >= 0x41 && unit <= 0x5a;
  return isDigit || isCapital || unit === 0x5f ? WORD_PART : SINGLE;
}

function kindOfGrapheme(grapheme: string): number {
  if (grapheme.trim() === '') return SPACE;
  // A digit in a keycap is an emoji.
  if (UNSPACED.test(grapheme) || grapheme.endsWith('\u20e3')) return SINGLE;
  return /^[\p{L}\p{N}_]/u.test(grapheme) ? WORD_PART : SINGLE;
}

/** Cuts a text into words, or into graphemes. These keep their white space unless it is ignored. */
export function textTokens(text: string, byWord: boolean, ignoreWhitespace: boolean): Tokens {
  const graphemeEnd = createGraphemeReader(text);
  const starts: number[] = [];
  const ends: number[] = [];
  let previous = SPACE;
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(start);
    const unit = text.charCodeAt(start);
    const isAscii = unit < 0x80 && end === start + 1;
    const kind = isAscii ? kindOfAscii(unit) : kindOfGrapheme(text.slice(start, end));
    if (byWord && kind === WORD_PART && previous === WORD_PART) {
      ends[ends.length - 1] = end;
    } else if (kind !== SPACE || !(byWord || ignoreWhitespace)) {
      starts.push(start);
      ends.push(end);
    }
    previous = kind;
    start = end;
  }
  return { text, starts, ends };
}
