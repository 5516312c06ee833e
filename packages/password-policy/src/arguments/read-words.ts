import { mistake, wrongKind } from './errors.js';

export function isIterable(value: unknown): value is Iterable<unknown> {
  // A string is iterable too, but would give a list of single letters.
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Copies an array or other iterable of words. */
export function readWords(value: unknown, name: string): string[] {
  if (!isIterable(value)) throw wrongKind(name, 'an array or other iterable of words', value);
  const words = [...value];
  const stray = words.findIndex((word) => typeof word !== 'string');
  if (stray >= 0) throw wrongKind(`${name}[${stray}]`, 'a string', words[stray]);
  // An iterator can be read once. The second policy made from it would block nothing.
  if (words.length === 0 && 'next' in value) {
    throw mistake(RangeError, name, 'must hold words, got an iterator that is used up');
  }
  return words as string[];
}
