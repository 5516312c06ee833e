import { createRanking, type Ranker } from '../../scorer/ranking.js';
import type { Job, TextPair } from './job.js';
import { trackProgress } from './progress.js';
import { isOrderedPair } from './side.js';

/** Looks each left text up in an index of the right ones, for a scorer that brings its own index. */
export function* indexJoin(job: Job, rank: Ranker): Generator<TextPair> {
  const { left: side, maxCost } = job;
  const isSelfJoin = side === job.right;
  const advance = trackProgress(side.texts.length, job.onProgress);
  for (let left = 0; left < side.texts.length; left++) {
    const ranking = createRanking(Infinity, maxCost);
    rank(side.texts[left], ranking);
    for (const { index: right, cost } of ranking.entries) {
      if (isSelfJoin && !isOrderedPair(side, left, right)) continue;
      yield { left, right, cost, isUnordered: false };
    }
    advance(1);
  }
}
