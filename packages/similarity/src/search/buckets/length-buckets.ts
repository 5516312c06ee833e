import { writeSymbols, type Alphabet } from '../../sequence/alphabet.js';
import { countElements } from '../../sequence/code-points.js';
import type { Scoring } from '../options/scoring.js';
import type { Texts } from '../options/texts.js';

/** All the texts of one length. The one at position p has its symbols from p × length. */
export interface LengthBucket {
  readonly length: number;
  /** The index of each text among all, in rising order. */
  readonly ids: Int32Array;
  readonly symbols: Int32Array;
}

/** One text: `length` symbols from `start`. */
export interface Span {
  readonly symbols: Int32Array;
  readonly start: number;
  readonly length: number;
}

export function spanAt({ symbols, length }: LengthBucket, position: number): Span {
  return { symbols, start: position * length, length };
}

/** Encodes the texts, and sorts them into buckets, shortest first. */
export function createBuckets(texts: Texts, alphabet: Alphabet): LengthBucket[] {
  const idsByLength = new Map<number, number[]>();
  texts.forEach((text, id) => {
    if (text === undefined) return;
    const length = countElements(text);
    const ids = idsByLength.get(length);
    if (ids) ids.push(id);
    else idsByLength.set(length, [id]);
  });
  const buckets = Array.from(idsByLength, ([length, ids]) => {
    const symbols = new Int32Array(ids.length * length);
    ids.forEach((id, position) =>
      writeSymbols(alphabet, texts[id] ?? '', symbols, position * length),
    );
    return { length, ids: new Int32Array(ids), symbols };
  });
  return buckets.sort((first, second) => first.length - second.length);
}

/** Whether their lengths alone leave any pair from two buckets within the cut-off. */
export function mayHoldPairs(
  { leastCost }: Scoring,
  maxCost: number,
  first: LengthBucket,
  second: LengthBucket,
): boolean {
  const shorter = Math.min(first.length, second.length);
  return !leastCost || leastCost(shorter, first.length, second.length) <= maxCost;
}
