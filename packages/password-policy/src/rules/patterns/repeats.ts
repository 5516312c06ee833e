import { readFields } from '../../arguments/objects.js';
import { optional } from '../../arguments/readers.js';
import { codePointAt, widthOf } from '../../text/code-points.js';
import type { Span } from '../../types.js';
import { countFrom } from '../counts.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { refuseFound } from '../run-checks.js';

/** There are fewer than `count` (1) runs of one character that are `length` (5) or more long. */
export interface RepeatCharactersRule extends RuleLabels {
  type: 'repeatCharacters';
  length?: number | undefined;
  count?: number | undefined;
}

/** The run that makes `count` of them. */
function findRepeats(text: string, length: number, count: number): Span | undefined {
  let runs = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const codePoint = codePointAt(text, start);
    const width = widthOf(codePoint);
    while (text.codePointAt(end) === codePoint) end += width;
    if (end - start >= length * width && ++runs === count) return { start, end };
  }
  return undefined;
}

export const repeatCharacters: RuleDefinition<{ length: number; count: number }> = {
  read: (options, path) =>
    readFields(options, path, {
      length: optional(countFrom(2), 5),
      count: optional(countFrom(1), 1),
    }),
  compile: ({ length, count }, { issue }) =>
    refuseFound(issue('ILLEGAL_REPEATED_CHARS'), (text) => findRepeats(text, length, count)),
};

/** No character appears more than `max` times in all. */
export interface CharacterOccurrencesRule extends RuleLabels {
  type: 'characterOccurrences';
  max: number;
}

/** The first character that is one too many. */
function findExcess(text: string, max: number): Span | undefined {
  const counts = new Map<string, number>();
  let start = 0;
  for (const character of text) {
    const end = start + character.length;
    const count = (counts.get(character) ?? 0) + 1;
    if (count > max) return { start, end };
    counts.set(character, count);
    start = end;
  }
  return undefined;
}

export const characterOccurrences: RuleDefinition<{ max: number }> = {
  read: (options, path) => readFields(options, path, { max: countFrom(1) }),
  compile: ({ max }, { issue }) =>
    refuseFound(issue('TOO_MANY_OCCURRENCES'), (text) => findExcess(text, max)),
};
