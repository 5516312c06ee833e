// What is known about one term of a query, for every item. A table is kept from one query to the
// next, because the next key usually leaves a term as it was or adds one character to it.
import { IS_WHOLE, OPENS_NAME, POSTING_SIZE, type Dictionary } from './dictionary.js';
import { BLOCK_SIZE, type ItemClasses } from './filters/item-classes.js';
import { findWords } from './find-words.js';
import { matchStart, matchWord, pointsFor } from './match-word.js';
import type { Query, Term } from './query.js';
import { openingBonus, termScore, wordQuality } from './scores.js';

export interface TermTable {
  /** What the table holds, and the words that may match that term. */
  filledFor: { term: Term; termCount: number; words: number[] } | undefined;
  /** A bit for each item in which a word matches. */
  readonly found: Int32Array;
  /** The score of each item's best word. It means nothing for an item that is not found. */
  readonly scores: Float64Array;
  /** A bit for each item that is known not to hold the term's characters in order. */
  readonly ruledOut: Int32Array;
}

export function createTermTable({ itemCount, blockCount }: ItemClasses): TermTable {
  return {
    filledFor: undefined,
    found: new Int32Array(blockCount),
    scores: new Float64Array(itemCount),
    ruledOut: new Int32Array(blockCount),
  };
}

function scoreWords(
  { found, scores }: TermTable,
  { keys, starts, postings }: Dictionary,
  words: readonly number[],
  term: Term,
  query: Query,
): void {
  const isExact = term.mostTypos === 0 && term.continuations.length === 0;
  found.fill(0);
  for (const word of words) {
    const match = isExact ? matchStart(term.text, keys[word]) : matchWord(term, keys[word]);
    if (match === undefined) continue;
    for (let posting = starts[word]; posting < starts[word + 1]; posting += POSTING_SIZE) {
      const block = postings[posting] | 0;
      const weight = postings[posting + 1];
      const flags = postings[posting + 3] | 0;
      const bonus = openingBonus((flags & OPENS_NAME) !== 0, query);
      const quality = wordQuality(postings[posting + 2] + bonus, match.fit);
      const points = pointsFor(match, (flags & IS_WHOLE) !== 0, weight);
      const score = termScore(points, weight, quality, query);
      const item = block * BLOCK_SIZE + (flags % BLOCK_SIZE);
      const bit = 1 << (flags % BLOCK_SIZE);
      if ((found[block] & bit) === 0 || score > scores[item]) scores[item] = score;
      found[block] |= bit;
    }
  }
}

export function fillTermTable(
  table: TermTable,
  dictionary: Dictionary,
  term: Term,
  query: Query,
): void {
  const last = table.filledFor;
  const termCount = query.terms.length;
  const isSameTerm = last?.term.text === term.text && last.term.mostTypos === term.mostTypos;
  if (isSameTerm && last.termCount === termCount) return;
  // An item that lacks some characters also lacks any term that starts with them.
  const isLonger = last?.term.classes.every((each, index) => each === term.classes[index]);
  if (!isLonger) table.ruledOut.fill(0);
  // A longer term with as many typos matches no words but those of its start.
  const narrows = last?.term.mostTypos === term.mostTypos && term.text.startsWith(last.term.text);
  const words = findWords(dictionary, term, narrows ? last.words : undefined);
  scoreWords(table, dictionary, words, term, query);
  table.filledFor = { term, termCount, words };
}
