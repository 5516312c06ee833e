// The part of an item's score that depends on the query as a whole: the order of its terms, the
// punctuation between them, and their accents.
import type { TextRange } from '../score/fuzzy/text-ranges.js';
import type { Value } from './fields.js';
import type { Query, Term } from './query.js';
import { ORDER_SHARE } from './scores.js';
import { findTypo } from './typo.js';
import { withTwoLetterForms } from './words.js';

const IN_ORDER = 0.3;
/** At most one character lies between each term and the next. */
const SIDE_BY_SIDE = 0.5;
const HOLDS_QUERY = 0.6;
const STARTS_WITH_QUERY = 0.8;
const IS_QUERY = 1;

/** Someone who types an accent means it, whereas leaving them all out says little. */
const MISSED_ACCENT = 0.1;
const MISSED_SPELLING = 0.007;

function findTerm(term: Term, folded: string, from: number): TextRange | undefined {
  const { text, mostTypos } = term;
  const start = folded.indexOf(text, from);
  if (start >= 0) return { start, end: start + text.length };
  // A term that is spelt right before `from` is out of order, and not misspelt.
  return mostTypos > 0 && (from === 0 || !folded.includes(text))
    ? findTypo(term, folded, from)
    : undefined;
}

function orderQuality({ folded, nameStart }: Value, { phrase, terms }: Query): number {
  let next = 0;
  let areSideBySide = true;
  for (let index = 0; index < terms.length; index++) {
    const found = findTerm(terms[index], folded, next);
    if (found === undefined) return 0;
    // The term before may occur again, right before this one.
    areSideBySide &&=
      index === 0 ||
      found.start - next <= 1 ||
      folded.endsWith(terms[index - 1].text, found.start - 1);
    next = found.end;
  }
  if (!folded.includes(phrase)) return areSideBySide ? SIDE_BY_SIDE : IN_ORDER;
  if (folded === phrase) return IS_QUERY;
  const isAtStart = folded.startsWith(phrase) || folded.startsWith(phrase, nameStart);
  return isAtStart ? STARTS_WITH_QUERY : HOLDS_QUERY;
}

/** A query that is one bare word has no order or punctuation to reward. */
export function isPhrase({ phrase, terms }: Query): boolean {
  return phrase !== terms[0].text;
}

/** Rewards a value that has the terms in order, and more if it has, starts with or is the very query. */
export function orderScore(values: readonly Value[], query: Query): number {
  if (!isPhrase(query)) return 0;
  let best = 0;
  for (const value of values)
    best = Math.max(best, value.field.weight * orderQuality(value, query));
  return ORDER_SHARE * best;
}

/** What an item with this total loses for the terms that it spells otherwise. */
export function spellingLoss(total: number, values: readonly Value[], { terms }: Query): number {
  const hasAccents = values.some((value) => value.spelling !== value.folded);
  let loss = 0;
  for (const { text, spelling } of terms) {
    if (spelling === text && !hasAccents) continue;
    const forms = [spelling, withTwoLetterForms(spelling)];
    if (values.some((value) => forms.some((form) => value.spelling.includes(form)))) continue;
    loss += spelling === text ? MISSED_SPELLING : MISSED_ACCENT;
  }
  return (Math.min(total, 1) * loss) / terms.length;
}
