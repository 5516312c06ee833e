// Gives the pairs that taking all pairs best first would, without ever listing them all.
//
// Two free items that are each other's best are paired by that rule, whatever happens elsewhere. To
// find two such items, follow a chain from an item to its best partner, to that one's best, and so on.
// Each step is better than the last, so the chain ends at a mutual pair, and the rest of it stays valid
// once that pair is taken. This is the nearest-neighbour chain of hierarchical clustering, and it needs
// at most three look-ups for each item, even when all items want the same partner.

import { removeFirst, replaceFirst } from '../../base/heap.js';
import { createRanking } from '../../scorer/ranking.js';
import { trackProgress } from '../join/job.js';
import { firstItem, type Side } from '../join/side.js';
import type { SimilarPair } from '../types.js';
import { createSideRanker, type LinkJob, type SideRanker } from './link-job.js';

/** The free items of one side. Of those with equal texts, the earliest is always taken first. */
interface Pool {
  readonly side: Side;
  /** For each text, the place of its first free item among the side's members. */
  readonly next: Int32Array;
  /** Holds 1 for each text that has no free item left. */
  readonly spent: Uint8Array;
  /** Ranks this side's texts against one of the other side. */
  readonly rank: SideRanker;
  /** For each text of the other side, how often it has asked for its best, and what it was last told. */
  readonly requests: Int32Array;
  readonly shortlists: Map<number, Shortlist>;
}

/** A text, and the cost of the pair by which the chain reached it. */
interface Step {
  readonly id: number;
  readonly cost: number;
}

/** A step, and the first free item of its text when that was last looked at. */
interface Candidate extends Step {
  readonly item: number;
}

/** The best texts for one of the other side, which serve until they are taken. */
interface Shortlist {
  /** A heap with the best first. */
  readonly candidates: Candidate[];
  /** All the texts that did not fit on the list come after this. */
  readonly last: Candidate | undefined;
}

/** Until a text has asked this often, its one best partner is all that is worth looking for. */
const FREQUENT = 4;

function createPool(side: Side, other: Side, rank: SideRanker): Pool {
  const spent = new Uint8Array(side.texts.length);
  const requests = new Int32Array(other.texts.length);
  return { side, next: side.starts.slice(), spent, rank, requests, shortlists: new Map() };
}

function take({ side, next, spent }: Pool, id: number): number {
  const item = side.members[next[id]++];
  if (next[id] === side.starts[id + 1]) spent[id] = 1;
  return item;
}

function precedes(first: Candidate, second: Candidate): boolean {
  return first.cost < second.cost || (first.cost === second.cost && first.item < second.item);
}

function createShortlist(pool: Pool, id: number, limit: number, maxCost: number): Shortlist {
  const ranking = createRanking(limit, maxCost, pool.spent);
  pool.rank(id, ranking);
  // The ranking breaks ties by each text's first item, whether or not that is still free.
  const candidates = ranking.entries
    .map(({ index, cost }) => ({ id: index, cost, item: firstItem(pool.side, index) }))
    .sort((first, second) => first.cost - second.cost || first.item - second.item);
  return { candidates, last: candidates.at(limit - 1) };
}

/** The best free item on a shortlist, unless there is none or one off the list may be better. */
function bestListed(
  { side, next, spent }: Pool,
  { candidates, last }: Shortlist,
): Step | undefined {
  while (candidates.length > 0) {
    const [best] = candidates;
    const item = side.members[next[best.id]];
    if (spent[best.id] === 1) removeFirst(candidates, precedes);
    else if (item !== best.item) replaceFirst(candidates, { ...best, item }, precedes);
    else return last && precedes(last, best) ? undefined : best;
  }
  return undefined;
}

/**
 * The text of the pool's best free item for a text of the other side. A text with thousands of items
 * asks thousands of times, so it gets a shortlist twice as long as its requests so far. It is then
 * looked up only as those double, and all the shortlists together grow only as the lists do.
 */
function findBest(pool: Pool, from: Step, maxCost: number): Step | undefined {
  const requests = ++pool.requests[from.id];
  const known = pool.shortlists.get(from.id);
  let best = known && bestListed(pool, known);
  const isFrequent = requests >= FREQUENT;
  for (let limit = isFrequent ? 2 * requests : 1; !best; limit *= 2) {
    const shortlist = createShortlist(pool, from.id, limit, isFrequent ? maxCost : from.cost);
    if (shortlist.candidates.length === 0) return undefined;
    if (isFrequent && limit <= 8 * requests) pool.shortlists.set(from.id, shortlist);
    best = bestListed(pool, shortlist);
  }
  return best;
}

export function oneToOneLinks(job: LinkJob): SimilarPair[] {
  const lefts = createPool(job.left, job.right, createSideRanker(job, 'right'));
  const rights = createPool(job.right, job.left, createSideRanker(job, 'left'));
  const advance = trackProgress(job.left.members.length, job.onProgress);
  const pairs: SimilarPair[] = [];

  /** Goes on until the left text at its start has gained a partner, or has none to gain. */
  function followChain(start: number): void {
    const chain: Step[] = [{ id: start, cost: job.maxCost }];
    while (chain.length > 0) {
      const last = chain[chain.length - 1];
      const previous = chain.at(-2);
      const endsOnLeft = chain.length % 2 === 1;
      const best = findBest(endsOnLeft ? rights : lefts, last, job.maxCost);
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
