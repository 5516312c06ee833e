import { ROUNDING_MARGIN } from '../../base/cut-off.js';
import type { TokenFilter } from '../../scorer/bound-scorer.js';
import { createPrefixFilter } from '../filters/prefix-filter.js';
import { createVectorizer, vectorizeAll } from '../filters/token-vectors.js';
import { createProfileCache } from '../options/profile-cache.js';
import { scorePair, type AreConnected, type Job, type TextPair } from './job.js';
import { watchLargestGroup } from './largest-group.js';
import { trackProgress } from './progress.js';

/** Scores only the pairs that the prefix filter lets through, for a similarity of tokens. */
export function* tokenJoin(
  job: Job,
  filter: TokenFilter,
  areConnected?: AreConnected,
): Generator<TextPair> {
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
  const found = new Int32Array(texts.length);
  const group = areConnected && watchLargestGroup(areConnected);

  /** The pair of a text and an earlier one in `order`, if it is within the cut-off and not yet known. */
  function toPair(id: number, earlier: number): TextPair | undefined {
    const left = Math.min(id, earlier);
    const second = Math.max(id, earlier);
    const right = second - (firstRight ?? 0);
    if (areConnected?.(left, right) || !mayMatch(id, earlier)) return undefined;
    const cost = scorePair(job, left, profileOf(left), right, profileOf(second));
    return cost <= maxCost ? { left, right, cost, isUnordered: isSelfJoin } : undefined;
  }

  for (const id of order) {
    const member = group?.member();
    const pairWithGroup = member === undefined ? undefined : toPair(id, member);
    if (pairWithGroup) yield pairWithGroup;
    let total;
    if (group && member !== undefined && areConnected(id, member)) {
      found.set(group.outsiders());
      total = group.outsiders().length;
    } else {
      total = findEarlier(id, found);
    }
    for (let next = 0; next < total; next++) {
      const pair = toPair(id, found[next]);
      if (pair) yield pair;
    }
    add(id);
    group?.add(id, total);
    advance(1);
  }
}
