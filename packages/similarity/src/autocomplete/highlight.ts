import { toTextRanges, type TextRange } from '../score/fuzzy/text-ranges.js';
import type { Value } from './fields.js';
import { scatteredRuns } from './match-inside.js';
import { bestScore, matchTerm } from './match-term.js';
import type { Query } from './query.js';
import { PREFIX } from './scores.js';
import { findKeys } from './words.js';

/** One text of an item in which the query was found. */
export interface FieldMatch {
  /** The name of the field. An item that is a plain string has none. */
  field?: string;
  /** The index of the text, if the field holds an array. */
  position?: number;
  /** The text as given. A number is written as `String` writes it. */
  text: string;
  /** The parts of `text` to highlight: in order, never touching, and of whole graphemes. */
  ranges: TextRange[];
}

/** An item that matches a query. */
export interface Completion<Item> {
  item: Item;
  /** Its place among the items. */
  index: number;
  /** From 0 to 1, where higher is better. Its exact value may change between releases. */
  score: number;
  /** The texts that hold the query's terms, in the order of the fields. */
  matches: FieldMatch[];
}

function toFieldMatch(value: Value, runs: TextRange[]): FieldMatch {
  const { field, position, text } = value;
  runs.sort((first, second) => first.start - second.start);
  return {
    ...(field.name !== undefined && { field: field.name }),
    ...(position !== undefined && { position }),
    text,
    ranges: toTextRanges(runs, value),
  };
}

/** Marks each term where it matches best, and in every other value that has a word that it starts. */
export function highlight(values: readonly Value[], query: Query): FieldMatch[] {
  const words = values.map(findKeys);
  const runs = values.map((): TextRange[] => []);
  for (const term of query.terms) {
    const matches = matchTerm(term, query, values, words);
    const least = Math.min(bestScore(matches), PREFIX);
    matches.forEach((match, index) => {
      if (match === undefined || match.score < least) return;
      runs[index] = runs[index].concat(match.run ?? scatteredRuns(term, values[index]));
    });
  }
  return values.flatMap((value, index) =>
    runs[index].length > 0 ? toFieldMatch(value, runs[index]) : [],
  );
}
