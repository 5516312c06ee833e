// An inverted index of the items' words. The words are sorted, so those with a common prefix are
// neighbours, and so are their postings.
import { ContentMap } from '../sequence/content-map.js';
import type { Value } from './fields.js';
import { prominence } from './scores.js';
import { findKeys } from './words.js';

/** The flags of a posting. */
export const IS_WHOLE = 1;
export const OPENS_NAME = 2;

export interface Dictionary {
  /** The distinct words, in the order of their UTF-16 units. */
  readonly keys: readonly string[];
  /** The postings of word `n` run from `firstPostings[n]` up to `firstPostings[n + 1]`. */
  readonly firstPostings: Int32Array;
  /** For each posting, which is one occurrence of a word: its item, and what its score depends on. */
  readonly items: Int32Array;
  readonly weights: Float32Array;
  readonly prominences: Float32Array;
  readonly flags: Uint8Array;
}

/** The postings in the order met, with words numbered in that order too. */
interface UnsortedPostings {
  readonly numbers: ContentMap<number>;
  readonly words: number[];
  readonly items: number[];
  readonly weights: number[];
  readonly prominences: number[];
  readonly flags: number[];
}

function collectPostings(valuesByItem: readonly (readonly Value[])[]): UnsortedPostings {
  const numbers = new ContentMap<number>();
  const words: number[] = [];
  const items: number[] = [];
  const weights: number[] = [];
  const prominences: number[] = [];
  const flags: number[] = [];
  valuesByItem.forEach((values, item) => {
    for (const value of values) {
      for (const { key, start, isWhole } of findKeys(value)) {
        let word = numbers.get(key);
        if (word === undefined) numbers.set(key, (word = numbers.size));
        words.push(word);
        items.push(item);
        weights.push(value.field.weight);
        prominences.push(prominence(value, start, isWhole));
        flags.push((isWhole ? IS_WHOLE : 0) | (start === value.nameStart ? OPENS_NAME : 0));
      }
    }
  });
  return { numbers, words, items, weights, prominences, flags };
}

export function buildDictionary(valuesByItem: readonly (readonly Value[])[]): Dictionary {
  const met = collectPostings(valuesByItem);
  const keys: string[] = [];
  met.numbers.forEach((_, key) => keys.push(key as string));
  keys.sort();
  const counts = new Int32Array(keys.length);
  for (const word of met.words) counts[word]++;

  // A counting sort puts the postings in the order of the sorted words.
  const firstPostings = new Int32Array(keys.length + 1);
  const nextPostings = new Int32Array(keys.length);
  keys.forEach((key, rank) => {
    const word = met.numbers.get(key) ?? 0;
    nextPostings[word] = firstPostings[rank];
    firstPostings[rank + 1] = firstPostings[rank] + counts[word];
  });
  const items = new Int32Array(met.words.length);
  const weights = new Float32Array(items.length);
  const prominences = new Float32Array(items.length);
  const flags = new Uint8Array(items.length);
  met.words.forEach((word, index) => {
    const posting = nextPostings[word]++;
    items[posting] = met.items[index];
    weights[posting] = met.weights[index];
    prominences[posting] = met.prominences[index];
    flags[posting] = met.flags[index];
  });
  return { keys, firstPostings, items, weights, prominences, flags };
}
