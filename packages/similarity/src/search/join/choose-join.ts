import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { BoundScorer, TokenFilter } from '../../scorer/bound-scorer.js';
import { createRanking, type Ranker } from '../../scorer/ranking.js';
import { createPrefixFilter } from '../filters/prefix-filter.js';
import { createVectorizer, vectorizeAll } from '../filters/token-vectors.js';
import { toProfiles, withBound } from '../options/scoring.js';
import { createProfileCache } from '../options/texts.js';
import { bucketJoin } from './bucket-join.js';
import { scorePair, trackProgress, type Block, type Job, type TextPair } from './job.js';
import { isOrderedPair, precedes } from './side.js';

/** Joins by the prefix filter, for a similarity of tokens. */
function tokenJoin(job: Job, filter: TokenFilter): Block {
  const { scoring, maxCost } = job;
  const isSelfJoin = job.left === job.right;
  // The filter numbers the texts of both sides together, the left ones first.
  const texts = isSelfJoin ? job.left.texts : job.left.texts.concat(job.right.texts);
  const firstRight = isSelfJoin ? undefined : job.left.texts.length;
  const minSimilarity = -maxCost - ROUNDING_MARGIN;
  const advance = trackProgress(2 * texts.length, job.onProgress);
  const vectors = vectorizeAll(texts, createVectorizer(filter), () => advance(1));
  const { order, findEarlier, mayMatch, add } = createPrefixFilter(
    vectors,
    firstRight,
    filter,
    minSimilarity,
  );
  const profileOf = createProfileCache(texts, scoring);
  const placeOf = new Int32Array(order.length);
  order.forEach((id, place) => (placeOf[id] = place));

  return {
    queries: order,
    targets: order,
    isTriangle: true,
    find(query, found) {
      const count = findEarlier(order[query], found);
      for (let next = 0; next < count; next++) found[next] = placeOf[found[next]];
      return count;
    },
    pairAt(query, target) {
      if (!mayMatch(order[query], order[target])) return undefined;
      const left = Math.min(order[query], order[target]);
      const second = Math.max(order[query], order[target]);
      const right = second - (firstRight ?? 0);
      const cost = scorePair(job, left, profileOf(left), right, profileOf(second));
      return cost <= maxCost ? { left, right, cost, isUnordered: isSelfJoin } : undefined;
    },
    finish(query) {
      add(order[query]);
      advance(1);
    },
  };
}

/** Every left text against every right one. `costOf` scores the candidates that `find` gives. */
function wholeBlock(
  job: Job,
  find: Block['find'],
  costOf: (left: number, right: number) => number,
): Block {
  const advance = trackProgress(job.left.texts.length, job.onProgress);
  return {
    queries: Int32Array.from(job.left.texts.keys()),
    targets: Int32Array.from(job.right.texts.keys()),
    isTriangle: false,
    find,
    pairAt(left, right) {
      // The scorer may not be symmetric, so texts whose items alternate are scored both ways.
      if (job.left === job.right && !isOrderedPair(job.left, left, right)) return undefined;
      const cost = costOf(left, right);
      return cost <= job.maxCost ? { left, right, cost, isUnordered: false } : undefined;
    },
    finish: () => advance(1),
  };
}

/** Scores every pair, for a scorer that has no filter. */
function nestedLoopJoin(job: Job): Block {
  const rights = toProfiles(job.right.texts, job.scoring);
  const lefts = job.left === job.right ? rights : toProfiles(job.left.texts, job.scoring);
  const all = Int32Array.from(rights.keys());
  const findAll: Block['find'] = (_left, found) => {
    found.set(all);
    return all.length;
  };
  return wholeBlock(job, findAll, (left, right) =>
    scorePair(job, left, lefts[left], right, rights[right]),
  );
}

/** Looks each left text up in the scorer's own index, which scores what it finds. */
function indexJoin(job: Job, rank: Ranker): Block {
  const costs = new Float64Array(job.right.texts.length);
  const lookUp: Block['find'] = (left, found) => {
    const ranking = createRanking(Infinity, job.maxCost);
    rank(job.left.texts[left], ranking);
    ranking.entries.forEach(({ index, cost }, place) => {
      found[place] = index;
      costs[index] = cost;
    });
    return ranking.entries.length;
  };
  return wholeBlock(job, lookUp, (_left, right) => costs[right]);
}

/** Runs one join for each case of a scorer, and reports their progress as one. */
function* joinByCases(job: Job, cases: readonly BoundScorer[]): Generator<Block> {
  const advance = trackProgress(cases.length, job.onProgress);
  for (const bound of cases) {
    let done = 0;
    const onProgress = (fraction: number): void => {
      advance(fraction - done);
      done = fraction;
    };
    yield* chooseJoin({ ...job, scoring: withBound(job.scoring, bound), onProgress });
  }
}

/**
 * The one place that chooses how a join runs, by what the scorer tells about itself. Each block must be
 * finished before the next is taken.
 */
export function chooseJoin(job: Job): Iterable<Block> {
  const { bound, leastCost } = job.scoring;
  // At a similarity of 0, texts with nothing in common match too.
  const needsOverlap = job.maxCost < 0;
  if (bound.createRanker) return [indexJoin(job, bound.createRanker(job.right.texts))];
  if (bound.cases && needsOverlap) return joinByCases(job, bound.cases);
  if (bound.tokens && needsOverlap) return [tokenJoin(job, bound.tokens)];
  return leastCost ? bucketJoin(job, leastCost) : [nestedLoopJoin(job)];
}

/** What no block has: each text that several items of a self-join share, if it matches itself. */
export function* repeatedTexts(job: Job): Generator<TextPair> {
  const { left: side, scoring, maxCost } = job;
  for (let id = 0; side === job.right && id < side.texts.length; id++) {
    if (!precedes(side, id, id)) continue;
    const profile = scoring.profile(side.texts[id]);
    const cost = scorePair(job, id, profile, id, profile);
    if (cost <= maxCost) yield { left: id, right: id, cost, isUnordered: false };
  }
}
