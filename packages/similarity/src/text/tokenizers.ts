import { wrongNumber } from '../arguments/errors.js';
import { checkText, MAX_LENGTH } from '../arguments/inputs.js';
import { advance } from '../sequence/code-points.js';
import { detach } from '../sequence/detach.js';
import { createGraphemeReader } from './grapheme-reader.js';

/**
 * Splits text into the tokens that are compared.
 *
 * @example
 * const tags: Tokenizer = (text) => text.split(',');
 */
export type Tokenizer = (text: string) => string[];

/**
 * Splits text into its code points. A lone surrogate is one character.
 *
 * @example
 * characters('a🙂'); // ['a', '🙂']
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If it holds more than 2²⁴ characters.
 */
export function characters(text: string): string[] {
  checkText('text', text);
  return [...text];
}

/**
 * Splits text into lines, without their `\n`, `\r\n` or `\r`. Blank lines are kept, but a line
 * break at the very end starts no new line.
 *
 * @example
 * lines('one\r\n\ntwo\n'); // ['one', '', 'two']
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If it holds more than 2²⁴ characters.
 */
export function lines(text: string): string[] {
  checkText('text', text);
  const found = detach(text).split(/\r\n?|\n/);
  if (found.at(-1) === '') found.pop();
  return found;
}

/**
 * A match stops at 4,096 characters, because an unbounded one overflows the stack of the regex
 * engine on a huge word.
 */
const WORD_PIECE = /[\p{L}\p{M}\p{N}_]{1,4096}/gu;

/** The variation selector after an emoji is a mark, but must not start a word. */
const LEADING_SELECTORS = /^[\ufe0e\ufe0f]+/;

/**
 * Splits text into words: runs of letters, marks, digits and `_`, in any script. Case is kept.
 * No dictionary is used, so a phrase in a script without spaces is one word.
 *
 * @example
 * words('Grüße, 東京 2024!'); // ['Grüße', '東京', '2024']
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If it holds more than 2²⁴ characters.
 */
export function words(text: string): string[] {
  checkText('text', text);
  const copy = detach(text);
  const found: string[] = [];
  let wordEnd = -1;
  WORD_PIECE.lastIndex = 0;
  for (let match = WORD_PIECE.exec(copy); match; match = WORD_PIECE.exec(copy)) {
    if (match.index === wordEnd) {
      found[found.length - 1] += match[0];
    } else {
      const word = match[0] < '\ufe0e' ? match[0] : match[0].replace(LEADING_SELECTORS, '');
      if (word === '') continue;
      found.push(word);
    }
    wordEnd = WORD_PIECE.lastIndex;
  }
  return found;
}

/**
 * Makes a tokenizer that gives every run of `n` characters, in order and with repeats. Text
 * shorter than `n` has none.
 *
 * @example
 * ngrams(3)('night'); // ['nig', 'igh', 'ght']
 * @throws {TypeError} If `n` is not a number.
 * @throws {RangeError} If it is not a whole number from 1 to 2²⁴.
 */
export function ngrams(n: number): Tokenizer {
  if (!Number.isInteger(n) || n < 1 || n > MAX_LENGTH) {
    throw wrongNumber('n', `a whole number from 1 to ${MAX_LENGTH}`, n);
  }
  return Object.freeze((text: string): string[] => {
    checkText('text', text);
    const grams: string[] = [];
    if (text.length < n) return grams;
    const copy = detach(text);
    let start = 0;
    for (let end = advance(copy, 0, n); end <= copy.length; end = advance(copy, end, 1)) {
      grams.push(copy.slice(start, end));
      start = advance(copy, start, 1);
    }
    return grams;
  });
}

/**
 * Splits text into what a reader sees as single characters: Unicode's extended grapheme clusters.
 * The time is linear in the length of the text. Where there is no `Intl.Segmenter`, simpler rules
 * keep marks, emoji and Hangul syllables whole.
 *
 * @example
 * graphemes('🇳🇴👩‍🚀'); // ['🇳🇴', '👩‍🚀']
 * levenshtein(graphemes('👩‍🚀'), graphemes('x')); // 1
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If it holds more than 2²⁴ characters.
 */
export function graphemes(text: string): string[] {
  checkText('text', text);
  const copy = detach(text);
  const graphemeEnd = createGraphemeReader(copy);
  const found: string[] = [];
  for (let start = 0; start < copy.length;) {
    const end = graphemeEnd(start);
    found.push(copy.slice(start, end));
    start = end;
  }
  return found;
}
