import type { TokenVectors } from './token-vectors.js';

/** An inverted index of prefixes. Texts are added one by one, and known by their place in that order. */
export interface PostingLists {
  readonly textCount: () => number;
  readonly add: (id: number) => void;
  /** The total length of the lists for a text's entries before `prefixEnd`. */
  readonly count: (id: number, prefixEnd: number) => number;
  /** Writes the places, from `first` on, that those lists hold, and gives their number. */
  readonly find: (id: number, prefixEnd: number, first: number, found: Int32Array) => number;
}

/** Empty lists, with room for the prefixes of the texts `ids`. */
export function createPostingLists(
  { starts: firstEntries, slots, slotBits }: TokenVectors,
  prefixEnds: Int32Array,
  ids: Int32Array,
): PostingLists {
  // The texts with a slot in their prefix are `places` from `starts[slot]` to `ends[slot]`.
  const starts = new Int32Array(2 ** slotBits + 1);
  for (const id of ids) {
    for (let entry = firstEntries[id]; entry < prefixEnds[id]; entry++) starts[slots[entry] + 1]++;
  }
  for (let slot = 1; slot < starts.length; slot++) starts[slot] += starts[slot - 1];
  const ends = starts.slice();
  const places = new Int32Array(starts[starts.length - 1]);
  // For each place, the last text that found it, so that two shared tokens do not find it twice.
  const lastFinder = new Int32Array(ids.length).fill(-1);
  let textCount = 0;
  return {
    textCount: () => textCount,
    add(id) {
      for (let entry = firstEntries[id]; entry < prefixEnds[id]; entry++) {
        places[ends[slots[entry]]++] = textCount;
      }
      textCount++;
    },
    count(id, prefixEnd) {
      let count = 0;
      for (let entry = firstEntries[id]; entry < prefixEnd; entry++) {
        count += ends[slots[entry]] - starts[slots[entry]];
      }
      return count;
    },
    find(id, prefixEnd, first, found) {
      let total = 0;
      for (let entry = firstEntries[id]; entry < prefixEnd; entry++) {
        const slot = slots[entry];
        for (let next = ends[slot] - 1; next >= starts[slot] && places[next] >= first; next--) {
          const place = places[next];
          if (lastFinder[place] !== id) found[total++] = place;
          lastFinder[place] = id;
        }
      }
      return total;
    },
  };
}
