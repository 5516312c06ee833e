// Matches a term with one item, without the dictionary. An item's words come first: only if none
// of them matches is its text searched for the term inside a word, and then for scattered letters.
import type { TextRange } from '../score/fuzzy/text-ranges.js';
import type { Value } from './fields.js';
import { findScattered, matchInside, scatteredQuality, scatteredRuns } from './match-inside.js';
import { matchWord, pointsFor } from './match-word.js';
import type { Query, Term } from './query.js';
import { NEAR, openingBonus, prominence, SCATTERED, termScore, wordQuality } from './scores.js';
import { keyEnd, type Word } from './words.js';

/** The best match of a term in one value. The runs are offsets into the folded text. */
export interface TermMatch {
  readonly score: number;
  readonly runs: TextRange[];
}

function bestWord(
  term: Term,
  query: Query,
  value: Value,
  words: readonly Word[],
): TermMatch | undefined {
  const { weight } = value.field;
  let best: TermMatch | undefined;
  for (const word of words) {
    const match = matchWord(term, word.key);
    if (match === undefined) continue;
    const { start, isWhole } = word;
    const quality = wordQuality(
      prominence(value, start, isWhole) + openingBonus(start === value.nameStart, query),
      match.fit,
    );
    const score = termScore(pointsFor(match, isWhole, weight), weight, quality, query);
    if (best !== undefined && score <= best.score) continue;
    best = { score, runs: [{ start, end: keyEnd(value.folded, word, match.length) }] };
  }
  return best;
}

function bestInText(term: Term, query: Query, value: Value): TermMatch | undefined {
  const { weight } = value.field;
  const near = matchInside(term, value);
  if (near) return { score: termScore(NEAR, weight, near.quality, query), runs: [near] };
  const characters = findScattered(term, value);
  if (characters === undefined) return undefined;
  const score = termScore(SCATTERED, weight, scatteredQuality(term, value), query);
  return { score, runs: scatteredRuns(characters, value) };
}

/** The match in each of an item's values. `words` holds the words and parts of each value. */
export function matchTerm(
  term: Term,
  query: Query,
  values: readonly Value[],
  words: readonly (readonly Word[])[],
): (TermMatch | undefined)[] {
  const matches = values.map((value, index) => bestWord(term, query, value, words[index]));
  return matches.some(Boolean) ? matches : values.map((value) => bestInText(term, query, value));
}

export function bestScore(matches: readonly (TermMatch | undefined)[]): number {
  return matches.reduce((best, match) => Math.max(best, match?.score ?? 0), 0);
}

/**
 * The best score of `matchTerm` for an item none of whose words matches, without the runs. It is 0
 * for no match, and may be 0 for a score below `needed`.
 */
export function scoreInText(
  term: Term,
  query: Query,
  values: readonly Value[],
  mayBeNear: boolean,
  needed: number,
): number {
  let best = 0;
  for (const value of values) {
    const { weight } = value.field;
    const near = mayBeNear ? matchInside(term, value) : undefined;
    if (near !== undefined) {
      best = Math.max(best, termScore(NEAR, weight, near.quality, query));
      continue;
    }
    const neededQuality = Math.max(best, needed) / termScore(SCATTERED, weight, 1, query);
    const quality = neededQuality > 1 ? 0 : scatteredQuality(term, value, neededQuality);
    if (quality > 0) best = Math.max(best, termScore(SCATTERED, weight, quality, query));
  }
  return best;
}
