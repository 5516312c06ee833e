import { readFields } from '../../arguments/objects.js';
import { optional, readString } from '../../arguments/readers.js';
import { codePointAt, countCodePoints } from '../../text/code-points.js';
import { foldName } from '../../text/folds.js';
import { normalize } from '../../text/normalize.js';
import { viewOf } from '../../text/spans.js';
import type { Span } from '../../types.js';
import { countFrom } from '../counts.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { createFinder, readLeet } from './leet.js';

/** The password holds no token of `context.words`, in any case. With no words it passes. */
export interface ContextWordsRule extends RuleLabels {
  type: 'contextWords';
  /** Shorter tokens are ignored. 3 by default. */
  minLength?: number | undefined;
  /** The characters that part tokens. By default, all but letters, marks and digits. */
  separators?: string | undefined;
  /** Also sees through common substitutions, such as `0` for `o` and `$` for `s`. */
  leet?: boolean | undefined;
}

export interface Settings {
  minLength: number;
  separators: string | undefined;
  leet: true | undefined;
}

export const TOKEN = /[\p{L}\p{M}\p{Nd}]+/gu;
/** A domain is shared by many people, and its `com` would refuse "welcome". */
const EMAIL_DOMAIN = /(\S)@[^\s@.]+\.[^\s@,;]+/g;

function tokenBetween(separators: string): RegExp {
  const escape = (character: string): string => `\\u{${codePointAt(character, 0).toString(16)}}`;
  return new RegExp(`[^${Array.from(separators, escape).join('')}]+`, 'gu');
}

export const contextWords: RuleDefinition<Settings> = {
  read: (options, path) =>
    readFields(options, path, {
      minLength: optional(countFrom(0), 3),
      separators: optional(readString),
      leet: readLeet,
    }),
  compile({ minLength, separators, leet }, { form, issue }) {
    const token = separators === undefined ? TOKEN : tokenBetween(normalize(separators, form));
    const illegal = issue('ILLEGAL_CONTEXT_WORD');
    return {
      reads: 'words',
      check(password, { words = [] }, findings) {
        if (words.length === 0) return;
        const view = viewOf(password, foldName);
        const find = createFinder(view.text, 'contains', leet);
        let first: Span | undefined;
        const parts = words.flatMap((word) => word.replace(EMAIL_DOMAIN, '$1').match(token) ?? []);
        for (const part of new Set(parts)) {
          const sought = foldName(part);
          if (sought === '' || countCodePoints(part) < minLength) continue;
          const span = find(sought);
          if (span && span.start < (first?.start ?? Infinity)) first = span;
        }
        if (first) findings.push(illegal(view.typedSpan(first)));
      },
    };
  },
};
