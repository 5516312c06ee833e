import { offer, type Ranker } from '../../scorer/ranking.js';
import { nameChoice } from '../options/name-pair.js';
import { toProfiles, type Scoring } from '../options/scoring.js';
import type { Texts } from '../options/texts.js';
import { createBestFirst } from './best-first.js';
import { createTokenIndex } from './token-index.js';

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
