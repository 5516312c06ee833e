import { splitsCharacter } from '../sequence/code-points.js';
import { checkFoldedLength, foldLetters } from './fold-letters.js';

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
