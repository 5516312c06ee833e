import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { countElements, splitsCharacter, writeCodePoints } from '../../sequence/code-points.js';
import { sharedPrefix, sharedSuffix } from '../../sequence/common-ends.js';
import { encodePair } from '../../sequence/encode-pair.js';
import type { Sequence } from '../../sequence/sequence.js';
import { canWriteUtf8, writeUtf8 } from '../../sequence/utf8.js';
import { loadSymbols, type Grid } from './grid.js';

/** Below this length, trying the way through bytes costs more than it saves. */
const ASCII_MIN_LENGTH = 40;

/** Text goes in pieces, so that one accent in a long document slows only its own piece. */
const PIECE_LENGTH = 2048;

const BYTES = /* @__PURE__ */ createScratch(() => new Uint8Array(3 * PIECE_LENGTH));

/** As `writeCodePoints`, and many times as fast on long runs of ASCII. */
function writeLongText(text: string, target: Int32Array): number {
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

interface LoadedPair {
  grid: Grid;
  /** The lengths of the common ends that were left out, as offsets. */
  prefix: number;
  suffix: number;
  /** Whether `b` runs down the grid and `a` across. */
  swapped: boolean;
}

/** Puts a pair in a borrowed grid, less its common ends, with the longer input as the rows. */
export function loadPair(
  borrowGrid: (capacity: number) => Grid,
  a: Sequence,
  b: Sequence,
): LoadedPair {
  const prefix = sharedPrefix(a, b);
  const suffix = sharedSuffix(a, b, prefix);
  if (typeof a === 'string' && typeof b === 'string') {
    const restA = a.slice(prefix, a.length - suffix);
    const restB = b.slice(prefix, b.length - suffix);
    const swapped = countElements(restA) < countElements(restB);
    const grid = borrowGrid(Math.max(restA.length, restB.length));
    grid.rowCount = writeLongText(swapped ? restB : restA, grid.rows);
    grid.columnCount = writeLongText(swapped ? restA : restB, grid.columns);
    return { grid, prefix, suffix, swapped };
  }
  const pair = encodePair(a, b, prefix, suffix);
  const swapped = pair.a.length < pair.b.length;
  const grid = borrowGrid(Math.max(pair.a.length, pair.b.length));
  loadSymbols(grid, swapped ? pair.b : pair.a, swapped ? pair.a : pair.b);
  return { grid, prefix, suffix, swapped };
}
