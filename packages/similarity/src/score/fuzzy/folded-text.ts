import { detach } from '../../sequence/detach.js';
import { checkFoldedLength, foldLetters } from '../../text/fold-letters.js';
import { createGraphemeReader } from '../../text/grapheme-reader.js';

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
function foldGrapheme(grapheme: string): string {
  cache ??= new Map();
  let folded = cache.get(grapheme);
  if (folded === undefined) {
    folded = foldUncached(grapheme);
    if (cache.size === MOST_CACHED) cache.clear();
    if (grapheme.length <= LONGEST_CACHED) cache.set(grapheme, folded);
  }
  return folded;
}

/** A text as the matcher sees it: without case and accents, yet tied to the text as given. */
export interface FoldedText {
  readonly text: string;
  readonly folded: string;
  /**
   * For each UTF-16 unit of `folded`, where its grapheme starts in `text`. It is left out where
   * each unit of `text` folds to one unit, as in most text of most scripts.
   */
  readonly starts: Int32Array | undefined;
}

/** ASCII needs only lower-casing, but for the backtick, which stands in for an apostrophe. */
const NEEDS_FOLDING = /[`\u0080-\uffff]/;

/** An array takes eight bytes for each piece, so pieces are joined this many at a time. */
const PIECES_A_JOIN = 4096;

/** Gives `starts` room for `length` units. The first `known` units of a new array map to themselves. */
function withRoom(starts: Int32Array | undefined, known: number, length: number): Int32Array {
  if (starts !== undefined && starts.length >= length) return starts;
  const larger = new Int32Array(Math.max(length, Math.ceil(1.5 * known)));
  if (starts !== undefined) larger.set(starts);
  else for (let index = 0; index < known; index++) larger[index] = index;
  return larger;
}

function foldByGrapheme(text: string): FoldedText {
  const graphemeEnd = createGraphemeReader(text);
  const pieces: string[] = [];
  let folded = '';
  let length = 0;
  let starts: Int32Array | undefined;
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(start);
    const piece = foldGrapheme(text.slice(start, end));
    const nextLength = length + piece.length;
    checkFoldedLength(nextLength);
    if (starts !== undefined || piece.length !== 1 || end !== start + 1) {
      starts = withRoom(starts, length, Math.max(nextLength, text.length));
      for (let index = length; index < nextLength; index++) starts[index] = start;
    }
    if (pieces.push(piece) === PIECES_A_JOIN) folded += pieces.splice(0).join('');
    length = nextLength;
    start = end;
  }
  return { text, folded: folded + pieces.join(''), starts };
}

export function foldText(text: string): FoldedText {
  // A regular expression that matches keeps its input alive, so it gets a copy.
  const copy = detach(text);
  if (NEEDS_FOLDING.test(copy)) return foldByGrapheme(copy);
  return { text: copy, folded: copy.toLowerCase(), starts: undefined };
}
