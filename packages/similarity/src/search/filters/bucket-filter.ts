import { lastPassing } from '../../base/last-passing.js';
import { groupBy, type Grouping } from '../buckets/group-by.js';
import { spanAt, type LengthBucket, type Span } from '../buckets/length-buckets.js';
import type { CostByLengths, Scoring } from '../options/scoring.js';
import { countAt, findAtMost } from './bit-sliced-counts.js';
import { CLASS_COUNT, CLASS_MASK, countMisses, createCharacterIndex } from './character-index.js';
import {
  chooseSegments,
  createPartitions,
  findInSlots,
  lookUp,
  type Partitions,
} from './partitions.js';

// The count filter: a pair within the cut-off shares at least so many characters.

/** Writes the positions before `end` that share enough with the query, and gives their number. */
export type CountFilter = (
  query: Span,
  maxMisses: readonly number[],
  end: number,
  found: Int32Array,
) => number;

/** The fewest characters that a pair within the cut-off shares. It is above both lengths if none is. */
function leastShared(
  leastCost: CostByLengths,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): number {
  const shorter = Math.min(lengthA, lengthB);
  const passes = (unshared: number): boolean =>
    leastCost(shorter - unshared, lengthA, lengthB) <= maxCost;
  return shorter - lastPassing(shorter, passes);
}

/**
 * How many of a query's characters a text may miss, by the length of their common prefix. There is
 * one entry unless the scorer rewards a prefix, and the last entry stands for longer prefixes too.
 */
function missLimits(
  { bound: { prefixBonus }, sign }: Scoring,
  leastCost: CostByLengths,
  maxCost: number,
  queryLength: number,
  textLength: number,
): number[] {
  const limitOf = (cost: CostByLengths): number =>
    queryLength - leastShared(cost, maxCost, queryLength, textLength);
  if (!prefixBonus) return [limitOf(leastCost)];
  return Array.from({ length: prefixBonus.maxLength + 1 }, (_, prefix) =>
    limitOf((shared, a, b) => sign * prefixBonus.bestScore(prefix, shared, a, b)),
  );
}

function commonPrefix(a: Span, b: Span, maxLength: number): number {
  const most = Math.min(maxLength, a.length, b.length);
  let length = 0;
  while (length < most && a.symbols[a.start + length] === b.symbols[b.start + length]) length++;
  return length;
}

function groupByInitial({ ids, symbols, length }: LengthBucket): Grouping {
  const initials = ids.map((_, position) => symbols[position * length] & CLASS_MASK);
  return groupBy(initials, CLASS_COUNT);
}

function createCountFilter(bucket: LengthBucket): CountFilter {
  const counts = createCharacterIndex(bucket);
  let byInitial: Grouping | undefined;

  return (query, maxMisses, end, found) => {
    countMisses(counts, query, end);
    let total = findAtMost(counts.digits, maxMisses[0] - counts.base, end, found);
    if (maxMisses.length === 1) return total;
    // The few texts that start as the query does may miss more.
    const { starts, members } = (byInitial ??= groupByInitial(bucket));
    const initial = query.symbols[query.start] & CLASS_MASK;
    for (let next = starts[initial]; next < starts[initial + 1] && members[next] < end; next++) {
      const position = members[next];
      const prefix = commonPrefix(query, spanAt(bucket, position), maxMisses.length - 1);
      const misses = counts.base + countAt(counts.digits, position);
      if (misses > maxMisses[0] && misses <= maxMisses[prefix]) found[total++] = position;
    }
    return total;
  };
}

/**
 * Takes the position of a query in its own bucket. Writes the positions before `end`, in the indexed
 * bucket, of the texts that may match it, and gives their number.
 */
export type BucketFilter = (position: number, end: number, found: Int32Array) => number;

/** Indexes one bucket, and gives a function that makes its filter for a bucket of queries. */
type BucketIndexer = (bucket: LengthBucket) => (queries: LengthBucket) => BucketFilter;

// Rough costs in nanoseconds, which choose between the filters.
const BITMAP_WORD_COST = 1.5;
const SLOT_COST = 12;
const SLOT_TEXT_COST = 4;

/** The most edits between a pair within the cut-off, for a scorer that is built on an edit distance. */
function mostEdits(
  { metric, costOfDistance }: Scoring,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): number | undefined {
  if (!metric) return undefined;
  const passes = (edits: number): boolean => costOfDistance(edits, lengthA, lengthB) <= maxCost;
  return lastPassing(metric.greatestDistance(lengthA, lengthB), passes);
}

/** What the count filter spends on one query. */
function countingCost(queryLength: number, bucket: LengthBucket): number {
  return BITMAP_WORD_COST * queryLength * (bucket.ids.length / 32 + 4);
}

/** Whether a bucket can be cut into this many segments, and looking them up could beat counting. */
function suitsPartitions(
  queryLength: number,
  bucket: LengthBucket,
  segmentCount: number,
  spacing: number,
): boolean {
  const fits = segmentCount + (segmentCount - 1) * spacing <= bucket.length;
  const lookUpCost = (segmentCount / 2) * (segmentCount * SLOT_COST + queryLength);
  return fits && lookUpCost <= countingCost(queryLength, bucket);
}

function findAll(end: number, found: Int32Array): number {
  for (let position = 0; position < end; position++) found[position] = position;
  return end;
}

/**
 * Chooses between two filters. The partition filter skips most texts unseen, but needs an edit
 * distance and segments that are rare. Where it would cost more, the count filter looks at every text,
 * 32 at a time.
 */
export function createBucketIndexer(
  scoring: Scoring,
  leastCost: CostByLengths,
  maxCost: number,
): BucketIndexer {
  // A swap changes two neighbours, but only one segment if a column lies between segments.
  const spacing = scoring.metric?.transposes ? 1 : 0;

  return (bucket) => {
    let countFilter: CountFilter | undefined;
    let partitions: Partitions | undefined;

    function partitionsFor(length: number): Partitions | undefined {
      const edits = mostEdits(scoring, maxCost, length, bucket.length);
      if (edits === undefined || !suitsPartitions(length, bucket, edits + 1, spacing)) {
        return undefined;
      }
      if (partitions?.tables.length !== edits + 1) {
        partitions = createPartitions(bucket, chooseSegments(bucket, edits + 1, spacing));
      }
      return partitions;
    }

    return (queries) => {
      const { length } = queries;
      const maxMisses = missLimits(scoring, leastCost, maxCost, length, bucket.length);
      const maxUnshared = 2 * maxMisses[0] + bucket.length - length;
      const chosen = partitionsFor(length);
      const costToBeat = countingCost(length, bucket);

      return (position, end, found) => {
        const query = spanAt(queries, position);
        if (chosen && lookUp(chosen, query) * SLOT_TEXT_COST < costToBeat) {
          return findInSlots(chosen, query, maxUnshared, end, found);
        }
        if (maxMisses[0] >= length) return findAll(end, found);
        countFilter ??= createCountFilter(bucket);
        return countFilter(query, maxMisses, end, found);
      };
    };
  };
}
