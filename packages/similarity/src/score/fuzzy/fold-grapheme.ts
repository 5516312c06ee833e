import { foldLetters } from '../../text/fold-letters.js';

/** Room for the letters of any one language, and a bound on what odd text can make us keep. */
const MOST_CACHED = 8192;
/** A slice this short is a copy, so the cache never keeps the text that it came from alive. */
const LONGEST_CACHED = 8;

/** The Hebrew geresh is among them, because people type an apostrophe for it. */
const APOSTROPHE = /^[`\u00b4\u02b9\u02bb\u02bc\u05f3\u2018\u2019\u201b\u2032\uff07]/;

/** Hebrew and Arabic vowel points, the hamza above or below a letter, and the Arabic tatweel. */
const OPTIONAL_MARKS = /(?=[\u0591-\u05c7\u0610-\u06ed\u08d3-\u08ff])\p{M}|\u0640/gu;

/**
 * Letters that people type in each other's place: Hebrew final forms, which end a word only until
 * the next key, and the Arabic and Persian forms of alef, yeh, kaf and heh, with teh marbuta.
 */
const VARIANTS = 'ךםןףץٱىیےکةۃەہ';
const PLAIN_FORMS = 'כמנפצايييكهههه';

/** Each lies this far after the hiragana of the same sound. */
const KATAKANA = /[\u30a1-\u30f6\u30fd\u30fe]/g;
const KANA_DISTANCE = 0x60;

let cache: Map<string, string> | undefined;

function foldUncached(grapheme: string): string {
  const letters = foldLetters(grapheme.replace(APOSTROPHE, "'")).replace(OPTIONAL_MARKS, '');
  const variant = letters.length === 1 ? VARIANTS.indexOf(letters) : -1;
  if (variant >= 0) return PLAIN_FORMS[variant];
  // Composed again, so that か does not match が, nor 가 the pieces of two other syllables.
  return letters
    .normalize('NFC')
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_DISTANCE));
}

/** A grapheme without its case, its accents and the marks that writers may leave out. */
export function foldGrapheme(grapheme: string): string {
  cache ??= new Map();
  let folded = cache.get(grapheme);
  if (folded === undefined) {
    folded = foldUncached(grapheme);
    if (cache.size === MOST_CACHED) cache.clear();
    if (grapheme.length <= LONGEST_CACHED) cache.set(grapheme, folded);
  }
  return folded;
}
