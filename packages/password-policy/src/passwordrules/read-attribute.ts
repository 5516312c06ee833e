import { show } from '../arguments/errors.js';
import { namedSets, toSet } from './ascii-sets.js';

const NUMBER_NAMES = [
  'minlength',
  'maxlength',
  'max-consecutive',
  'max-repeating',
  'max-sequential',
] as const;

export type NumberName = (typeof NUMBER_NAMES)[number];

/** A set of printable ASCII, or `undefined` for `unicode`, which is every character. */
export type Union = string | undefined;

export interface Attribute {
  required: Union[];
  allowed: Union[];
  /** The strictest of each. */
  numbers: Map<NumberName, number>;
}

const SPACE = /\s*/y;
const WORD = /[^\s:;,[]+/y;
const NUMBER = /\d+(?![^\s;])/y;
const END_OF_PROPERTY = /(?=;|$)/y;
/** Brackets close at the first `]`, unless a second follows, which makes the first a member. */
const BRACKETS = /\[[^\]]*\]\]?/y;

interface Scanner {
  /** Takes a token and the space after it, if it comes next. */
  take(token: RegExp): string | undefined;
  isAtEnd(): boolean;
  /** The error for the token last tried. */
  expected(what: string): SyntaxError;
}

function createScanner(text: string): Scanner {
  let position = text.length - text.trimStart().length;
  let tried = position;
  const match = (token: RegExp): string | undefined => {
    token.lastIndex = position;
    const found = token.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  };
  return {
    take(token) {
      tried = position;
      const found = match(token);
      match(SPACE);
      return found;
    },
    isAtEnd: () => position === text.length,
    expected(what) {
      const got = tried === text.length ? 'the end' : show(text.slice(tried));
      const problem = `must be ${what}, got ${got}`;
      const cause = { code: 'invalid', path: 'passwordrules', problem, index: tried };
      return new SyntaxError(`passwordrules at index ${tried} ${problem}`, { cause });
    },
  };
}

function readClass(scanner: Scanner, named: ReadonlyMap<string, string>): Union {
  const brackets = scanner.take(BRACKETS);
  if (brackets !== undefined) {
    if (brackets.includes('-', 2))
      throw scanner.expected('brackets with no range, and "-" only first');
    return brackets.slice(1, -1);
  }
  const name = scanner.take(WORD)?.toLowerCase() ?? '';
  if (name === 'unicode' || named.has(name)) return named.get(name);
  throw scanner.expected(`one of ${[...named.keys()].join(', ')}, unicode, or closed brackets`);
}

function readUnion(scanner: Scanner, named: ReadonlyMap<string, string>): Union {
  const classes = [readClass(scanner, named)];
  while (scanner.take(/,/y)) classes.push(readClass(scanner, named));
  return classes.includes(undefined) ? undefined : toSet(classes.join(''));
}

function readProperty(
  scanner: Scanner,
  attribute: Attribute,
  named: ReadonlyMap<string, string>,
): void {
  const names = ['required', 'allowed', ...NUMBER_NAMES] as const;
  const word = scanner.take(WORD)?.toLowerCase();
  const name = names.find((known) => known === word);
  if (name === undefined) throw scanner.expected(`one of ${names.join(', ')}`);
  if (!scanner.take(/:/y)) throw scanner.expected('":"');
  // Apple's parser skips a property that has no value.
  if (scanner.take(END_OF_PROPERTY) !== undefined) return;

  if (name === 'required' || name === 'allowed') {
    const union = readUnion(scanner, named);
    if (union !== '') attribute[name].push(union);
    return;
  }
  const value = Number(scanner.take(NUMBER));
  if (Number.isNaN(value)) throw scanner.expected('a whole number');
  const strictest = name === 'minlength' ? Math.max : Math.min;
  if (value > 0)
    attribute.numbers.set(name, strictest(value, attribute.numbers.get(name) ?? value));
}

export function readAttribute(text: string): Attribute {
  const scanner = createScanner(text);
  const named = namedSets();
  const attribute: Attribute = { required: [], allowed: [], numbers: new Map() };
  while (!scanner.isAtEnd()) {
    if (scanner.take(/;/y)) continue;
    readProperty(scanner, attribute, named);
    if (!scanner.isAtEnd() && !scanner.take(/;/y)) throw scanner.expected('";"');
  }
  return attribute;
}
