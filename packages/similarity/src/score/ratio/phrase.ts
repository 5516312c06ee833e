import { cutOff } from '../../base/cut-off.js';
import { pairDistance } from '../../kernels/pair-distance.js';
import { INDEL } from '../../metrics/indel.js';
import { countElements, toCodePoints } from '../../sequence/code-points.js';
import { sharedPrefix } from '../../sequence/common-ends.js';
import { detach } from '../../sequence/detach.js';
import type { Sequence } from '../../sequence/sequence.js';
import { bestWindow } from '../partial/best-window.js';
import { fromIndel, indelLimit } from './indel-ratio.js';

/** A text, and its length in characters. */
export interface Form {
  readonly text: string;
  readonly length: number;
  readonly codePoints: () => Int32Array;
}

/** A text for the token ratios. Each form of it is worked out once, when first needed. */
export interface Phrase {
  readonly whole: Form;
  /** Its distinct tokens, in sorted order. */
  readonly tokens: () => ReadonlySet<string>;
  /** Its tokens in sorted order and joined by single spaces, with repeats and without. */
  readonly sorted: () => Form;
  readonly distinct: () => Form;
}

/** What RapidFuzz and Python split at: Unicode's white space, and the four ASCII separators. */
// eslint-disable-next-line no-control-regex -- The separators are control characters.
const SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function byCodePoint(a: string, b: string): number {
  const prefix = sharedPrefix(a, b);
  return (a.codePointAt(prefix) ?? -1) - (b.codePointAt(prefix) ?? -1);
}

function sortTokens(text: string): string[] {
  const tokens = detach(text)
    .split(SPACE)
    .filter((token) => token !== '');
  // The engine's own order is that of UTF-16 units, which differs only at an astral character.
  return countElements(text) === text.length ? tokens.sort() : tokens.sort(byCodePoint);
}

/** The tokens of a checked string in order, joined by single spaces. */
export function sortTokensOf(text: Sequence): string {
  return sortTokens(text as string).join(' ');
}

/** The same without repeats. */
export function distinctTokensOf(text: Sequence): string {
  return [...new Set(sortTokens(text as string))].join(' ');
}

function toForm(text: string): Form {
  return { text, length: countElements(text), codePoints: once(() => toCodePoints(text)) };
}

export function toPhrase(text: string): Phrase {
  const all = once(() => sortTokens(text));
  const tokens = once(() => new Set(all()));
  return {
    whole: toForm(text),
    tokens,
    sorted: once(() => toForm(all().join(' '))),
    distinct: once(() => toForm([...tokens()].join(' '))),
  };
}

/** The length of the tokens that both have, joined. Its time depends only on the one with fewer. */
export function sharedLength(a: Phrase, b: Phrase): number {
  if (a.tokens().size > b.tokens().size) return sharedLength(b, a);
  return countElements([...a.tokens()].filter((token) => b.tokens().has(token)).join(' '));
}

/** The distinct tokens of `a` that `b` lacks. */
export function unshared(a: Phrase, b: Phrase): Form {
  return toForm([...a.tokens()].filter((token) => !b.tokens().has(token)).join(' '));
}

/** `ratio`, as if both forms began with the same `prefix` more characters. */
export function ratioOfForms(a: Form, b: Form, minSimilarity: number, prefix = 0): number {
  const lengthA = prefix + a.length;
  const lengthB = prefix + b.length;
  const limit = indelLimit(lengthA + lengthB, minSimilarity);
  if (Math.abs(lengthA - lengthB) > limit) return 0;
  const distance = pairDistance(INDEL, a.text, b.text, limit);
  return distance > limit ? 0 : cutOff(fromIndel(distance, lengthA, lengthB), minSimilarity);
}

export function partialRatioOfForms(a: Form, b: Form, minSimilarity: number): number {
  return bestWindow(a.codePoints(), b.codePoints(), minSimilarity);
}
