import { mistake, wrongKind, wrongType, wrongValue } from './errors.js';

/** Checks one value and returns it, or a copy. `name` is its path, for the error. */
export type Reader<Value> = (value: unknown, name: string) => Value;

export function optional<Value>(read: Reader<Value>): Reader<Value | undefined>;
export function optional<Value>(read: Reader<Value>, fallback: NoInfer<Value>): Reader<Value>;
export function optional<Value>(read: Reader<Value>, fallback?: Value): Reader<Value | undefined> {
  return (value, name) => (value === undefined ? fallback : read(value, name));
}

export function wholeNumber(min: number, max: number): Reader<number> {
  return (value, name) => {
    const expected = `a whole number from ${min} to ${max}`;
    if (typeof value !== 'number') throw wrongType(name, expected, value);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw wrongValue(name, expected, value);
  };
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return (value, name) => {
    if (choices.includes(value as Choice)) return value as Choice;
    const wrong = typeof value === 'string' ? wrongValue : wrongType;
    throw wrong(name, `one of ${choices.join(', ')}`, value);
  };
}

export function keyOf<Key extends string>(table: Record<Key, unknown>): Reader<Key> {
  return oneOf(Object.keys(table) as Key[]);
}

export function arrayOf<Item>(read: Reader<Item>): Reader<Item[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw wrongKind(name, 'an array', value);
    // Unlike map, Array.from visits holes.
    return Array.from(value, (item, index) => read(item, `${name}[${index}]`));
  };
}

export function nonEmpty<Value extends { length: number }>(read: Reader<Value>): Reader<Value> {
  return (value, name) => {
    const result = read(value, name);
    if (result.length === 0) throw mistake(RangeError, name, 'must not be empty');
    return result;
  };
}

export function readBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

/** A boolean that is false when absent. */
export function readFlag(value: unknown, name: string): boolean {
  return value !== undefined && readBoolean(value, name);
}

export function readString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

/** A string whose error does not show what came: a PIN may well arrive as a number. */
export function readSecret(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongKind(name, 'a string', value);
  return value;
}

/** What the caller's own function answered. Taking `undefined` for "no" would fail open. */
export function readAnswer(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongKind(`the result of ${name}`, 'true or false', value);
  return value;
}

export function callable<Callback extends (...values: never[]) => unknown>(): Reader<Callback> {
  return (value, name) => {
    if (typeof value !== 'function') throw wrongType(name, 'a function', value);
    return value as Callback;
  };
}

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
