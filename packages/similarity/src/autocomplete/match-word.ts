import { continuesWith } from './hangul.js';
import type { Term } from './query.js';
import { NEAR, PREFIX, TWO_TYPOS, WHOLE_WORD } from './scores.js';
import { numbersIn, typoEnd } from './typo.js';

/** How a term matches the start of a word. */
export interface WordMatch {
  readonly points: number;
  /** How many UTF-16 units of the word it covers. */
  readonly length: number;
  /** From 0 to 1: how much of the word the term accounts for. */
  readonly fit: number;
}

/** The match of a word that is known to start with `text`. */
export function matchStart({ length }: string, key: string): WordMatch {
  return { points: length === key.length ? WHOLE_WORD : PREFIX, length, fit: length / key.length };
}

export function matchWord(term: Term, key: string): WordMatch | undefined {
  const { text } = term;
  if (key.startsWith(text)) return matchStart(text, key);
  for (const continuation of term.continuations) {
    const { stem } = continuation;
    if (key.startsWith(stem) && continuesWith(continuation, key, stem.length)) {
      // A word that starts with the very syllables typed comes first.
      return { points: PREFIX, length: stem.length + 1, fit: 0 };
    }
  }
  // An unspaced term may have its typo anywhere in a text, which `matchInside` looks for.
  if (term.mostTypos === 0 || term.isUnspaced) return undefined;
  let length = typoEnd(text, 0, key, 0, 1);
  const points = length < 0 ? TWO_TYPOS : NEAR;
  // A word that holds the term unbroken earns more from `matchInside`.
  if (length < 0 && term.mostTypos > 1 && !key.includes(text)) length = typoEnd(text, 0, key, 0, 2);
  if (length < 0) return undefined;
  const { numbers } = term;
  if (numbers.length > 0 && numbersIn(key.slice(0, length)).join() !== numbers.join())
    return undefined;
  // A misspelt whole word is much likelier than a misspelt start of a longer one, and people
  // seldom get the first letter wrong.
  const fit = length === key.length ? 1 : length / key.length / 2;
  return { points, length, fit: key[0] === text[0] ? fit : 0.75 * fit };
}

/**
 * A part of a word counts as a prefix at best, so that `Java` ranks over `JavaScript`. A whole word
 * is worth less in a lighter field, so that from about a third of the weight a prefix beats it.
 */
export function pointsFor({ points }: WordMatch, isWhole: boolean, weight: number): number {
  if (points < WHOLE_WORD) return points;
  return isWhole ? PREFIX + weight * Math.sqrt(weight) : PREFIX;
}
