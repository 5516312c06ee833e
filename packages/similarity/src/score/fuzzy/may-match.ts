import { checkCells } from '../../arguments/cells.js';
import { kindOf, SLASH } from './character-kind.js';
import { findCharacter } from './find-character.js';
import type { FoldedText } from './folded-text.js';
import { DROP_SEPARATOR, HALVING_PENALTY, SKIP_AFTER } from './penalties.js';

/** Characters to look for in a text, and what it costs to settle for them. */
export interface QueryForm {
  readonly folded: string;
  /** The same characters, cut wherever the text must have a separator of some kind. */
  readonly pieces: readonly string[];
  readonly penalty: number;
}

/** What one writer puts between words where another puts something else. */
const SEPARATORS = /[\s\p{Pd}_,]/gu;

/**
 * The query as typed, and then without its separators, if it has any. The second form lets
 * `on prem` find `on-prem`, and its penalty keeps a text that has the very separator ahead.
 */
export function queryForms({ folded }: FoldedText): QueryForm[] {
  const typed = { folded, pieces: [folded], penalty: 0 };
  const bare = folded.replace(SEPARATORS, '');
  if (bare.length === folded.length || bare === '') return [typed];
  const pieces = folded
    .trim()
    .split(SEPARATORS)
    .filter((piece, index, all) => piece !== '' || index === 0 || index === all.length - 1);
  return [typed, { folded: bare, pieces, penalty: DROP_SEPARATOR * (folded.length - bare.length) }];
}

/** Where the first space or punctuation mark from `start` on ends, or −1 if there is none. */
function separatorEnd(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (code > 0xffff) index++;
    if (kindOf(code) <= SLASH) return index + 1;
  }
  return -1;
}

/** The default of `maxCells`. Finding the ranges of a match takes a byte for each cell. */
export const FUZZY_MAX_CELLS = 1e8;

/** The result is above 0, and is 1 only with no penalty. The query must not be empty. */
export function toSimilarity(query: string, penalty: number): number {
  const halving = HALVING_PENALTY * query.length;
  return halving / (halving + penalty);
}

/** The inverse of `toSimilarity`. */
export function toPenalty(query: string, similarity: number): number {
  return HALVING_PENALTY * query.length * (1 / similarity - 1);
}

/** Where the earliest occurrence of the query's characters, in order, ends. It is −1 for none. */
export function subsequenceEnd(query: string, text: string, start = 0): number {
  let next = start;
  for (const character of query) {
    const found = findCharacter(text, character, next);
    if (found < 0) return -1;
    next = found + character.length;
  }
  return next;
}

/** Whether the text has the characters of the pieces in order, with a separator between any two pieces. */
function holdsPieces(pieces: readonly string[], text: string): boolean {
  let next = subsequenceEnd(pieces[0], text);
  for (let index = 1; index < pieces.length && next >= 0; index++) {
    next = separatorEnd(text, next);
    if (next >= 0) next = subsequenceEnd(pieces[index], text, next);
  }
  return next >= 0;
}

/** Rules out most texts of a search in linear time, before any alignment. */
export function mayMatch(
  query: QueryForm,
  text: FoldedText,
  minSimilarity: number,
  maxCells: number,
): boolean {
  const leftOut = text.folded.length - query.folded.length;
  if (leftOut < 0) return false;
  if (toSimilarity(query.folded, query.penalty + SKIP_AFTER * leftOut) < minSimilarity)
    return false;
  if (!holdsPieces(query.pieces, text.folded)) return false;
  checkCells(query.folded.length, text.folded.length, maxCells);
  return true;
}
