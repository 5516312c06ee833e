// How items are ranked. Each term earns points for the kind of its best match, and those decide
// most. All else adds up to less than one point: the field's weight, the prominence of the match,
// the terms' order, and their accents.
import type { Value } from './fields.js';
import type { Query } from './query.js';

export const WHOLE_WORD = 4;
export const PREFIX = 3;
/** A match with a typo, or an unbroken one inside a word. */
export const NEAR = 2;
export const TWO_TYPOS = 1;
export const SCATTERED = 0;

/** The shares of the last point that go to the matches of all terms, and to their order. */
const MATCH_SHARE = 0.8;
export const ORDER_SHARE = 0.19;

/** Just over a half, so that a field of twice the weight wins among words of any prominence. */
const LEAST_WORD_QUALITY = 0.52;
const PROMINENCE_SHARE = 0.3;
const FIT_SHARE = 0.18;

/** Falls from 1 towards 0, and is a half for a text of `half` units. */
function brevity(length: number, half: number): number {
  return half / (half + length);
}

/**
 * How likely it is that someone looks for a text by the word at `start`. It is highest for a whole
 * word of a short text. In a path the file's name comes first, and then the directory that holds it.
 * With the opening bonus it runs from 0 to 1.
 */
export function prominence(value: Value, start: number, isWhole: boolean): number {
  const { folded, nameStart, parentStart } = value;
  let sum = (isWhole ? 0.05 : 0) + 0.15 * brevity(folded.length, 64);
  if (start >= nameStart) sum += 0.25 + 0.4 * brevity(folded.length - nameStart, 16);
  else if (start >= parentStart) sum += 0.25;
  // The dictionary stores 32-bit floats, and a score must not depend on where it is worked out.
  return Math.fround(sum);
}

/** A lone term is most likely the start of a name. With several terms, their order tells more. */
export function openingBonus(opensName: boolean, { terms }: Query): number {
  return opensName && terms.length === 1 ? 0.15 : 0;
}

/** From 0 to 1. `fit` is how much of the word the term accounts for, also from 0 to 1. */
export function wordQuality(wordProminence: number, fit: number): number {
  return LEAST_WORD_QUALITY + PROMINENCE_SHARE * wordProminence + FIT_SHARE * fit;
}

/** What a term adds to its item's total. It is above 0 for any match. */
export function termScore(points: number, weight: number, quality: number, query: Query): number {
  return points + (MATCH_SHARE * weight * quality) / query.terms.length;
}

/** Brings an item's total between 0 and 1. */
export function toScore(total: number, { terms }: Query): number {
  return total / (WHOLE_WORD * terms.length + 1);
}
