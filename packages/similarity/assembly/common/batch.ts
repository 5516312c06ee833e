// The memory of a module that src/kernels/wasm/batches.ts drives. The texts lie end to end in the
// input, as UTF-8, or with `isBytes` already as one byte a character. Such a module exports `pairs`,
// which scores each two texts, and `scan`, which scores the first against each of the others. Both
// give how many scores they wrote before they met a text that they cannot read.
import { DECLINED, decodeText, forgetPattern, nextInput } from './utf8';

const BATCH_SIZE = 256;

/** Three bytes for each of 16,384 UTF-16 units, and room to read vectors past the end. */
export const INPUT = memory.data(3 * 16_384 + 128, 16);
/** For each text, its UTF-16 length, which `decodeBatch` turns into its length in characters. */
export const LENGTHS = memory.data(4 * 2 * BATCH_SIZE, 16);
/** A score is exact if it is within its cut-off, and else only known to be past it. */
export const CUTOFFS = memory.data(8 * BATCH_SIZE, 16);
export const SCORES = memory.data(8 * BATCH_SIZE, 16);

// @inline
export function lengthAt(text: i32): i32 {
  return load<i32>(LENGTHS + 4 * text);
}

// @inline
export function cutoffAt(pair: i32): f64 {
  return load<f64>(CUTOFFS + 8 * pair);
}

// @inline
export function setScore(pair: i32, score: f64): void {
  store<f64>(SCORES + 8 * pair, score);
}

/** Leaves the input as if it had come as bytes, and gives how many of the pairs it could read. */
export function decodeBatch(count: i32, isScan: bool): i32 {
  const textCount = isScan ? count + 1 : 2 * count;
  let output = INPUT;
  let text = 0;
  for (let input = INPUT; text < textCount; text++, input = nextInput) {
    const isPattern = isScan ? text === 0 : (text & 1) === 0;
    if (isPattern) forgetPattern();
    const length = decodeText(input, output, lengthAt(text), isPattern);
    if (length === DECLINED) break;
    store<i32>(LENGTHS + 4 * text, length);
    output += length;
  }
  forgetPattern();
  return isScan ? max(text - 1, 0) : text >> 1;
}
