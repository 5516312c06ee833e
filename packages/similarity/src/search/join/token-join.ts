import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { TokenFilter } from '../../scorer/bound-scorer.js';
import { createPrefixFilter } from '../filters/prefix-filter.js';
import { createVectorizer, vectorizeAll } from '../filters/token-vectors.js';
import { createProfileCache } from '../options/profile-cache.js';
import { scorePair, type Block, type Job } from './job.js';
import { trackProgress } from './progress.js';

/** Joins by the prefix filter, for a similarity of tokens. */
export function tokenJoin(job: Job, filter: TokenFilter): Block {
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
