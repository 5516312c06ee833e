import {
  APOSTROPHE,
  CAPITAL,
  DIGIT,
  kindOf,
  LETTER,
  MARK,
  SEPARATOR,
  SYMBOL,
  UNSPACED,
} from '../score/fuzzy/character-kind.js';
import { foldText, type FoldedText } from '../score/fuzzy/folded-text.js';
import { startsHump } from '../score/fuzzy/penalties.js';
import { toTextRanges } from '../score/fuzzy/text-ranges.js';

/** A word of a folded text, a part of one, or several that people type as one. */
export interface Word {
  /** Its characters, without apostrophes and joiners. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** It is false for a part, such as the `script` of `JavaScript` or the `brien` of `O'Brien`. */
  readonly isWhole: boolean;
}

type IndexedText = FoldedText & { spelling: string; nameStart: number };

/** A hash or a serial number has a part every few characters, and nobody types from the later ones. */
const MOST_PARTS = 8;

/** After a word this short, as in `Wi-Fi`, `AT&T` and `U.S.A.`, people often leave a joiner out. */
const LONGEST_BEFORE_JOINER = 2;
const JOINERS = '-\u2010.&_/';
const HAS_DIGIT = /\p{N}/u;
const MOST_JOINED = 5;
const NOT_IN_KEYS = /[-\u2010.&_/' ]/g;

/** How German and the Nordic languages write these letters on a keyboard that lacks them. */
const TWO_LETTER_FORMS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const HAS_TWO_LETTER_FORM = /[äöüøå]/g;

export function withTwoLetterForms(spelling: string): string {
  return spelling.replace(HAS_TWO_LETTER_FORM, (letter) => TWO_LETTER_FORMS[letter]);
}

/** A text in lower case, with its accents. Where that is `folded`, the two share their memory. */
export function spellingOf(text: string, folded: string): string {
  const lower = text.toLowerCase();
  if (lower === folded) return folded;
  // Normalizing takes quadratic time in a run of marks.
  return /\p{M}{31}/u.test(lower) ? lower : lower.normalize('NFC');
}

/** A word as its text has it, in lower case. */
export function spellingOfWord(text: FoldedText, word: Word): string {
  const [{ start, end }] = toTextRanges([word], text);
  return spellingOf(text.text.slice(start, end), word.key);
}

function kindAt(folded: string, index: number): number {
  return index < folded.length ? kindOf(folded.codePointAt(index) ?? 0) : SEPARATOR;
}

/** A word is a run of one family: `LETTER` (with digits), `UNSPACED` or `SYMBOL`. */
function familyOf(kind: number): number {
  if (kind === UNSPACED || kind === SYMBOL) return kind;
  return kind >= DIGIT ? LETTER : SEPARATOR;
}

/** Takes in the signs that end `C++` and `C#`, but not the one that joins `a+b`. */
function endAfterSigns(folded: string, wordEnd: number): number {
  let end = wordEnd;
  while (end < folded.length && (folded[end] === '+' || folded[end] === '#')) end++;
  return end === wordEnd + 1 && kindAt(folded, end) >= CAPITAL ? wordEnd : end;
}

function findWordEnd(folded: string, start: number, family: number): number {
  let end = start;
  while (end < folded.length) {
    const code = folded.codePointAt(end) ?? 0;
    const kind = kindOf(code);
    const goesOn =
      familyOf(kind) === family ||
      kind === MARK ||
      (kind === APOSTROPHE && familyOf(kindAt(folded, end + 1)) === family);
    if (!goesOn) break;
    end += code > 0xffff ? 2 : 1;
  }
  return family === LETTER ? endAfterSigns(folded, end) : end;
}

function toWord(folded: string, start: number, end: number, isWhole: boolean): Word {
  const slice = folded.slice(start, end);
  return { key: slice.includes("'") ? slice.replaceAll("'", '') : slice, start, end, isWhole };
}

/** Adds each part of a word, and the rest of the word from each part on. */
function addParts(text: FoldedText, start: number, end: number, words: Word[]): void {
  const { folded } = text;
  let partStart = start;
  let count = 0;
  for (let index = start + 1; index < end && count < MOST_PARTS; index++) {
    if (folded[index - 1] !== "'" && !startsHump(text, index)) continue;
    words.push(toWord(folded, partStart, index, false), toWord(folded, index, end, false));
    partStart = index;
    count++;
  }
  // People type `iPhone15` as two words too, so each counts as whole. A lone letter does not.
  const word = folded.slice(start, end);
  if (count === 0 || count === MOST_PARTS || !HAS_DIGIT.test(word)) return;
  for (const { 0: run, index } of word.matchAll(/\d+|\D{2,}/g))
    words.push(toWord(folded, start + index, start + index + run.length, true));
}

/** Whether people leave out the one character between two words, as in `CS 1200` and `USB-C`. */
function areTypedAsOne({ folded, nameStart }: IndexedText, first: Word, second: Word): boolean {
  const gap = folded[first.end];
  if (second.start !== first.end + 1 || (gap !== ' ' && !JOINERS.includes(gap))) return false;
  const after = kindAt(folded, second.start);
  if (familyOf(kindAt(folded, first.start)) !== LETTER || familyOf(after) !== LETTER) return false;
  // A dash groups the digits of one number, but 1.5 is not 15.
  if (after === DIGIT && kindAt(folded, first.end - 1) === DIGIT)
    return gap === '-' || gap === '\u2010';
  if (second.key.length === 1 || HAS_DIGIT.test(first.key) || HAS_DIGIT.test(second.key))
    return true;
  // Outside a path, where it stands for a space, a hyphen makes one word, as in `Spider-Man`.
  if (gap === '-' && nameStart === 0) return true;
  return gap !== ' ' && gap !== '/' && first.key.length <= LONGEST_BEFORE_JOINER;
}

/** Adds each run of words that ends with the last of `joined`, as one word. */
function addJoined(folded: string, joined: readonly Word[], words: Word[]): void {
  const last = joined.length - 1;
  const { end } = joined[last];
  let { key } = joined[last];
  for (let index = last - 1; index >= 0 && index > last - MOST_JOINED; index--) {
    const { start } = joined[index];
    key = joined[index].key + key;
    // `Model S` spells another word by chance, and `44-71` another number.
    const isWhole = HAS_DIGIT.test(key) ? /\D/.test(key) : !folded.slice(start, end).includes(' ');
    words.push({ key, start, end, isWhole });
  }
}

/** The words of a text, in order. */
export function splitWords({ folded }: FoldedText): Word[] {
  const words: Word[] = [];
  for (let start = 0; start < folded.length;) {
    const family = familyOf(kindAt(folded, start));
    const end = family === SEPARATOR ? start + 1 : findWordEnd(folded, start, family);
    if (family !== SEPARATOR) words.push(toWord(folded, start, end, true));
    start = end;
  }
  return words;
}

/** All that a text is found by: its words, their parts, joined words, and other spellings of those. */
export function findKeys(text: IndexedText): Word[] {
  const { folded, spelling } = text;
  const words: Word[] = [];
  let joined: Word[] = [];
  for (const word of splitWords(text)) {
    words.push(word);
    if (familyOf(kindAt(folded, word.start)) === LETTER)
      addParts(text, word.start, word.end, words);
    if (joined.length > 0 && !areTypedAsOne(text, joined[joined.length - 1], word)) joined = [];
    if (joined.push(word) > 1) addJoined(folded, joined, words);
  }
  if (spelling === folded || spelling.search(HAS_TWO_LETTER_FORM) < 0) return words;
  return words.flatMap((word) => {
    const own = spellingOfWord(text, word);
    const other = withTwoLetterForms(own);
    return other === own
      ? word
      : [word, { ...word, key: foldText(other).folded.replace(NOT_IN_KEYS, '') }];
  });
}

/** Where the first `length` units of a word's key end in the text. Each has units that the other lacks. */
export function keyEnd(folded: string, word: Word, length: number): number {
  let end = word.start;
  for (let index = 0; index < length; index++) {
    let next = end;
    while (next < word.end && folded[next].search(NOT_IN_KEYS) === 0) next++;
    if (next < word.end && folded[next] === word.key[index]) end = next + 1;
  }
  return end;
}
