import { readChoice } from '../arguments/options.js';
import { forgetLastMatch } from '../sequence/detach.js';
import { changedText } from './changed-text.js';
import { readComparison, type DiffOptions } from './options.js';

/** Options of {@link diffText}. */
export interface DiffTextOptions extends DiffOptions {
  /** The smallest thing that can change: a `'word'`, which is the default, a `'line'` or a `'grapheme'`. */
  by?: 'word' | 'line' | 'grapheme' | undefined;
}

/** A piece of text that both texts have, that only the first has, or that only the second has. */
export interface DiffPart {
  type: 'equal' | 'delete' | 'insert';
  text: string;
}

/**
 * Shows what changed from `a` to `b`, for people to read. Without the insertions the parts join to
 * `a`, and without the deletions to `b`. No part is empty or splits a grapheme, and a deletion
 * comes before the insertion that replaces it. Where case or white space is ignored, an equal part
 * holds the text of `b`, so the parts join only to `b`.
 *
 * By word, each punctuation mark, emoji and Chinese or Japanese character counts as a word, and
 * changes with only white space between them are one change. By line, a line ends only at `\n`.
 *
 * @example
 * diffText('the red hen', 'the grey hen');
 * // [{ type: 'equal', text: 'the ' }, { type: 'delete', text: 'red' },
 * //  { type: 'insert', text: 'grey' }, { type: 'equal', text: ' hen' }]
 * @throws {TypeError} If a text is not a string, or an option is unknown or has the wrong type.
 * @throws {RangeError} If an option is out of range, a text holds over 2²⁴ characters, or the work
 * passes `maxCells` (10¹¹), which is counted as in `editScript`.
 */
export function diffText(a: string, b: string, options?: DiffTextOptions): DiffPart[] {
  const comparison = readComparison(a, b, options, ['by']);
  const by = readChoice('by', options?.by, ['word', 'line', 'grapheme']);

  const parts: DiffPart[] = [];
  const add = (type: DiffPart['type'], text: string): void => {
    if (text !== '') parts.push({ type, text });
  };
  let equalStart = 0;
  for (const { aStart, aEnd, bStart, bEnd } of changedText(a, b, by, comparison)) {
    add('equal', b.slice(equalStart, bStart));
    add('delete', a.slice(aStart, aEnd));
    add('insert', b.slice(bStart, bEnd));
    equalStart = bEnd;
  }
  add('equal', b.slice(equalStart));
  forgetLastMatch();
  return parts;
}
