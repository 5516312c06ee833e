// Trying each way to read a password would double the work with every "1", which may be i or l.
// Instead, a word and a password are both reduced to a skeleton, in which all characters that might
// stand for one another are the same. Where the skeletons agree, the real characters are compared.
import { readFlag } from '../../arguments/readers.js';
import type { Span } from '../../types.js';
import { findText, type Match } from '../match.js';
import { indexWords, type WordIndex } from './word-index.js';

/** The letters that each character may stand for. Stored specs rest on it, so it can never change. */
const LETTERS: Readonly<Record<string, string | undefined>> = {
  '0': 'o',
  '1': 'il',
  '2': 'z',
  '3': 'e',
  '4': 'a',
  '5': 's',
  '6': 'g',
  '7': 't',
  '8': 'b',
  '9': 'g',
  '@': 'a',
  $: 's',
  '!': 'il',
  '|': 'il',
  '+': 't',
  '(': 'c',
  '€': 'e',
};

/** `leet` shows in params only when it is true. */
export function readLeet(value: unknown, name: string): true | undefined {
  return readFlag(value, name) ? true : undefined;
}

/** It has a unit for each of the text's, so a span of one is a span of the other. */
function skeletonOf(text: string): string {
  const reduce = (character: string): string => LETTERS[character]?.[0] ?? character.toLowerCase();
  return text.replace(/[ -~€]/g, reduce).replaceAll('l', 'i');
}

/** The skeleton of each ASCII character, by its code. */
export function skeletonUnits(): Uint8Array {
  return new Uint8Array(128).map((_, unit) => skeletonOf(String.fromCharCode(unit)).charCodeAt(0));
}

/** Whether the text, from `start` on, has each character of the word or a substitute for it. */
export function spells(text: string, start: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) {
    const typed = text[start + index];
    if (typed !== word[index] && !LETTERS[typed]?.includes(word[index].toLowerCase())) return false;
  }
  return true;
}

/** Returns a function that finds the first place of a word in this text. */
export function createFinder(
  text: string,
  match: Match,
  leet: true | undefined,
): (word: string) => Span | undefined {
  if (!leet) return (word) => findText(text, word, match);
  const skeleton = skeletonOf(text);
  return (word) => {
    const sought = skeletonOf(word);
    let start = findText(skeleton, sought, match)?.start ?? -1;
    while (start >= 0 && !spells(text, start, word)) {
      start = match === 'contains' ? skeleton.indexOf(sought, start + 1) : -1;
    }
    return start < 0 ? undefined : { start, end: start + word.length };
  };
}

/** Like `indexWords`, and sees through substitutes. */
export function indexLeetWords(words: readonly string[]): WordIndex {
  const bySkeleton = new Map<string, string[]>();
  for (const word of new Set(words)) {
    const skeleton = skeletonOf(word);
    const alike = bySkeleton.get(skeleton);
    if (alike) alike.push(word);
    else bySkeleton.set(skeleton, [word]);
  }
  const skeletons = indexWords([...bySkeleton.keys()]);
  const isSpelled = (text: string, start: number, skeleton: string): boolean =>
    bySkeleton.get(skeleton)?.some((word) => spells(text, start, word)) ?? false;
  return {
    has: (text) => isSpelled(text, 0, skeletonOf(text)),
    find: (text) =>
      skeletons.find(skeletonOf(text), (found, start) => isSpelled(text, start, found)),
  };
}

/** What to ask a list that cannot be indexed: the text, and it in letters, once with i, once with l. */
export function readingsOf(text: string): string[] {
  const read = (choice: number): string =>
    Array.from(text, (character) => LETTERS[character]?.at(choice) ?? character).join('');
  return [...new Set([text, read(0), read(-1)])];
}
