// Gives the pairs that taking all pairs best first would, without ever listing them all.
//
// Two free items that are each other's best are paired by that rule, whatever happens elsewhere. To
// find two such items, follow a chain from an item to its best partner, to that one's best, and so on.
// Each step is better than the last, so the chain ends at a mutual pair, and the rest of it stays valid
// once that pair is taken. This is the nearest-neighbour chain of hierarchical clustering, and it needs
// at most three look-ups for each item, even when all items want the same partner.

import { createRanking } from '../../scorer/ranking.js';
import { trackProgress } from '../join/progress.js';
import type { Side } from '../join/side.js';
import type { SimilarPair } from '../types.js';
import type { LinkJob } from './link-job.js';
import { createSideRanker, type SideRanker } from './side-ranker.js';

/** The free items of one side. Of those with equal texts, the earliest is always taken first. */
interface Pool {
  readonly side: Side;
  /** For each text, the place of its first free item among the side's members. */
  readonly next: Int32Array;
  /** Holds 1 for each text that has no free item left. */
  readonly spent: Uint8Array;
  /** Ranks this side's texts against one of the other side. */
  readonly rank: SideRanker;
}

/** A text, and the cost of the pair by which the chain reached it. */
interface Step {
  readonly id: number;
  readonly cost: number;
}

function createPool(side: Side, rank: SideRanker): Pool {
  return { side, next: side.starts.slice(), spent: new Uint8Array(side.texts.length), rank };
}

function take({ side, next, spent }: Pool, id: number): number {
  const item = side.members[next[id]++];
  if (next[id] === side.starts[id + 1]) spent[id] = 1;
  return item;
}

/** The text of the pool's best free item for a text of the other side, at no more than its cost. */
function findBest({ side, next, spent, rank }: Pool, from: Step): Step | undefined {
  const best = createRanking(1, from.cost, spent);
  rank(from.id, best);
  if (best.entries.length === 0) return undefined;
  const [{ cost, index }] = best.entries;
  if (next[index] === side.starts[index]) return { id: index, cost };

  // The ranking broke ties by each text's first item, but this text's first item is taken.
  const ties = createRanking(Infinity, cost, spent);
  rank(from.id, ties);
  let id = index;
  for (const tie of ties.entries) {
    if (side.members[next[tie.index]] < side.members[next[id]]) id = tie.index;
  }
  return { id, cost };
}

export function oneToOneLinks(job: LinkJob): SimilarPair[] {
  const lefts = createPool(job.left, createSideRanker(job, 'right'));
  const rights = createPool(job.right, createSideRanker(job, 'left'));
  const advance = trackProgress(job.left.members.length, job.onProgress);
  const pairs: SimilarPair[] = [];

  /** Goes on until the left text at its start has gained a partner, or has none to gain. */
  function followChain(start: number): void {
    const chain: Step[] = [{ id: start, cost: job.maxCost }];
    while (chain.length > 0) {
      const last = chain[chain.length - 1];
      const previous = chain.at(-2);
      const endsOnLeft = chain.length % 2 === 1;
      const best = findBest(endsOnLeft ? rights : lefts, last);
      if (best && best.id !== previous?.id) {
        chain.push(best);
      } else if (previous) {
        pairs.push({
          left: take(lefts, endsOnLeft ? last.id : previous.id),
          right: take(rights, endsOnLeft ? previous.id : last.id),
          score: job.scoring.sign * last.cost,
        });
        chain.length -= 2;
        advance(1);
      } else {
        lefts.spent[start] = 1;
        advance(job.left.starts[start + 1] - lefts.next[start]);
        return;
      }
    }
  }

  for (let id = 0; id < job.left.texts.length; id++) {
    while (lefts.spent[id] === 0 && pairs.length < job.right.members.length) followChain(id);
  }
  return pairs.sort((first, second) => first.left - second.left);
}
