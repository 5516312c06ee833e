// Scores many patterns at once, one in each SIMD lane, against one text after another.
// src/kernels/wasm/lanes.ts drives this module, and explains what lies in its memory.
import { DAMERAU, LCS, LEVENSHTEIN, OSA } from '../common/recurrence';
import {
  attachMasks,
  laneBytes,
  LENGTHS,
  MOST_PATTERNS,
  patternCount,
  STATES,
  words,
} from './patterns';
import { EXCESSES, sweepLcsWord, sweepText } from './sweep';
import { STATE_BYTES } from './vectors';

export { LENGTHS, loadPatterns, SYMBOLS, unloadPatterns } from './patterns';

/** A row of 512 scores. The 64 bytes more keep the rows from competing for the same cache sets. */
const OUTPUT_ROW_BYTES = 4 * 512 + 64;
export const OUTPUT = memory.data(MOST_PATTERNS * OUTPUT_ROW_BYTES, 64);

/** For each text, where its symbols start and its length, which is -1 for a missing text. */
let texts: usize = 0;
/** For each greatest distance, where its scores start. They run from that distance down. */
let scoreTable: usize = 0;
let blank: f32 = 0;

export function freeStart(): usize {
  return (__heap_base + 63) & ~63;
}

export function attach(
  textsAt: usize,
  scoreTableAt: usize,
  slotsAt: usize,
  masksAt: usize,
  blankScore: f32,
): void {
  texts = textsAt;
  scoreTable = scoreTableAt;
  blank = blankScore;
  attachMasks(slotsAt, masksAt);
}

// @inline
function writeScores<Lane>(isIndel: bool, textLength: i32, firstCell: usize): void {
  const table = scoreTable;
  const count = patternCount;
  let cell = firstCell;
  for (let pattern = 0; pattern < count; pattern++, cell += OUTPUT_ROW_BYTES) {
    const length = load<i32>(LENGTHS + 4 * pattern);
    const greatest = isIndel ? length + textLength : max(length, textLength);
    const distance = textLength + <i32>load<Lane>(EXCESSES + pattern * sizeof<Lane>());
    store<f32>(cell, load<f32>(load<u32>(table + 4 * greatest) + 4 * (greatest - distance)));
  }
}

/** With two lanes to a vector, counting each lane's clear bits by itself is the quicker way. */
// @inline
function writeLcsScores(textLength: i32, firstCell: usize): void {
  const lines = scoreTable + 4 * textLength;
  const count = patternCount;
  for (let pattern = 0, cell = firstCell; pattern < count; pattern++, cell += OUTPUT_ROW_BYTES) {
    const V = load<u64>(STATE_BYTES * (pattern >> 1) + 8 * (pattern & 1), STATES);
    const line = load<u32>(lines + 4 * load<i32>(4 * pattern, LENGTHS));
    store<f32>(cell, load<f32>(line + 8 * <i32>popcnt(~V)));
  }
}

// @inline
function scoreIn<Lane>(
  recurrence: i32,
  hasCarries: bool,
  start: usize,
  length: i32,
  cell: usize,
): void {
  const end = start + 4 * length;
  if (recurrence === LCS && sizeof<Lane>() === 8 && !hasCarries) {
    sweepLcsWord<Lane>(start, end);
    writeLcsScores(length, cell);
    return;
  }
  if (recurrence === LCS) sweepText<Lane>(LCS, hasCarries, start, end);
  else if (recurrence === OSA) sweepText<Lane>(OSA, hasCarries, start, end);
  else if (recurrence === DAMERAU) sweepText<Lane>(DAMERAU, hasCarries, start, end);
  else sweepText<Lane>(LEVENSHTEIN, hasCarries, start, end);
  writeScores<Lane>(recurrence === LCS, length, cell);
}

/** A function for each lane type, so that the engine optimises only those in use. */
function scoreWord<Lane>(recurrence: i32, start: usize, length: i32, cell: usize): void {
  scoreIn<Lane>(recurrence, false, start, length, cell);
}

function scoreWords(recurrence: i32, start: usize, length: i32, cell: usize): void {
  scoreIn<i64>(recurrence, true, start, length, cell);
}

function writeBlanks(firstCell: usize): void {
  for (let pattern = 0; pattern < patternCount; pattern++) {
    store<f32>(firstCell + pattern * OUTPUT_ROW_BYTES, blank);
  }
}

/**
 * Writes a row of scores for each pattern, against the `count` texts from `first` on. A text whose
 * length is not from `shortest` to `longest` gets blanks.
 */
export function scoreTexts(
  recurrence: i32,
  first: i32,
  count: i32,
  shortest: i32,
  longest: i32,
): void {
  for (let text = 0; text < count; text++) {
    const start = load<u32>(texts + 8 * (first + text));
    const length = load<i32>(texts + 8 * (first + text), 4);
    const cell = OUTPUT + 4 * text;
    if (length < shortest || length > longest) writeBlanks(cell);
    else if (words > 1) scoreWords(recurrence, start, length, cell);
    else if (laneBytes === 8) scoreWord<i64>(recurrence, start, length, cell);
    else if (laneBytes === 4) scoreWord<i32>(recurrence, start, length, cell);
    else if (laneBytes === 2) scoreWord<i16>(recurrence, start, length, cell);
    else scoreWord<i8>(recurrence, start, length, cell);
  }
}
