import { fold } from '@stringent/similarity';
import { memoize } from '../base/table.js';
import { LEGAL_FORMS, SHORT_FORMS, SMALL_WORDS, UNSPACED_LEGAL_FORMS } from './vocabulary.js';

/** Letters and digits, with the punctuation that may stand inside a word, a code or a number. */
const CHUNK =
  /(?:(?<!\S)\.(?=\d))?[\p{L}\p{M}\p{N}]+(?:(?:[-‐–./&_'’]|(?<=\d),(?=\d))[\p{L}\p{M}\p{N}]+)*\+*|&/gu;
export const UNSPACED =
  /([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]+)/u;
const NOT_ASCII = /[^ -~]/;
const LONE_LETTER = /^[\p{Ll}\p{sc=Arab}]$/u;

/** These are numerals only at the end of a name, as in Henry V. Elsewhere they are initials. */
const LONE_NUMERALS = new Map(Object.entries({ i: '1', v: '5', x: '10' }));

/** Keeps the point of 1.5, 1,5 or 1/2 through `fold`, which leaves symbols alone. */
const POINT = '^';

/** Folds a name, and evens out the Arabic letters that writers use for one another. */
export function foldName(text: string): string {
  const even = (letter: string): string => 'ييااااكه'['ىیأإآٱکة'.indexOf(letter)];
  return fold(text.replace(/['’]/g, '')).replace(/[ىیأإآٱکة]/g, even);
}

/** A word with digits is closed up, as KX-TG6 is `kxtg6`, but a number is parted from its unit. */
function splitCode(chunk: string): string[] {
  const marked = chunk
    .replace(/^\./, '0.')
    .replace(/(?<=^[1-9]\d{0,2}(?:[.,]\d{3})*)[.,](?=\d{3}(?!\d))/g, '')
    .replace(/(?<=\d)[.,]0+(?![\d.,])|(?<=\d[.,]\d*[1-9])0+(?![\d.,])/g, '')
    .replace(/(?<=\d)[.,/](?=\d)/g, POINT);
  const code = fold(marked).replaceAll(' ', '').replaceAll(POINT, '.');
  const [, number = code, unit = ''] =
    /^0*(\d[\d.]*)(\p{L}{0,2}|\p{L}{4,}|[gkm]hz|mah|lbs)$/u.exec(code) ?? [];
  return /^(?:st|nd|rd|th|)$/.test(unit) ? [number] : [number, unit];
}

/** A script without spaces is cut into overlapping pairs of characters, which serve as its words. */
function splitUnspaced(text: string): string[] {
  const characters = [...fold(text)];
  if (characters.length < 2) return characters;
  return characters.slice(1).map((character, at) => characters[at] + character);
}

function splitSpaced(chunk: string): string[] {
  if (/^\d+-\p{L}{3,}$/u.test(chunk)) return chunk.split('-').flatMap(splitSpaced);
  if (/\d/.test(chunk)) return splitCode(chunk).filter(Boolean);
  const parts = foldName(chunk).split(' ').filter(Boolean);
  // N.V., AT&T and e-mail are one word each, and Rolls-Royce is two.
  if (parts.some((part) => part.length === 1)) return [parts.join('')];
  // German writes its streets with and without a space.
  return parts.flatMap((part) => /^(.{3,})(str(?:asse)?)$/.exec(part)?.slice(1) ?? part);
}

function splitChunk(chunk: string): string[] {
  if (chunk === '&') return ['and'];
  return chunk.split(UNSPACED).flatMap((part, at) => (at % 2 ? splitUnspaced : splitSpaced)(part));
}

interface Phrase {
  readonly words: readonly string[];
  readonly short: readonly string[];
}

interface Vocabulary {
  /** By their first word, the longest first. */
  readonly phrases: ReadonlyMap<string, readonly Phrase[]>;
  readonly smallWords: ReadonlySet<string>;
}

let vocabulary: Vocabulary | undefined;

function readVocabulary(): Vocabulary {
  const wordsOf = (text: string): string[] => foldName(text).split(' ');
  const entries = `${LEGAL_FORMS};${SHORT_FORMS}`.split(';').flatMap((entry) => {
    const [short, ...others] = entry.split(/[:,]/).map(wordsOf);
    return others.map((words) => ({ words, short }));
  });
  const phrases = new Map<string, Phrase[]>();
  for (const phrase of entries.sort((a, b) => b.words.length - a.words.length)) {
    phrases.set(phrase.words[0], [...(phrases.get(phrase.words[0]) ?? []), phrase]);
  }
  const legalForms = LEGAL_FORMS.split(';').flatMap((entry) => wordsOf(entry.split(':')[0]));
  return { phrases, smallWords: new Set([...legalForms, ...wordsOf(SMALL_WORDS)]) };
}

/** Whether a word says little even where it is rare, as `the` and `gmbh` do. */
export function isSmallWord(word: string): boolean {
  return (vocabulary ??= readVocabulary()).smallWords.has(word);
}

/** Closes up initials, so that `K. L. R.` is `klr`, and writes each known phrase in its short form. */
function shorten(found: readonly string[]): string[] {
  const { phrases } = (vocabulary ??= readVocabulary());
  const isLetter = (at: number): boolean =>
    found.at(at)?.length === 1 && LONE_LETTER.test(found[at]);
  const words: string[] = [];
  for (let at = 0; at < found.length;) {
    const start = at;
    const phrase = phrases
      .get(found[at])
      ?.find((known) => known.words.every((word, offset) => word === found[start + offset]));
    if (phrase) {
      words.push(...phrase.short);
      at += phrase.words.length;
    } else {
      let word = found[at++];
      while (isLetter(start) && isLetter(at)) word += found[at++];
      words.push((start > 0 && at === found.length && LONE_NUMERALS.get(word)) || word);
    }
  }
  return words;
}

/** Makes a function that gives a text's words, alike for the usual ways of writing the same thing. */
export function createWordSplitter(): (text: string) => string[] {
  const split = memoize(splitChunk);
  return (cell) => {
    let text = cell;
    if (NOT_ASCII.test(text)) {
      text = text.replace(/[™®]|\p{Cf}/gu, '').normalize('NFKC');
      for (const [form, short] of UNSPACED_LEGAL_FORMS) text = text.replace(form, short);
    }
    const found: string[] = [];
    for (const chunk of text.match(CHUNK) ?? []) for (const word of split(chunk)) found.push(word);
    return shorten(found);
  };
}
