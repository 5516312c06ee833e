// The prefix filter of Chaudhuri, Ganti and Kaushik (2006), run as in the All-Pairs algorithm of
// Bayardo, Ma and Srikant (2007). With the tokens of every text in one order, rarest first, a text's
// prefix is as many tokens as it takes until the rest alone could not reach the cut-off. Two texts
// within the cut-off then share a token of their prefixes.

import { lastPassing } from '../../base/last-passing.js';
import type { TokenFilter } from '../../scorer/bound-scorer.js';
import { MAX_COUNT } from './bit-sliced-counts.js';
import { createPostingLists, type PostingLists } from './posting-lists.js';
import { createTokenBitmaps, tokensToCount, type TokenBitmaps } from './token-bitmaps.js';
import { sortRarestFirst, type TokenVectors } from './token-vectors.js';

/**
 * What the vectors of two texts share, or 0 once more than `maxLoss` of the second one's weight has
 * proved to be missing from the first. It is quickest while the first stays the same.
 */
type Overlap = (id: number, other: number, maxLoss: number) => number;

function createOverlap(vectors: TokenVectors, isDotProduct: boolean): Overlap {
  const { starts, slots, weights, slotBits } = vectors;
  const loadedWeights = new Int32Array(2 ** slotBits);
  let loaded: number | undefined;

  function load(id: number, factor: 0 | 1): void {
    for (let entry = starts[id]; entry < starts[id + 1]; entry++) {
      loadedWeights[slots[entry]] = factor * weights[entry];
    }
  }

  return (id, other, maxLoss) => {
    if (id !== loaded) {
      if (loaded !== undefined) load(loaded, 0);
      load((loaded = id), 1);
    }
    const end = starts[other + 1];
    let shared = 0;
    let loss = 0;
    // The rarest tokens come first, so unrelated texts are told apart early.
    for (let entry = starts[other]; entry < end; entry++) {
      const first = loadedWeights[slots[entry]];
      const second = weights[entry];
      if (first !== 0) shared += isDotProduct ? first * second : Math.min(first, second);
      else if ((loss += second) > maxLoss) return 0;
    }
    return shared;
  };
}

export interface PrefixFilter {
  /** The ids of the texts, smallest first. */
  readonly order: Int32Array;
  /** Indexes a text. It must be called for every text, in `order`. */
  readonly add: (id: number) => void;
  /** Writes the ids of the indexed texts that may match the next one, and gives their number. */
  readonly findEarlier: (id: number, found: Int32Array) => number;
  /** A closer look at a text and one that was found for it, by all their hashed tokens. */
  readonly mayMatch: (id: number, earlier: number) => boolean;
}

/** The texts of one list, smallest first, and their indexes. */
interface IndexedList {
  readonly ids: Int32Array;
  readonly postings: PostingLists;
  bitmaps?: TokenBitmaps;
}

// Rough costs in nanoseconds, which choose between posting lists and bitmaps.
const POSTING_COST = 50;
const BITMAP_WORD_COST = 1.5;
const BITMAPS_SETUP_COST = 1000;

/** The entry at which a text's prefix ends, if its suffix must be smaller than `leastShared`. */
function prefixEnd(
  { starts, weights }: TokenVectors,
  id: number,
  isDotProduct: boolean,
  leastShared: number,
): number {
  let end = starts[id + 1];
  for (let suffixSize = 0; end > starts[id]; end--) {
    const weight = weights[end - 1];
    suffixSize += isDotProduct ? weight * weight : weight;
    if (suffixSize >= leastShared) break;
  }
  return end;
}

/**
 * How much of a text's size may lie in tokens that a match lacks, if the match has at least
 * `otherSize`. At best, the match has nothing beyond what they share. In a dot product, a larger match
 * is no worse off.
 */
function maxLoss(
  { score, isDotProduct }: TokenFilter,
  minSimilarity: number,
  size: number,
  otherSize: number,
): number {
  const floor = isDotProduct ? 0 : otherSize;
  const passes = (loss: number): boolean =>
    score(size - loss, size, Math.max(size - loss, floor)) >= minSimilarity;
  return lastPassing(size - 1, passes);
}

/**
 * In a join of two lists, the vectors of the right one start at `firstRight`, and only pairs across
 * the lists are found. In a self-join it is `undefined`.
 */
export function createPrefixFilter(
  vectors: TokenVectors,
  firstRight: number | undefined,
  filter: TokenFilter,
  minSimilarity: number,
): PrefixFilter {
  sortRarestFirst(vectors);
  const { sizes } = vectors;
  const { score, isDotProduct } = filter;
  const ids = Int32Array.from(sizes, (_, id) => id);
  const order = ids.slice().sort((first, second) => sizes[first] - sizes[second]);
  const overlap = createOverlap(vectors, isDotProduct);
  // An indexed text meets only texts at least as large, which allows it a shorter prefix.
  const indexedLosses = sizes.map((size) => maxLoss(filter, minSimilarity, size, size));
  const indexedEnds = ids.map((id) =>
    prefixEnd(vectors, id, isDotProduct, sizes[id] - indexedLosses[id]),
  );

  const isLeft = (id: number): boolean => firstRight === undefined || id < firstRight;
  const toList = (listIds: Int32Array): IndexedList => ({
    ids: listIds,
    postings: createPostingLists(vectors, indexedEnds, listIds),
  });
  const left = toList(order.filter(isLeft));
  const right = firstRight === undefined ? left : toList(order.filter((id) => !isLeft(id)));

  /** Writes the places in `list` of the texts that are worth a closer look, and gives their number. */
  function findCandidates(id: number, list: IndexedList, found: Int32Array): number {
    const size = sizes[id];
    const end = list.postings.textCount();
    const sizeAt = (place: number): number => sizes[list.ids[place]];
    // The size filter: a text that is too small cannot share enough.
    const isTooSmall = (place: number): boolean =>
      !isDotProduct && score(sizeAt(place), size, sizeAt(place)) < minSimilarity;
    const first = lastPassing(end - 1, isTooSmall) + 1;
    if (first === end) return 0;

    const lossFrom = (place: number): number => maxLoss(filter, minSimilarity, size, sizeAt(place));
    const loss = lossFrom(first);
    const probedEnd = prefixEnd(vectors, id, isDotProduct, size - loss);
    const postingsCost = POSTING_COST * list.postings.count(id, probedEnd) * (1 - first / end);
    const bitmapsCost =
      BITMAPS_SETUP_COST +
      (BITMAP_WORD_COST * Math.min(size, tokensToCount(loss)) * (end - first)) / 32;
    // Counting tells nothing where a text may miss nearly all that is counted.
    if (postingsCost < bitmapsCost || loss >= Math.min(MAX_COUNT, 0.75 * size)) {
      return list.postings.find(id, probedEnd, first, found);
    }
    list.bitmaps ??= createTokenBitmaps(vectors, list.ids, isDotProduct);
    return list.bitmaps(id, first, end, lossFrom, found);
  }

  function findEarlier(id: number, found: Int32Array): number {
    const other = isLeft(id) ? right : left;
    const total = findCandidates(id, other, found);
    for (let next = 0; next < total; next++) found[next] = other.ids[found[next]];
    return total;
  }

  function mayMatch(id: number, earlier: number): boolean {
    const shared = overlap(id, earlier, indexedLosses[earlier]);
    return shared > 0 && score(shared, sizes[id], sizes[earlier]) >= minSimilarity;
  }

  const add = (id: number): void => (isLeft(id) ? left : right).postings.add(id);

  return { order, add, findEarlier, mayMatch };
}
