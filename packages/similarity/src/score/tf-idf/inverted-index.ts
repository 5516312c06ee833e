import { ContentMap } from '../../sequence/content-map.js';
import type { Sequence } from '../../sequence/sequence.js';
import { createCountListWriter, forEachEntry, invert, type CountLists } from './count-lists.js';
import { toVector } from './vector.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * Tokens fall into tiers by the share of the rows that have them. The last tier has those in over
 * half of the rows, the one before it those in over a quarter, and the first all the rarest.
 */
export const TIER_COUNT = 12;

/** A remaining norm is rounded up to a byte, so that those of a tier stay in the processor's cache. */
export const NORM_STEPS = 255;

/** Texts, called rows here, that can be found by their tokens. */
export interface InvertedIndex {
  readonly vocabulary: Vocabulary;
  /** Ids, after the vocabulary's own, for the tokens of the rows that it lacks. */
  readonly unseenIds: ContentMap<number>;
  /** The token ids of each row. */
  readonly rows: CountLists;
  /** The rows of each token id, which may leave out those that are excluded. */
  postings: CountLists;
  readonly tiers: Uint8Array;
  readonly squaredNorms: Float64Array;
  readonly inverseNorms: Float32Array;
  /** By tier and then row: the norm of the row's unit vector over all later tiers, in steps. */
  readonly remainingNorms: readonly Uint8Array[];
}

export function weightOf({ weights, unseenWeight }: Vocabulary, id: number): number {
  return id < weights.length ? weights[id] : unseenWeight;
}

function assignTiers({ starts }: CountLists, rowCount: number): Uint8Array {
  return new Uint8Array(starts.length - 1).map((_, id) => {
    const halvings = Math.floor(Math.log2(rowCount / (starts[id + 1] - starts[id])));
    return TIER_COUNT - 1 - Math.max(0, Math.min(halvings, TIER_COUNT - 1));
  });
}

function measureRemainingNorms(
  vocabulary: Vocabulary,
  rows: CountLists,
  tiers: Uint8Array,
  squaredNorms: Float64Array,
): Uint8Array[] {
  const norms = Array.from({ length: TIER_COUNT }, () => new Uint8Array(squaredNorms.length));
  const squaresByTier = new Float64Array(TIER_COUNT);
  const addSquare = (id: number, count: number): void => {
    squaresByTier[tiers[id]] += count * count * weightOf(vocabulary, id);
  };
  squaredNorms.forEach((squaredNorm, row) => {
    if (squaredNorm === 0) return;
    forEachEntry(rows, row, addSquare);
    let later = 0;
    for (let tier = TIER_COUNT - 1; tier >= 0; tier--) {
      norms[tier][row] = Math.min(
        NORM_STEPS,
        Math.ceil(NORM_STEPS * Math.sqrt(later / squaredNorm)),
      );
      later += squaresByTier[tier];
      squaresByTier[tier] = 0;
    }
  });
  return norms;
}

/** A missing text becomes a row with no tokens. */
export function buildInvertedIndex(
  vocabulary: Vocabulary,
  texts: readonly (Sequence | undefined)[],
): InvertedIndex {
  const knownCount = vocabulary.weights.length;
  const unseenIds = new ContentMap<number>();
  const squaredNorms = new Float64Array(texts.length);
  const writer = createCountListWriter(texts.length);
  for (let row = 0; row < texts.length; row++) {
    const text = texts[row];
    if (text !== undefined) {
      const { ids, counts, unseen, squaredNorm } = toVector(vocabulary, text);
      for (let place = 0; place < ids.length; place++) writer.add(ids[place], counts[place]);
      unseen?.forEach((count, token) => {
        const id = unseenIds.get(token) ?? knownCount + unseenIds.size;
        unseenIds.set(token, id);
        writer.add(id, count);
      });
      squaredNorms[row] = squaredNorm;
    }
    writer.endList();
  }

  const rows = writer.finish();
  const postings = invert(rows, knownCount + unseenIds.size);
  const tiers = assignTiers(postings, texts.length);
  return {
    vocabulary,
    unseenIds,
    rows,
    postings,
    tiers,
    squaredNorms,
    inverseNorms: Float32Array.from(squaredNorms, (squaredNorm) => 1 / Math.sqrt(squaredNorm)),
    remainingNorms: measureRemainingNorms(vocabulary, rows, tiers, squaredNorms),
  };
}
