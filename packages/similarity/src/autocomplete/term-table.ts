// What is known about one term of a query, for every item. A table is kept from one query to the
// next, because the next key usually leaves a term as it was or adds one character to it.
import { IS_WHOLE, OPENS_NAME, type Dictionary } from './dictionary.js';
import type { ItemClasses } from './filters/item-classes.js';
import { matchWord, pointsFor } from './match-word.js';
import type { Query, Term } from './query.js';
import { openingBonus, termScore, wordQuality } from './scores.js';
import { findWordRanges, type WordRange } from './word-ranges.js';

export interface TermTable {
  /** What the table holds, and the words that may match that term. */
  filledFor: { term: Term; termCount: number; ranges: WordRange[] } | undefined;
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
  dictionary: Dictionary,
  ranges: readonly WordRange[],
  term: Term,
  query: Query,
): void {
  const { keys, firstPostings, items, weights, prominences, flags } = dictionary;
  found.fill(0);
  let word = 0;
  for (const { start, end } of ranges) {
    for (word = Math.max(word, start); word < end; word++) {
      const match = matchWord(term, keys[word]);
      if (match === undefined) continue;
      for (let posting = firstPostings[word]; posting < firstPostings[word + 1]; posting++) {
        const points = pointsFor(match, (flags[posting] & IS_WHOLE) !== 0, weights[posting]);
        const bonus = openingBonus((flags[posting] & OPENS_NAME) !== 0, query);
        const quality = wordQuality(prominences[posting] + bonus, match.fit);
        const score = termScore(points, weights[posting], quality, query);
        const item = items[posting];
        const bit = 1 << (item & 31);
        if ((found[item >> 5] & bit) === 0 || score > scores[item]) scores[item] = score;
        found[item >> 5] |= bit;
      }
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
  // Looking for two typos is slow but leaves few words, and a longer term can match no others.
  const narrows = last?.term.mostTypos === 2 && term.text.startsWith(last.term.text);
  const ranges = narrows ? last.ranges : findWordRanges(dictionary.keys, term);
  scoreWords(table, dictionary, ranges, term, query);
  table.filledFor = { term, termCount, ranges };
}
