// Matches a term with one item, without the dictionary. An item's words come first: only if none
// of them matches is its text searched for the term inside a word, and then for scattered letters.
import type { TextRange } from '../score/fuzzy/text-ranges.js';
import type { Value } from './fields.js';
import { matchInside, scatteredQuality } from './match-inside.js';
import { matchWord, pointsFor } from './match-word.js';
import type { Query, Term } from './query.js';
import { NEAR, openingBonus, prominence, SCATTERED, termScore, wordQuality } from './scores.js';
import { keyEnd, type Word } from './words.js';

/** The best match of a term in one value. */
export interface TermMatch {
  readonly score: number;
  /** Where it is in the folded text. Scattered letters have no one run. */
  readonly run?: TextRange;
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
    best = { score, run: { start, end: keyEnd(value.folded, word, match.length) } };
  }
  return best;
}

/** The match inside a word, or else by scattered letters. Those may be missed if they score below `needed`. */
export function bestInText(
  term: Term,
  query: Query,
  value: Value,
  mayBeNear = true,
  needed = 0,
): TermMatch | undefined {
  const { weight } = value.field;
  const run = mayBeNear ? matchInside(term, value) : undefined;
  if (run) return { score: termScore(NEAR, weight, run.quality, query), run };
  const neededQuality = needed / termScore(SCATTERED, weight, 1, query);
  const quality = neededQuality > 1 ? 0 : scatteredQuality(term, value, neededQuality);
  return quality > 0 ? { score: termScore(SCATTERED, weight, quality, query) } : undefined;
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
