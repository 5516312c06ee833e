import { borrow, createScratch, giveBack } from '../base/scratch.js';
import { splitsCharacter, writeCodePoints } from './code-points.js';
import { canWriteUtf8, writeUtf8 } from './utf8.js';

/** Below this length, trying the way through bytes costs more than it saves. */
const ASCII_MIN_LENGTH = 40;

/** Text goes in pieces, so that one accent in a long document slows only its own piece. */
const PIECE_LENGTH = 2048;

const BYTES = /* @__PURE__ */ createScratch(() => new Uint8Array(3 * PIECE_LENGTH));

/** As `writeCodePoints`, and many times as fast on long runs of ASCII. */
export function writeLongText(text: string, target: Int32Array): number {
  if (text.length < ASCII_MIN_LENGTH || !canWriteUtf8()) return writeCodePoints(text, target);
  const bytes = borrow(BYTES);
  let count = 0;
  for (let start = 0; start < text.length;) {
    let end = Math.min(start + PIECE_LENGTH, text.length);
    if (end < text.length && splitsCharacter(text, end)) end--;
    const piece = text.slice(start, end);
    if (piece.charCodeAt(0) < 0x80 && writeUtf8(piece, bytes) === piece.length) {
      target.set(bytes.subarray(0, piece.length), count);
      count += piece.length;
    } else {
      count = writeCodePoints(piece, target, count);
    }
    start = end;
  }
  giveBack(BYTES, bytes);
  return count;
}
