// Finds the words of the dictionary that may match a term, and gives their numbers.
import { lastPassing } from '../base/last-passing.js';
import { BLOCK_SIZE, firstItem } from './filters/item-classes.js';
import type { Term } from './query.js';
import { typoEnd } from './typo.js';

/** Only a word's first characters are in the table of heads, each by the low bits of its code. */
const HEAD_LENGTH = 10;
const CLASSES = 32;

function headOf(text: string, length: number): number[] {
  const head: number[] = [];
  for (const character of text) {
    if (head.push((character.codePointAt(0) ?? 0) % CLASSES) === length) break;
  }
  return head;
}

/** For each class, block of words and place in a word, a bit for each word that has the class there. */
export function tabulateHeads(keys: readonly string[]): Int32Array {
  const blocks = Math.ceil(keys.length / BLOCK_SIZE);
  const heads = new Int32Array(CLASSES * blocks * HEAD_LENGTH);
  keys.forEach((key, word) => {
    headOf(key, HEAD_LENGTH).forEach((characterClass, place) => {
      const row = characterClass * blocks + Math.floor(word / BLOCK_SIZE);
      heads[row * HEAD_LENGTH + place] |= 1 << (word % BLOCK_SIZE);
    });
  });
  return heads;
}

/** Each typo loses at most one of a term's characters, and moves the others by at most one place. */
function findLikeHeads(heads: Int32Array, { text, mostTypos }: Term): number[] {
  const head = headOf(text, HEAD_LENGTH - mostTypos);
  const blocks = heads.length / CLASSES / HEAD_LENGTH;
  const words: number[] = [];
  for (let block = 0; block < blocks; block++) {
    // The words that can afford to lose two more characters, one more, and none.
    let spareTwo = mostTypos > 1 ? ~0 : 0;
    let spareOne = ~0;
    let left = ~0;
    for (let index = 0; index < head.length && left !== 0; index++) {
      const offset = (head[index] * blocks + block) * HEAD_LENGTH;
      let found = 0;
      for (let place = Math.max(0, index - mostTypos); place <= index + mostTypos; place++)
        found |= heads[offset + place];
      left = (left & found) | spareOne;
      spareOne = (spareOne & found) | spareTwo;
      spareTwo &= found;
    }
    for (; left !== 0; left &= left - 1) words.push(block * BLOCK_SIZE + firstItem(left));
  }
  return words;
}

/** `earlier` holds the words for a start of the term that had as many typos, as no others can match. */
export function findWords(
  { keys, heads }: { keys: readonly string[]; heads: Int32Array },
  term: Term,
  earlier: readonly number[] | undefined,
): number[] {
  const { text, mostTypos, continuations } = term;
  if (mostTypos > 0 && !term.isUnspaced) {
    const candidates = earlier ?? findLikeHeads(heads, term);
    return candidates.filter((word) => typoEnd(text, 0, keys[word], 0, mostTypos) >= 0);
  }
  const countBefore = (bound: string): number =>
    lastPassing(keys.length - 1, (word) => keys[word] < bound) + 1;
  const unit = text.charCodeAt(text.length - 1);
  const itself = { stem: text.slice(0, -1), first: unit, last: unit };
  const words: number[] = [];
  for (const { stem, first, last } of [itself, ...continuations]) {
    const end = countBefore(stem + String.fromCharCode(last + 1));
    for (let word = countBefore(stem + String.fromCharCode(first)); word < end; word++)
      words.push(word);
  }
  return words;
}
