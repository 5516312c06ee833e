import { createRanking, type Ranking } from '../../scorer/ranking.js';
import { trackProgress } from '../join/progress.js';
import type { Side } from '../join/side.js';
import type { SimilarPair } from '../types.js';
import type { LinkJob } from './link-job.js';
import { createSideRanker } from './side-ranker.js';

/**
 * The best items, from a ranking of distinct texts. The texts are numbered in the order of their
 * first items, so the best `limit` texts hold the best `limit` items.
 */
function bestItems({ entries, limit }: Ranking, { starts, members }: Side): Ranking['entries'] {
  const items: Ranking['entries'] = [];
  for (const { cost, index: id } of entries) {
    const end = Math.min(starts[id + 1], starts[id] + limit);
    for (let place = starts[id]; place < end; place++) items.push({ cost, index: members[place] });
  }
  return items.sort((a, b) => a.cost - b.cost || a.index - b.index).slice(0, limit);
}

/** Links each left item to its best right items. Equal left texts are looked up once. */
export function bestLinks(job: LinkJob): SimilarPair[] {
  const { left, right, limit, maxCost, scoring } = job;
  const pairs: SimilarPair[] = [];
  if (limit === 0 || left.texts.length === 0) return pairs;
  const rank = createSideRanker(job, 'left');
  const advance = trackProgress(left.texts.length, job.onProgress);
  for (let id = 0; id < left.texts.length; id++) {
    const ranking = createRanking(limit, maxCost);
    rank(id, ranking);
    const matches = bestItems(ranking, right);
    for (let place = left.starts[id]; place < left.starts[id + 1]; place++) {
      for (const { cost, index } of matches) {
        pairs.push({ left: left.members[place], right: index, score: scoring.sign * cost });
      }
    }
    advance(1);
  }
  // The sort is stable, so each left item's matches stay best first.
  return pairs.sort((first, second) => first.left - second.left);
}
