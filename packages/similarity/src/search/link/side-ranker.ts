import type { Ranking } from '../../scorer/ranking.js';
import { createRanker } from '../index/ranker.js';
import type { Job } from '../join/job.js';
import { firstItem } from '../join/side.js';
import { namePair } from '../options/name-pair.js';
import type { Scoring } from '../options/scoring.js';

/** Ranks the distinct texts of the other side against the text with this id. */
export type SideRanker = (id: number, ranking: Ranking) => void;

/** The same costs for a query from the right, which a scorer must still get as its second argument. */
function reversed(scoring: Scoring): Scoring {
  const { bound, compare, leastCost } = scoring;
  const isSymmetric =
    (leastCost !== undefined && !bound.isAsymmetric) || bound.createRanker !== undefined;
  if (isSymmetric) return scoring;
  return {
    ...scoring,
    // Any other filter could depend on the order.
    bound: { compare: (query, choice, cutoff) => bound.compare(choice, query, cutoff) },
    compare: (query, choice, maxCost) => compare(choice, query, maxCost),
    leastCost: leastCost && ((shared, query, choice) => leastCost(shared, choice, query)),
  };
}

/** Indexes the side opposite to `from`, for queries from there. */
export function createSideRanker(job: Job, from: 'left' | 'right'): SideRanker {
  const to = from === 'left' ? 'right' : 'left';
  const rank = createRanker(job[to].texts, from === 'left' ? job.scoring : reversed(job.scoring));
  return (id, ranking) => {
    try {
      rank(job[from].texts[id], ranking);
    } catch (error) {
      // The index names a pair that is past `maxCells` by its own numbers, which mean nothing here.
      throw namePair(error, { argument: from, index: firstItem(job[from], id) }, { argument: to });
    }
  };
}
