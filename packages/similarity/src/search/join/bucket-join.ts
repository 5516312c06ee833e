import { createAlphabet } from '../../sequence/alphabet.js';
import {
  createBuckets,
  mayHoldPairs,
  spanAt,
  type LengthBucket,
} from '../buckets/length-buckets.js';
import { costAt, createProbe, loadQuery } from '../buckets/probe.js';
import { createBucketIndexer } from '../filters/bucket-filter.js';
import { toProfiles, type CostByLengths } from '../options/scoring.js';
import { nameRows, trackProgress, type Block, type Job } from './job.js';
import { isOrderedPair } from './side.js';

/** For the progress: setting a query up takes about as long as filtering this many texts. */
const QUERY_WORK = 1000;

/**
 * Joins bucket with bucket, and indexes one at a time. If the scorer is symmetric, a self-join looks
 * at each pair from one side only.
 */
export function* bucketJoin(job: Job, leastCost: CostByLengths): Generator<Block> {
  const { left, right, scoring, maxCost } = job;
  const isSelfJoin = left === right;
  const isUnordered = isSelfJoin && !scoring.bound.isAsymmetric;
  const mindsOrder = isSelfJoin && !isUnordered;
  const alphabet = createAlphabet();
  const leftBuckets = createBuckets(left.texts, alphabet);
  const rightBuckets = isSelfJoin ? leftBuckets : createBuckets(right.texts, alphabet);
  const indexBucket = createBucketIndexer(scoring, leastCost, maxCost);
  const probe = createProbe(scoring, alphabet, toProfiles(right.texts, scoring));
  const leftProfiles = isSelfJoin ? probe.profiles : toProfiles(left.texts, scoring);
  let loadedId = -1;

  // Longest first, so that in a self-join a bucket meets itself before others meet it.
  const partnersOf = (bucket: LengthBucket): LengthBucket[] =>
    leftBuckets
      .filter((other) => !isUnordered || other.length <= bucket.length)
      .filter((other) => other !== bucket || bucket.ids.length > 1)
      .filter((other) => mayHoldPairs(scoring, maxCost, other, bucket))
      .reverse();

  let totalWork = 0;
  for (const bucket of rightBuckets) {
    for (const { ids } of partnersOf(bucket))
      totalWork += ids.length * (bucket.ids.length + QUERY_WORK);
  }
  const advance = trackProgress(totalWork, job.onProgress);

  for (const bucket of rightBuckets) {
    const targets = bucket.ids;
    const filterFor = indexBucket(bucket);
    for (const partner of partnersOf(bucket)) {
      const queries = partner.ids;
      const filter = filterFor(partner);
      const isTriangle = isUnordered && partner === bucket;
      yield {
        queries,
        targets,
        isTriangle,
        find: (query, found) => filter(query, isTriangle ? query : targets.length, found),
        pairAt(query, target) {
          const id = queries[query];
          if (mindsOrder && !isOrderedPair(left, id, targets[target])) return undefined;
          if (id !== loadedId) loadQuery(probe, spanAt(partner, query), leftProfiles[id]);
          loadedId = id;
          try {
            const cost = costAt(probe, bucket, target, maxCost);
            return cost > maxCost
              ? undefined
              : { left: id, right: targets[target], cost, isUnordered };
          } catch (error) {
            throw nameRows(job, error, id, targets[target]);
          }
        },
        finish: () => advance(targets.length + QUERY_WORK),
      };
    }
  }
}
