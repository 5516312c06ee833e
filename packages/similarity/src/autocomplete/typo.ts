import type { TextRange } from '../score/fuzzy/text-ranges.js';
import { countElements, splitsCharacter } from '../sequence/code-points.js';

/** A term shorter than this is one edit away from too many words. */
export const SHORTEST_WITH_TYPOS = 4;
const FEWEST_LETTERS_WITH_TWO = 8;

/** Looking for a typo takes time that grows with the square of a term's length, and no word is this long. */
const LONGEST_WITH_TYPOS = 256;

export function numbersIn(text: string): string[] {
  return text.match(/\p{Nd}{1,4096}/gu) ?? [];
}

/** How many typos a term may have. A digit is never one. */
export function countTypos(term: string): number {
  const length = countElements(term);
  if (length < SHORTEST_WITH_TYPOS || length > LONGEST_WITH_TYPOS) return 0;
  const letters = length - countElements(numbersIn(term).join(''));
  return letters >= FEWEST_LETTERS_WITH_TWO ? 2 : Math.min(letters, 1);
}

function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}

/**
 * Where the longest text from `start` ends that is the rest of the term but for at most `typos`
 * insertions, deletions, substitutions and swaps, or −1 if there is none. An edit can always be made
 * at the first difference, so this needs no table.
 */
export function typoEnd(
  term: string,
  restStart: number,
  text: string,
  start: number,
  typos: number,
): number {
  if (start > text.length) return -1;
  let from = restStart;
  let index = start;
  while (from < term.length && term.codePointAt(from) === text.codePointAt(index)) {
    const width = widthAt(term, from);
    from += width;
    index += width;
  }
  if (from === term.length) return index;
  if (typos === 0) return -1;

  const nextInTerm = from + widthAt(term, from);
  const nextInText = index + widthAt(text, index);
  const isSwap =
    term.codePointAt(from) === text.codePointAt(nextInText) &&
    term.codePointAt(nextInTerm) === text.codePointAt(index);
  const swapWidth = nextInTerm - from + nextInText - index;
  return Math.max(
    typoEnd(term, from, text, nextInText, typos - 1),
    typoEnd(term, nextInTerm, text, nextInText, typos - 1),
    typoEnd(term, nextInTerm, text, index, typos - 1),
    isSwap ? typoEnd(term, from + swapWidth, text, index + swapWidth, typos - 1) : -1,
  );
}

/** The text before a term's middle character and that after it. No one edit or swap can spoil both. */
export function halvesOf(term: string): [string, string] {
  const characters = Array.from(term);
  const middle = characters.length >> 1;
  return [characters.slice(0, middle).join(''), characters.slice(middle + 1).join('')];
}

/**
 * Finds the term with one typo anywhere in a text, from `from` on. It takes the longest run, so
 * that a wrong character counts for more than a missing one.
 */
export function findTypo(
  { text: term, halves }: { text: string; halves: readonly string[] },
  text: string,
  from = 0,
): TextRange | undefined {
  if (!halves.some((half) => text.includes(half, from))) return undefined;
  const first = term.codePointAt(0);
  const second = term.codePointAt(widthAt(term, 0));
  let bestStart = 0;
  let bestLength = 0;
  for (let start = from; start < text.length; start++) {
    // Whatever the one edit is, the run can start with one of the term's first two characters.
    const code = text.codePointAt(start);
    if ((code !== first && code !== second) || splitsCharacter(text, start)) continue;
    const length = typoEnd(term, 0, text, start, 1) - start;
    if (length <= bestLength) continue;
    bestStart = start;
    bestLength = length;
  }
  return bestLength === 0 ? undefined : { start: bestStart, end: bestStart + bestLength };
}
