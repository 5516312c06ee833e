// The matches that the dictionary of words cannot find, because they start inside a word or spread
// over several. These read the text itself.
import { alignRuns } from '../score/fuzzy/align.js';
import { kindOf, UNSPACED } from '../score/fuzzy/character-kind.js';
import { findCharacter } from '../score/fuzzy/find-character.js';
import { leastPenalty } from '../score/fuzzy/least-penalty.js';
import { subsequenceEnd, toPenalty, toSimilarity } from '../score/fuzzy/may-match.js';
import { SKIP_AFTER } from '../score/fuzzy/penalties.js';
import type { TextRange } from '../score/fuzzy/text-ranges.js';
import type { Value } from './fields.js';
import { continuesWith } from './hangul.js';
import type { Term } from './query.js';
import { prominence, wordQuality } from './scores.js';
import { findTypo } from './typo.js';

/** An unbroken run of a folded text that matches a term, with a quality from 0 to 1. */
export interface NearMatch extends TextRange {
  quality: number;
}

/** The fit of a term inside a word: between a misspelt whole word and a misspelt start of one. */
const INSIDE_WORD_FIT = 0.7;

/** A text that would take more cells than this to align gets its earliest match, not its best. */
const MOST_ALIGNED_CELLS = 1e6;

function nearMatch(value: Value, start: number, end: number, share: number): NearMatch {
  const quality = share * wordQuality(prominence(value, start, false), INSIDE_WORD_FIT);
  return { start, end, quality };
}

function findUnbroken(term: Term, value: Value): NearMatch | undefined {
  const { folded } = value;
  const found = folded.indexOf(term.text);
  if (found >= 0) return nearMatch(value, found, found + term.text.length, 1);
  for (const continuation of term.continuations) {
    const { stem } = continuation;
    let start = folded.indexOf(stem);
    for (; start >= 0 && start < folded.length; start = folded.indexOf(stem, start + 1)) {
      const last = start + stem.length;
      if (continuesWith(continuation, folded, last)) return nearMatch(value, start, last + 1, 1);
    }
  }
  return undefined;
}

function findMisspelt(term: Term, value: Value): NearMatch | undefined {
  const found = findTypo(term, value.folded);
  if (found === undefined) return undefined;
  const { start, end } = found;
  return nearMatch(value, start, end, end - start < term.text.length ? 0.6 : 0.7);
}

/** Initials fit many places by chance, so those that start and end a word count for more. */
function findInitials(initials: RegExp, value: Value): NearMatch | undefined {
  const { folded } = value;
  const isEdge = (index: number): boolean => kindOf(folded.codePointAt(index) ?? 0) !== UNSPACED;
  let best: NearMatch | undefined;
  initials.lastIndex = 0;
  for (let found = initials.exec(folded); found; found = initials.exec(folded)) {
    const { index: start } = found;
    const end = start + found[0].length;
    const quality =
      (isEdge(start - 1) ? 0.8 : 0.5) +
      (isEdge(end) ? 0.1 : 0) +
      (found[0].includes(' ') ? 0 : 0.1);
    const match = nearMatch(value, start, end, quality);
    if (match.quality > (best?.quality ?? 0)) best = match;
    initials.lastIndex = start + 1;
  }
  return best;
}

export function matchInside(term: Term, value: Value): NearMatch | undefined {
  if (!term.isDistinctive) return undefined;
  const unbroken =
    findUnbroken(term, value) ?? (term.initials && findInitials(term.initials, value));
  return (
    unbroken ?? (term.isUnspaced && term.mostTypos > 0 ? findMisspelt(term, value) : undefined)
  );
}

/** Letters may be scattered, but a number has nothing between its digits except what groups them. */
function mayScatter(term: Term, folded: string): boolean {
  if (!term.mayScatter || term.numbers.length === 0) return term.mayScatter;
  const ungrouped = folded.replace(/[-\u2010() ]|[.,'](?=\d{3})/g, '');
  return term.numbers.every((number) => ungrouped.includes(number));
}

/** The characters that a text holds in order for a term, with any half-typed Hangul completed. */
function findScattered(term: Term, { folded }: Value): string | undefined {
  if (subsequenceEnd(term.text, folded) >= 0) return term.text;
  for (const continuation of term.continuations) {
    const stemEnd = subsequenceEnd(continuation.stem, folded);
    for (let index = stemEnd; index >= 0 && index < folded.length; index++) {
      if (continuesWith(continuation, folded, index)) return continuation.stem + folded[index];
    }
  }
  return undefined;
}

function isTooLongToAlign(characters: string, { folded }: Value): boolean {
  return characters.length * folded.length > MOST_ALIGNED_CELLS;
}

/** The similarity of `fuzzyMatch`. It is 0 for no match, and may be 0 for one below `needed`. */
export function scatteredQuality(term: Term, value: Value, needed: number): number {
  if (!mayScatter(term, value.folded)) return 0;
  // Aligning tells by itself whether a short text has the characters.
  const isPlain = term.continuations.length === 0 && !isTooLongToAlign(term.text, value);
  const characters = isPlain ? term.text : findScattered(term, value);
  if (characters === undefined) return 0;
  if (isTooLongToAlign(characters, value))
    return toSimilarity(characters, SKIP_AFTER * MOST_ALIGNED_CELLS);
  const limit = needed > 0 ? toPenalty(characters, needed) : Infinity;
  return toSimilarity(characters, leastPenalty(characters, value, value.nameStart, limit));
}

export function scatteredRuns(term: Term, value: Value): TextRange[] {
  const characters = findScattered(term, value) ?? '';
  if (!isTooLongToAlign(characters, value)) return alignRuns(characters, value).runs;
  let end = 0;
  return Array.from(characters, (character) => {
    const start = findCharacter(value.folded, character, end);
    end = start + character.length;
    return { start, end };
  });
}
