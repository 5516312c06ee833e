import { countElements } from '../sequence/code-points.js';
import type { List, Sequence } from '../sequence/sequence.js';
import { wrongType, wrongValue } from './errors.js';

/** The most elements that one input may hold: 2²⁴, which is also all that a `Map` takes. */
export const MAX_LENGTH = 16_777_216;

export function isList(value: unknown): value is List {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function checkLength(name: string, input: Sequence): void {
  if (input.length <= MAX_LENGTH) return;
  const length = countElements(input);
  if (length > MAX_LENGTH) throw wrongValue(name, `at most ${MAX_LENGTH} elements long`, length);
}

export function checkText(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  checkLength(name, value);
}

export function checkSequence(name: string, value: unknown): asserts value is Sequence {
  if (typeof value !== 'string' && !isList(value)) {
    throw wrongType(name, 'a string, an array or a typed array', value);
  }
  checkLength(name, value);
}

/** Both are strings, or both are arrays or typed arrays. */
export function checkPair(a: unknown, b: unknown, nameA = 'a', nameB = 'b'): void {
  // Small enough to be inlined, which matters where a whole call takes 30 ns.
  if (typeof a === 'string' && typeof b === 'string' && a.length + b.length <= MAX_LENGTH) return;
  checkEach(a, b, nameA, nameB);
}

function checkEach(a: unknown, b: unknown, nameA: string, nameB: string): void {
  checkSequence(nameA, a);
  if (typeof a === 'string' ? typeof b !== 'string' : !isList(b)) {
    const kind = typeof a === 'string' ? 'a string' : 'an array or a typed array';
    throw wrongType(nameB, `${kind}, as ${nameA} is`, b);
  }
  checkLength(nameB, b as Sequence);
}

export function readItems<Item>(name: string, items: Iterable<Item>): readonly Item[] {
  // A string is iterable too, but nobody means its characters to be the choices.
  if (typeof items !== 'object' || typeof items?.[Symbol.iterator] !== 'function') {
    throw wrongType(name, 'an array or another iterable', items);
  }
  return Array.isArray(items) ? (items as Item[]) : [...items];
}
