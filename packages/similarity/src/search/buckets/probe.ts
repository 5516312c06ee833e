import { WORD_BITS } from '../../base/bits.js';
import type { WordKernel } from '../../kernels/word-distance.js';
import { symbolCount, type Alphabet } from '../../sequence/alphabet.js';
import type { Scoring } from '../options/scoring.js';
import type { LengthBucket, Span } from './length-buckets.js';

/** One query at a time, set up to be compared with texts in buckets. */
export interface Probe {
  readonly scoring: Scoring;
  /** The profile of each text in a bucket, by id. */
  readonly profiles: readonly unknown[];
  readonly kernel: WordKernel | undefined;
  /** By symbol, the mask of the query's first word. */
  readonly masks: Int32Array;
  /** A pair with more cells goes to the scorer itself, which decides whether to throw. */
  readonly maxCells: number;
  query: Span;
  profile: unknown;
}

export function createProbe(
  scoring: Scoring,
  alphabet: Alphabet,
  profiles: readonly unknown[],
): Probe {
  const kernel = scoring.metric?.kernels?.word;
  const masks = new Int32Array(symbolCount(alphabet));
  const { maxCells = Infinity } = scoring.bound;
  const query = { symbols: new Int32Array(0), start: 0, length: 0 };
  return { scoring, profiles, kernel, masks, maxCells, query, profile: undefined };
}

export function loadQuery(probe: Probe, query: Span, profile: unknown): void {
  const { masks, query: last } = probe;
  for (let row = Math.min(last.length, WORD_BITS) - 1; row >= 0; row--) {
    masks[last.symbols[last.start + row]] = 0;
  }
  probe.query = query;
  probe.profile = profile;
  for (let row = Math.min(query.length, WORD_BITS) - 1; row >= 0; row--) {
    masks[query.symbols[query.start + row]] |= 1 << row;
  }
}

/** The cost of the query and a text in a bucket if it is at most `maxCost`, else some cost above that. */
export function costAt(
  probe: Probe,
  bucket: LengthBucket,
  position: number,
  maxCost: number,
): number {
  const { scoring, kernel, masks } = probe;
  const { length } = probe.query;
  if (kernel !== undefined && length * bucket.length <= probe.maxCells) {
    const start = position * bucket.length;
    if (length <= WORD_BITS) {
      const distance = kernel(masks, length, bucket.symbols, start, start + bucket.length);
      return scoring.costOfDistance(distance, length, bucket.length);
    }
    // Cutting as much off the end of both never raises their distance, so one word may rule a text out.
    const kept = bucket.length - (length - WORD_BITS);
    if (kept > 0 && scoring.costOfDistance(WORD_BITS, length, bucket.length) > maxCost) {
      const distance = kernel(masks, WORD_BITS, bucket.symbols, start, start + kept);
      if (scoring.costOfDistance(distance, length, bucket.length) > maxCost) return Infinity;
    }
  }
  return scoring.compare(probe.profile, probe.profiles[bucket.ids[position]], maxCost);
}
