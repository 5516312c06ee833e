import { WORD_BITS } from '../../base/bits.js';
import { createPattern, patternDistance, setPattern, type Pattern } from '../../kernels/pattern.js';
import { symbolCount, type Alphabet } from '../../sequence/alphabet.js';
import type { Scoring } from '../options/scoring.js';
import type { LengthBucket } from './length-buckets.js';

/** One query at a time, set up to be compared with texts in buckets. */
export interface Probe {
  readonly scoring: Scoring;
  /** The profile of each text in a bucket, by id. */
  readonly profiles: readonly unknown[];
  /** The query's masks, if the scorer has a metric with kernels. */
  readonly pattern: Pattern | undefined;
  /** A pair with more cells goes to the scorer itself, which decides whether to throw. */
  readonly maxCells: number;
  /** The query is `length` symbols from `start`. */
  symbols: Int32Array;
  start: number;
  length: number;
  profile: unknown;
}

/**
 * By default a query is prepared if it fits one stripe. For longer near copies, the scorer's own
 * kernels are quicker, because they trim common ends and stop early.
 */
export function createProbe(
  scoring: Scoring,
  alphabet: Alphabet,
  profiles: readonly unknown[],
  longestPrepared?: number,
): Probe {
  const kernels = scoring.metric?.kernels;
  const pattern =
    kernels &&
    createPattern(kernels, symbolCount(alphabet), longestPrepared ?? kernels.stripe.height);
  const { maxCells = Infinity } = scoring.bound;
  const symbols = new Int32Array(0);
  return { scoring, profiles, pattern, maxCells, symbols, start: 0, length: 0, profile: undefined };
}

export function loadQuery(
  probe: Probe,
  symbols: Int32Array,
  start: number,
  length: number,
  profile: unknown,
): void {
  if (probe.pattern) setPattern(probe.pattern, symbols, start, length);
  probe.symbols = symbols;
  probe.start = start;
  probe.length = length;
  probe.profile = profile;
}

/**
 * Whether the first word of a longer query shows that a text is past the cut-off. Cutting as much
 * off the end of both never raises their distance.
 */
function firstWordRulesOut(
  { scoring, length }: Probe,
  { kernels, firstMasks }: Pattern,
  bucket: LengthBucket,
  start: number,
  maxCost: number,
): boolean {
  const kept = bucket.length - (length - WORD_BITS);
  if (kept <= 0 || scoring.costOfDistance(WORD_BITS, length, bucket.length) <= maxCost)
    return false;
  const distance = kernels.word(firstMasks, WORD_BITS, bucket.symbols, start, start + kept);
  return scoring.costOfDistance(distance, length, bucket.length) > maxCost;
}

/** The cost of the query and a text in a bucket if it is at most `maxCost`, else some cost above that. */
export function costAt(
  probe: Probe,
  bucket: LengthBucket,
  position: number,
  maxCost: number,
): number {
  const { scoring, pattern, length } = probe;
  if (pattern !== undefined && length * bucket.length <= probe.maxCells) {
    const start = position * bucket.length;
    if (length > WORD_BITS && firstWordRulesOut(probe, pattern, bucket, start, maxCost)) {
      return Infinity;
    }
    if (pattern.length === length) {
      const distance = patternDistance(pattern, bucket.symbols, start, start + bucket.length);
      return scoring.costOfDistance(distance, length, bucket.length);
    }
  }
  return scoring.compare(probe.profile, probe.profiles[bucket.ids[position]], maxCost);
}
