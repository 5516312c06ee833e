import { pushEntry, removeFirst, replaceFirst } from '../../base/heap.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { admits, offer, type Ranker, type Ranking } from '../../scorer/ranking.js';
import { createAlphabet, symbolsOf } from '../../sequence/alphabet.js';
import { createBuckets, type LengthBucket } from '../buckets/length-buckets.js';
import { costAt, createProbe, loadQuery, type Probe } from '../buckets/probe.js';
import { findExactly, MAX_COUNT } from '../filters/bit-sliced-counts.js';
import {
  countMisses,
  createCharacterIndex,
  type CharacterIndex,
} from '../filters/character-index.js';
import { nameChoice } from '../options/name-pair.js';
import { toProfiles, type CostByLengths, type Scoring } from '../options/scoring.js';
import type { Texts } from '../options/texts.js';

/** The texts in one bucket that miss the same number of the query's characters. */
interface Tier {
  readonly bucket: LengthBucket;
  readonly counts: CharacterIndex;
  /** That number less `counts.base`, or `UNCOUNTED` while the tier stands for the whole bucket. */
  count: number;
  leastCost: number;
}

const UNCOUNTED = -1;

/** Where the bounds tie, short texts go first: they are the likeliest to be found whole in a long query. */
function isCheaper(first: Tier, second: Tier): boolean {
  if (first.leastCost !== second.leastCost) return first.leastCost < second.leastCost;
  return first.bucket.length < second.bucket.length;
}

function offerTier(tier: Tier, probe: Probe, found: Int32Array, ranking: Ranking): void {
  const { bucket } = tier;
  const total = findExactly(tier.counts.digits, tier.count, bucket.ids.length, found);
  for (let next = 0; next < total; next++) {
    const id = bucket.ids[found[next]];
    // The ids rise, so once one would lose even at its best, so would the rest.
    if (!admits(ranking, tier.leastCost, id)) return;
    if (ranking.excluded?.[id] === 1) continue;
    try {
      offer(ranking, costAt(probe, bucket, found[next], ranking.maxCost), id);
    } catch (error) {
      throw nameChoice(error, id);
    }
  }
}

/**
 * An index of characters. It scores the texts in the order of their least possible cost, and stops
 * where that passes the ranking's cut-off.
 */
export function createBestFirst(texts: Texts, scoring: Scoring, leastCost: CostByLengths): Ranker {
  const alphabet = createAlphabet();
  const buckets = createBuckets(texts, alphabet);
  alphabet.isClosed = true;
  const missCounts = buckets.map(createCharacterIndex);
  const profiles = toProfiles(texts, scoring);
  const probes = createScratch(() => createProbe(scoring, alphabet, profiles));
  const found = new Int32Array(buckets.reduce((most, { ids }) => Math.max(most, ids.length), 0));

  return (query, ranking) => {
    const symbols = symbolsOf(alphabet, query);
    const { length } = symbols;
    const span = { symbols, start: 0, length };
    const probe = borrow(probes);
    loadQuery(probe, span, scoring.profile(query));
    const costOfMisses = (misses: number, bucket: LengthBucket): number =>
      leastCost(Math.min(length - misses, bucket.length), length, bucket.length);

    const tiers: Tier[] = [];
    buckets.forEach((bucket, index) => {
      const counts = missCounts[index];
      const tier = { bucket, counts, count: UNCOUNTED, leastCost: costOfMisses(0, bucket) };
      if (tier.leastCost <= ranking.maxCost) pushEntry(tiers, tier, isCheaper);
    });
    while (tiers.length > 0 && tiers[0].leastCost <= ranking.maxCost) {
      const tier = tiers[0];
      if (tier.count === UNCOUNTED) countMisses(tier.counts, span, tier.bucket.ids.length);
      else offerTier(tier, probe, found, ranking);
      const misses = tier.counts.base + ++tier.count;
      if (tier.count > MAX_COUNT || misses > length) {
        removeFirst(tiers, isCheaper);
      } else {
        tier.leastCost = costOfMisses(misses, tier.bucket);
        replaceFirst(tiers, tier, isCheaper);
      }
    }
    // The query may be a slice of a huge string, which the index must not keep alive.
    probe.profile = undefined;
    giveBack(probes, probe);
  };
}
