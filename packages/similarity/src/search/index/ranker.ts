import type { TokenFilter } from '../../scorer/bound-scorer.js';
import { admits, createRanking, offer, type Ranker } from '../../scorer/ranking.js';
import { groupBy } from '../buckets/group-by.js';
import { createVectorizer, vectorizeAll, type TokenVector } from '../filters/token-vectors.js';
import { nameChoice } from '../options/name-pair.js';
import { toProfiles, type Scoring } from '../options/scoring.js';
import { createProfileCache, type Texts } from '../options/texts.js';
import { createBestFirst } from './best-first.js';

/** Takes the place of what a text shares with the query once the text has been scored. */
const SCORED = -1;

/**
 * An inverted index for a similarity of tokens. Adding up the posting lists of a query's tokens gives
 * a bound for each text, and only the texts whose bounds could enter the ranking are scored.
 */
function createTokenIndex(texts: Texts, scoring: Scoring, filter: TokenFilter): Ranker {
  const { score, isDotProduct } = filter;
  const vectorize = createVectorizer(filter);
  const vectors = vectorizeAll(texts, vectorize);
  const { sizes, slotBits } = vectors;
  const { starts, members: entries } = groupBy(vectors.slots, 2 ** slotBits);
  const owners = new Int32Array(entries.length);
  for (let id = 0; id < texts.length; id++)
    owners.fill(id, vectors.starts[id], vectors.starts[id + 1]);
  const ids = entries.map((entry) => owners[entry]);
  const weights = entries.map((entry) => vectors.weights[entry]);
  const profileOf = createProfileCache(texts, scoring);
  const shared = new Float64Array(texts.length);

  function accumulate(query: TokenVector): void {
    shared.fill(0);
    for (let place = 0; place < query.count; place++) {
      const slot = query.hashes[place] >>> (32 - slotBits);
      const weight = query.weights[place];
      for (let next = starts[slot]; next < starts[slot + 1]; next++) {
        shared[ids[next]] += isDotProduct
          ? weight * weights[next]
          : Math.min(weight, weights[next]);
      }
    }
  }

  function leastCostOf(id: number, querySize: number): number {
    // Colliding hashes can make the sum more than any two texts of these sizes share.
    const most = isDotProduct ? shared[id] : Math.min(shared[id], querySize, sizes[id]);
    return -score(most, querySize, sizes[id]);
  }

  return (query, ranking) => {
    const vector = vectorize(query);
    accumulate(vector);
    const profile = scoring.profile(query);
    const scoreText = (id: number): void => {
      if (ranking.excluded?.[id] === 1) return;
      offer(ranking, scoring.compare(profile, profileOf(id), ranking.maxCost), id);
      shared[id] = SCORED;
    };

    // The bounds are nearly always exact, so the best of them leave hardly any other text a chance.
    const promising = createRanking(ranking.limit, ranking.maxCost, ranking.excluded);
    for (let id = 0; id < texts.length; id++) {
      if (shared[id] > 0) offer(promising, leastCostOf(id, vector.size), id);
    }
    for (const { index } of promising.entries) scoreText(index);
    for (let id = 0; id < texts.length; id++) {
      if (shared[id] > 0 && admits(ranking, leastCostOf(id, vector.size), id)) scoreText(id);
    }
    // With no cut-off, the texts that share nothing fill what room is left, at a similarity of 0.
    for (let id = 0; id < texts.length && admits(ranking, -0, id); id++) {
      if (shared[id] === 0 && texts[id] !== undefined) offer(ranking, -0, id);
    }
  };
}

/** Up to about this length, characters bound a score so well that an index of tokens is slower. */
const SHORT_LENGTH = 32;

/** Scores every text, for a scorer that has no filter. */
function createFullScan(texts: Texts, scoring: Scoring): Ranker {
  const profiles = toProfiles(texts, scoring);
  return (query, ranking) => {
    const queryProfile = scoring.profile(query);
    profiles.forEach((profile, index) => {
      if (profile === undefined || ranking.excluded?.[index] === 1) return;
      try {
        offer(ranking, scoring.compare(queryProfile, profile, ranking.maxCost), index);
      } catch (error) {
        throw nameChoice(error, index);
      }
    });
  };
}

/** Whether the texts are strings, and short on average. One huge text does not tip the balance. */
function areShortStrings(texts: Texts): boolean {
  let excess = 0;
  for (const text of texts) {
    if (typeof text === 'object') return false;
    if (text !== undefined) excess += Math.min(text.length - SHORT_LENGTH, SHORT_LENGTH);
  }
  return excess <= 0;
}

/** The one place that chooses how texts are indexed, by what the scorer tells about itself. */
export function createRanker(texts: Texts, scoring: Scoring): Ranker {
  const { bound, leastCost } = scoring;
  if (bound.createRanker) return bound.createRanker(texts);
  if (bound.tokens && !(leastCost && areShortStrings(texts)))
    return createTokenIndex(texts, scoring, bound.tokens);
  if (leastCost) return createBestFirst(texts, scoring, leastCost);
  return createFullScan(texts, scoring);
}
