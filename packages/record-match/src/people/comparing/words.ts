import type { Word } from '../profile.js';
import { SHORT_NAME } from '../vocabulary/known-names.js';
import { SYLLABIC } from '../vocabulary/name-words.js';
import { INDEPENDENT_FORM } from '../vocabulary/nicknames.js';
import { countBits, Level, levelOfSpellings } from './values.js';

/** How one given name may stand for another, from the safest to the least safe. */
export const Form = {
  Same: 0,
  /** Tom and Thomas. */
  Nickname: 1,
  /** Eric and Erik. */
  Spelling: 2,
  /** Thmas and Thomas: the change is an accident, and makes no name. */
  Typo: 3,
  /** T. and Thomas. */
  Initial: 4,
  /** Ayaan and Ayaat, or Jack and John: a slip or a short form, but as easily two names. */
  Like: 5,
  /** Gegrgoe and George: several slips, if it is that name at all. */
  Garbled: 6,
  /** Zdenko and Zdenka, or Tavish and Tavian: they look like two names, though we do not know both. */
  Unknown: 7,
  /** Oliver and Amelia, or Leon and Leonie. */
  Other: 8,
  Missing: 9,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

/** The endings by which many languages make a woman's name of a man's, or one name of another. */
const TELLING_ENDING = /(?:[aeiаяهαη]|\u093e|\u0940)$/;

const VOWELS = 'aeiouyаеиоуыэюя';
const KEY_ROWS = 'qwertyuiop asdfghjkl zxcvbnm ицукенгшщзх фывапролджэ ячсмитьбю';

/** Few changes to a name this long give another name. */
const LONG_NAME = 7;
/** A word that is the given name of so many families is a name, unless a like word is far commoner. */
const ATTESTING_FAMILIES = 3;
const COMMONEST_SLIP = 0.1;

export function levelOfWords(a: Word, b: Word): Level {
  if (a === b) return Level.Same;
  if (soundAlike(a, b) || isShortFor(a, b) || isShortFor(b, a)) return Level.Variant;
  if (a.formalNames.some((formal) => b.formalNames.includes(formal))) {
    // Chris and Chrissy are one short form, where Ned and Teddy only stand for one name.
    return a.sound.startsWith(b.sound) || b.sound.startsWith(a.sound)
      ? Level.Variant
      : Level.Partial;
  }
  if (SYLLABIC.test(a.text) || /^\d+$/.test(a.text)) return Level.Different;
  const level = levelOfSpellings(a, b);
  // Two words that have all but one of their letters in common, in any order, are close too.
  const isLong = Math.min(a.text.length, b.text.length) >= SHORT_NAME - 1;
  const isShuffled = isLong && countBits(a.characters ^ b.characters) <= 1;
  return level === Level.Different && isShuffled ? Level.Close : level;
}

/** Sara is Sarah, but in a short name that we do not know, as An is beside Anh, each letter counts. */
function soundAlike(a: Word, b: Word): boolean {
  return (
    a.sound === b.sound &&
    (a.isKnown || b.isKnown || Math.max(a.text.length, b.text.length) >= SHORT_NAME)
  );
}

function isShortFor(short: Word, formal: Word): boolean {
  return short.formalNames.includes(formal.sound);
}

/** Whether a word is a given name in its own right, rather than a slip for a like one. */
export function isName(word: Word, like: Word): boolean {
  return (
    word.isKnown || word.families >= Math.max(ATTESTING_FAMILIES, like.families * COMMONEST_SLIP)
  );
}

/** The form of two given names that agree to this level. */
export function formOf(a: Word, b: Word, level: Level): Form {
  if (level === Level.Same) return Form.Same;
  if (level === Level.Different) return Form.Other;
  const [short, long] = a.text.length <= b.text.length ? [a, b] : [b, a];
  if (level === Level.Variant) {
    if (a.sound === b.sound) return Form.Spelling;
    const standsAlone =
      [a, b].some(({ text }) => INDEPENDENT_FORM.test(text)) &&
      (isShortFor(a, b) || isShortFor(b, a));
    return standsAlone ? Form.Like : Form.Nickname;
  }
  if (short.text.length === 1) return Form.Initial;
  if (a.formalNames.some((formal) => b.formalNames.includes(formal))) return Form.Like;

  // What is left is a slip only if one of the two words is no name.
  const names = Number(isName(a, b)) + Number(isName(b, a));
  if (names === 2) return Form.Other;
  if (level === Level.Partial) return isName(short, long) ? Form.Unknown : Form.Like;
  // Isal may be a slip for Isla, but Amira is no slip for Amir.
  const endings =
    a.text.at(-1) === b.text.at(-1) ? [] : [a, b].filter(({ text }) => TELLING_ENDING.test(text));
  if (endings.some(({ isKnown }) => !isKnown)) return Form.Unknown;
  if (level === Level.Close) return names === 1 ? Form.Garbled : Form.Unknown;
  return endings.length === 0 && isAccident(short, long, names) ? Form.Typo : Form.Like;
}

/** Whether one edit is of a kind that fingers make and parents do not. Braylen is not Brayden. */
function isAccident(short: Word, long: Word, names: number): boolean {
  const [a, b] = [short.text, long.text];
  if (short.characters === long.characters && a.length === b.length) return true;
  // Twins are often given names that rhyme.
  if (names === 0 || b.length < SHORT_NAME || a[0] !== b[0]) return false;
  if (a.length < b.length) return a.length >= LONG_NAME || isName(long, short);
  let place = 0;
  while (a[place] === b[place]) place++;
  const [one, other] = [a[place], b[place]];
  if (VOWELS.includes(one) !== VOWELS.includes(other)) return true;
  if (VOWELS.includes(one)) return a.length >= LONG_NAME;
  return KEY_ROWS.includes(one + other) || KEY_ROWS.includes(other + one);
}
