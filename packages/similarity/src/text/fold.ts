import { checkText } from '../arguments/inputs.js';
import { splitsCharacter } from '../sequence/code-points.js';
import { detach } from '../sequence/detach.js';
import { checkFoldedLength, foldLetters, isAscii } from './fold-letters.js';

/**
 * Punctuation, spacing, control characters and the letters that look like apostrophes, each with
 * any marks that it carries.
 */
const SEPARATOR = /[\p{P}\p{Z}\p{Cc}`\u02b9-\u02bf]\p{M}*/gu;

/** A replacement takes tens of bytes for each match, so long text is folded a piece at a time. */
const PIECE_LENGTH = 65_536;

/**
 * A character that folds the same whatever comes before it. The others are marks, invisible
 * characters, Thai and Lao AA and AM, the kana voicing marks and the letters of Hangul.
 */
const PIECE_START =
  /[^\p{M}\p{Default_Ignorable_Code_Point}\u0e32\u0e33\u0eb2\u0eb3\u309b\u309c\uff9e\uff9f\u1160-\u11ff\u3131-\u318e\uffa0-\uffdc]/gu;

/** Thai and Lao AM have only a compatibility decomposition, which composing does not undo. */
function compose(text: string): string {
  return text
    .normalize('NFC')
    .replaceAll('\u0e4d\u0e32', '\u0e33')
    .replaceAll('\u0ecd\u0eb2', '\u0eb3');
}

function foldPiece(piece: string): string {
  return compose(foldLetters(piece).replace(SEPARATOR, ' ').replace(/ {2,}/g, ' '));
}

function findPieceEnd(text: string, start: number): number {
  const end = start + PIECE_LENGTH;
  PIECE_START.lastIndex = splitsCharacter(text, end) ? end + 1 : end;
  return PIECE_START.exec(text)?.index ?? text.length;
}

/** The definition of `fold`. Its paths for ASCII and for common letters give the same answers sooner. */
export function foldAnyScript(text: string): string {
  if (text.length <= PIECE_LENGTH) return foldPiece(text).trim();
  let folded = '';
  let endsInSpace = false;
  for (let start = 0; start < text.length;) {
    const end = findPieceEnd(text, start);
    const piece = foldPiece(text.slice(start, end));
    folded += endsInSpace && piece.startsWith(' ') ? piece.slice(1) : piece;
    checkFoldedLength(folded.length);
    endsInSpace = piece.endsWith(' ');
    start = end;
  }
  return folded.trim();
}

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
 * bestMatch('sao paulo', ['Saint Paul', 'São Paulo'], { prepare: fold });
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
