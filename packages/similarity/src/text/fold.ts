import { checkText } from '../arguments/inputs.js';
import { detach } from '../sequence/detach.js';
import { foldAnyScript } from './fold-any-script.js';
import { isAscii } from './fold-letters.js';

/** A run of ASCII punctuation and spacing. A lone space is left out, as it needs no replacing. */
const ASCII_GAP = /[^a-z0-9$+<=>^|~]{2,}|[^a-z0-9$+<=>^|~ ]/g;

/**
 * Latin, Greek and Cyrillic with no separate marks, and their punctuation, fold the same wherever
 * they stand, so each is worked out once and then looked up.
 */
const NEEDS_CONTEXT = /[^\0-\u024f\u0386-\u0482\u1e00-\u1eff\u2010-\u2027]/;
const TABLE_LENGTH = 0x2028;

/** Appending to a string takes tens of bytes each time, so the table is only for short text. */
const LONGEST_BY_TABLE = 4096;

let foldedUnits: (string | undefined)[] | undefined;

function foldByTable(text: string): string {
  const table = (foldedUnits ??= new Array<string | undefined>(TABLE_LENGTH));
  let folded = '';
  for (let index = 0; index < text.length; index++) {
    // The character is folded between two letters, so that a space is not trimmed.
    folded += table[text.charCodeAt(index)] ??= foldAnyScript(`a${text[index]}a`).slice(1, -1);
  }
  return folded.replace(/ {2,}/g, ' ').trim();
}

/**
 * Makes text comparable. It evens out compatibility forms (ﬁ, Ａ), case, the accents of Latin,
 * Greek and Cyrillic letters, ß, æ, œ and letters with a stroke, and drops invisible characters.
 * Each run of punctuation and spacing becomes one space, and the ends are trimmed. Symbols, emoji
 * and the marks that other scripts spell with all stay. Folding twice changes nothing.
 *
 * @example
 * fold('  Łódź–Straße, № 5 '); // 'lodz strasse no 5'
 * bestMatch('sao paulo', cities, { prepare: fold });
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If it holds more than 2²⁴ characters, or folds to more than 2²⁵ UTF-16 units.
 */
export function fold(text: string): string {
  checkText('text', text);
  const copy = detach(text);
  if (isAscii(copy)) return copy.toLowerCase().replace(ASCII_GAP, ' ').trim();
  if (copy.length > LONGEST_BY_TABLE || NEEDS_CONTEXT.test(copy)) return foldAnyScript(copy);
  return foldByTable(copy);
}
