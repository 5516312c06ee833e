import { lastPassing } from '../../base/last-passing.js';
import { spanAt, type LengthBucket } from '../buckets/length-buckets.js';
import type { CostByLengths, Scoring } from '../options/scoring.js';
import { createCountFilter, missLimits, type CountFilter } from './count-filter.js';
import {
  chooseSegments,
  createPartitions,
  findInSlots,
  lookUp,
  type Partitions,
} from './partitions.js';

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
