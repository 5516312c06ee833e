// A bitmap index of the characters in a length bucket. Each bitmap has one bit for each text, and
// stands for a statement such as "has no second e". Adding up the bitmaps of a query's characters
// counts how many of them each text misses, for 32 texts at a time. That count bounds the score: it
// is the bag distance of Bartolini, Ciaccia and Patella (2002).

import { lowBits } from '../../base/bits.js';
import { createScratch, reuse } from '../../base/scratch.js';
import type { LengthBucket, Span } from '../buckets/length-buckets.js';
import { addBitmaps, createDigits, MAX_BITMAPS } from './bit-sliced-counts.js';

/** Symbols that agree in their low bits share a class, which only loosens the bound. ASCII is exact. */
export const CLASS_COUNT = 128;
export const CLASS_MASK = CLASS_COUNT - 1;

export interface CharacterIndex {
  /** The 32-bit words in one bitmap. */
  readonly wordCount: number;
  /** Bitmap `firsts[c] + k` has a bit for each text with at most k symbols of class c. Bitmap 0 is clear. */
  readonly firsts: Int32Array;
  /** How many symbols of each class all the texts have. Their bitmaps are clear, and need no adding. */
  readonly common: Int32Array;
  readonly bits: Int32Array;
  /** How many characters of the last query each text misses, bit-sliced, less the `base` that all do. */
  readonly digits: Int32Array;
  base: number;
}

const SCRATCH = /* @__PURE__ */ createScratch(() => ({
  /** How many characters of each class the query has shown so far. */
  seen: new Int32Array(CLASS_COUNT),
  /** Where each bitmap that is to be added starts. */
  bitmapStarts: new Int32Array(MAX_BITMAPS),
}));

/**
 * Counts a symbol of the text at `start`, and gives how many of its class came before it there. Marks
 * count on from `start`, which those of earlier texts never pass, so they need no clearing.
 */
function countOn(marks: Int32Array, symbolClass: number, start: number): number {
  const difference = marks[symbolClass] - start;
  // The greater of it and 0, without a branch that could not be predicted.
  const earlier = difference & ~(difference >> 31);
  marks[symbolClass] = start + earlier + 1;
  return earlier;
}

/** Gives each class as many bitmaps as the most symbols of it in one text. */
function allotBitmaps({ symbols, length }: LengthBucket): Int32Array {
  const firsts = new Int32Array(CLASS_COUNT + 1);
  const marks = new Int32Array(CLASS_COUNT);
  for (let start = 0; start < symbols.length; start += length) {
    for (let offset = start; offset < start + length; offset++) {
      const symbolClass = symbols[offset] & CLASS_MASK;
      const count = countOn(marks, symbolClass, start);
      if (count === firsts[symbolClass + 1]) firsts[symbolClass + 1]++;
    }
  }
  firsts[0] = 1;
  for (let next = 1; next <= CLASS_COUNT; next++) firsts[next] += firsts[next - 1];
  return firsts;
}

function fillBitmaps(
  { symbols, length, ids }: LengthBucket,
  firsts: Int32Array,
  wordCount: number,
): Int32Array {
  const bits = new Int32Array(firsts[CLASS_COUNT] * wordCount).fill(-1, wordCount);
  const lastWord = lowBits(ids.length - 32 * (wordCount - 1));
  for (let end = 2 * wordCount; end <= bits.length; end += wordCount) bits[end - 1] = lastWord;
  const marks = new Int32Array(CLASS_COUNT);
  for (let position = 0; position < ids.length; position++) {
    const start = position * length;
    for (let offset = start; offset < start + length; offset++) {
      const symbolClass = symbols[offset] & CLASS_MASK;
      const bitmap = firsts[symbolClass] + countOn(marks, symbolClass, start);
      bits[bitmap * wordCount + (position >> 5)] ^= 1 << position;
    }
  }
  return bits;
}

export function createCharacterIndex(bucket: LengthBucket): CharacterIndex {
  const textCount = bucket.ids.length;
  const wordCount = Math.ceil(textCount / 32);
  const firsts = allotBitmaps(bucket);
  const bits = fillBitmaps(bucket, firsts, wordCount);
  const common = firsts.subarray(0, CLASS_COUNT).map((first, symbolClass) => {
    const start = first * wordCount;
    const end = firsts[symbolClass + 1] * wordCount;
    let word = start;
    while (word < end && bits[word] === 0) word++;
    return Math.floor((word - start) / wordCount);
  });
  return { wordCount, firsts, common, bits, digits: createDigits(textCount), base: 0 };
}

/** Counts how many of the query's characters each text before position `textEnd` misses. */
export function countMisses(index: CharacterIndex, query: Span, textEnd: number): void {
  const { firsts, common, wordCount, bits, digits } = index;
  const { seen, bitmapStarts } = reuse(SCRATCH);
  const { symbols, start, length } = query;
  const end = start + length;
  // Cleared before use and not after, so that a call that was stopped leaves nothing behind.
  for (let offset = start; offset < end; offset++) seen[symbols[offset] & CLASS_MASK] = 0;
  let bitmapCount = 0;
  let base = 0;
  for (let offset = start; offset < end; offset++) {
    const symbolClass = symbols[offset] & CLASS_MASK;
    const earlier = seen[symbolClass]++;
    const bitmap = firsts[symbolClass] + earlier;
    if (bitmap >= firsts[symbolClass + 1]) base++;
    else if (earlier >= common[symbolClass] && bitmapCount < MAX_BITMAPS) {
      bitmapStarts[bitmapCount++] = bitmap * wordCount;
    }
  }
  index.base = base;
  addBitmaps(bits, bitmapStarts, bitmapCount, 0, textEnd, digits);
}
