// An inverted index of the items' words. The words are sorted, so those with a common prefix are
// neighbours, and so are their postings.
import { ContentMap } from '../sequence/content-map.js';
import type { Value } from './fields.js';
import { BLOCK_SIZE } from './filters/item-classes.js';
import { tabulateHeads } from './find-words.js';
import { prominence } from './scores.js';
import { findKeys } from './words.js';

/**
 * A posting is one occurrence of a word, as four numbers: its item's block, its field's weight, its
 * prominence, and the item's place in the block with these flags above it.
 */
export const POSTING_SIZE = 4;
export const IS_WHOLE = BLOCK_SIZE;
export const OPENS_NAME = 2 * BLOCK_SIZE;

export interface Dictionary {
  /** The distinct words, in the order of their UTF-16 units. */
  readonly keys: readonly string[];
  /** The table by which `findWords` looks for typos. */
  readonly heads: Int32Array;
  /** The postings of word `n` run from `starts[n]` up to `starts[n + 1]`. */
  readonly starts: Int32Array;
  readonly postings: Float32Array;
}

export function buildDictionary(valuesByItem: readonly (readonly Value[])[]): Dictionary {
  const postingsByKey = new ContentMap<number[]>();
  let length = 0;
  valuesByItem.forEach((values, item) => {
    const [block, bit] = [Math.floor(item / BLOCK_SIZE), item % BLOCK_SIZE];
    for (const value of values) {
      for (const { key, start, isWhole } of findKeys(value)) {
        const flags = bit | (isWhole ? IS_WHOLE : 0) | (start === value.nameStart ? OPENS_NAME : 0);
        const posting = [block, value.field.weight, prominence(value, start, isWhole), flags];
        const earlier = postingsByKey.get(key);
        if (earlier) earlier.push(...posting);
        else postingsByKey.set(key, posting);
        length += POSTING_SIZE;
      }
    }
  });
  const keys: string[] = [];
  postingsByKey.forEach((_, key) => keys.push(key as string));
  const starts = new Int32Array(keys.length + 1);
  const postings = new Float32Array(length);
  keys.sort().forEach((key, word) => {
    const own = postingsByKey.get(key) ?? [];
    postings.set(own, starts[word]);
    starts[word + 1] = starts[word] + own.length;
  });
  return { keys, heads: tabulateHeads(keys), starts, postings };
}
