import { wrongType, wrongValue } from '../../arguments/errors.js';
import { checkSequence, isList, MAX_LENGTH, readItems } from '../../arguments/inputs.js';
import { checkFunction } from '../../arguments/options.js';
import { countElements } from '../../sequence/code-points.js';
import type { Sequence } from '../../sequence/sequence.js';
import type { GivenOptions } from '../types.js';
import type { Scoring } from './scoring.js';

/** The prepared text of each item, or `undefined` for one that is skipped. */
export type Texts = readonly (Sequence | undefined)[];

type KeyName = 'key' | 'leftKey' | 'rightKey';
type Reading = Partial<{ skipsEmpty: boolean; sideKey: KeyName; isPairwise: boolean }>;

/** Turns items into texts, and checks that these can be compared with each other. */
interface Reader {
  readonly key: ((item: unknown) => unknown) | undefined;
  /** The option that `key` came from, for error messages. */
  readonly keyName: KeyName;
  readonly prepare: ((text: Sequence) => unknown) | undefined;
  readonly reduce: Scoring['reduce'];
  readonly stringsOnly: boolean;
  readonly skipsEmpty: boolean;
  /** Hamming's distance throws on unequal lengths, and a filter must not hide that. */
  readonly needsEqualLengths: boolean;
  /** The text that all others must be like. Unless it is set before, the first one read. */
  model?: Sequence | undefined;
}

export function createReader(
  scoring: Scoring,
  options: GivenOptions = {},
  { skipsEmpty = false, sideKey = 'key', isPairwise = false }: Reading = {},
): Reader {
  const keyName = options[sideKey] === undefined ? 'key' : sideKey;
  const { [keyName]: key, prepare } = options;
  if (key !== undefined) checkFunction(keyName, key);
  if (prepare !== undefined) checkFunction('prepare', prepare);
  const needsEqualLengths = !isPairwise && scoring.bound.needsEqualLengths === true;
  const { reduce, stringsOnly } = scoring;
  return { key, keyName, prepare, reduce, stringsOnly, skipsEmpty, needsEqualLengths } as Reader;
}

// The quick tests below come before the full checks, so that a name is built only for an error.

function isSurelySequence(value: unknown): value is Sequence {
  return (typeof value === 'string' || isList(value)) && value.length <= MAX_LENGTH;
}

function isSurelyAlike({ model, needsEqualLengths }: Reader, text: Sequence): boolean {
  return !needsEqualLengths && (typeof text === 'string') === (typeof model === 'string');
}

function checkAlike(reader: Reader, name: string, text: Sequence): void {
  const { model, needsEqualLengths } = reader;
  if (model === undefined) {
    if (typeof text === 'string' || !reader.stringsOnly) return;
    throw wrongType(name, 'a string for this scorer', text);
  }
  if ((typeof text === 'string') !== (typeof model === 'string')) {
    const kind = typeof model === 'string' ? 'a string' : 'an array or a typed array';
    throw wrongType(name, `${kind}, like what it is compared with`, text);
  }
  if (needsEqualLengths && countElements(text) !== countElements(model)) {
    const expected = `of length ${countElements(model)} for Hamming's distance`;
    throw wrongValue(name, expected, countElements(text));
  }
}

export function readQuery(reader: Reader, query: unknown): Sequence {
  checkSequence('query', query);
  const { prepare } = reader;
  const prepared = prepare ? prepare(query) : query;
  checkSequence('prepare(query)', prepared);
  checkAlike(reader, 'query', prepared);
  return reader.reduce?.(prepared) ?? prepared;
}

function readText(
  reader: Reader,
  name: string,
  item: unknown,
  index: number,
): Sequence | undefined {
  const { key, prepare } = reader;
  const text = key ? key(item) : item;
  if (text === undefined || text === null) return undefined;
  if (!isSurelySequence(text)) {
    if (!key && typeof text === 'object' && !isList(text)) {
      throw wrongType(`${name}[${index}]`, 'a string or an array unless key is given', text);
    }
    checkSequence(key ? `${reader.keyName}(${name}[${index}])` : `${name}[${index}]`, text);
  }
  const prepared = prepare ? prepare(text) : text;
  if (!isSurelySequence(prepared)) checkSequence(`prepare(${name}[${index}])`, prepared);
  if (reader.skipsEmpty && prepared.length === 0) return undefined;
  if (reader.model === undefined || !isSurelyAlike(reader, prepared)) {
    checkAlike(reader, `${name}[${index}]`, prepared);
    reader.model ??= prepared;
  }
  return reader.reduce?.(prepared) ?? prepared;
}

/** Whether the items are strings that can be used as they stand, with no copy. */
function arePlainStrings(reader: Reader, items: readonly unknown[]): items is readonly string[] {
  if (reader.key ?? reader.prepare ?? reader.reduce) return false;
  const shortest = reader.skipsEmpty ? 1 : 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== 'string' || item.length < shortest || item.length > MAX_LENGTH)
      return false;
  }
  return true;
}

/** Runs `key` and `prepare` once on each item. The result may be `items` itself. */
export function readTexts(reader: Reader, name: string, items: readonly unknown[]): Texts {
  if (arePlainStrings(reader, items)) {
    reader.model ??= items.at(0);
    if (isSurelyAlike(reader, '')) return items;
  }
  const texts = new Array<Sequence | undefined>(items.length);
  for (let index = 0; index < texts.length; index++) {
    texts[index] = readText(reader, name, items[index], index);
  }
  return texts;
}

/** As `readTexts`, for keeping: later changes to the caller's arrays do not reach the result. */
export function readTextCopies(reader: Reader, name: string, items: readonly unknown[]): Texts {
  const texts = readTexts(reader, name, items);
  if (typeof reader.model === 'string') return texts.slice();
  // Not `slice`, which on a Buffer is a view.
  const copies = texts.map((text) => (text as unknown[] | undefined)?.map((element) => element));
  reader.model = (reader.model as unknown[] | undefined)?.map((element) => element);
  return copies;
}

/** Reads the two lists of a join, each by its own key. By default, empty texts are skipped. */
export function readSides(
  scoring: Scoring,
  leftItems: Iterable<unknown>,
  rightItems: Iterable<unknown>,
  options: GivenOptions | undefined,
  { skipsEmpty = true } = {},
): { left: Texts; right: Texts } {
  const leftReader = createReader(scoring, options, { skipsEmpty, sideKey: 'leftKey' });
  const rightReader = createReader(scoring, options, { skipsEmpty, sideKey: 'rightKey' });
  const left = readTextCopies(leftReader, 'left', readItems('left', leftItems));
  rightReader.model = leftReader.model;
  return { left, right: readTextCopies(rightReader, 'right', readItems('right', rightItems)) };
}

/** A profile of counted tokens takes tens of bytes for each element, so this is some 100 MB. */
const MAX_ELEMENTS = 4_000_000;

/**
 * Gives a function for the profile of a text, by its id. It keeps the latest ones, and starts afresh
 * when they grow too large, so that a long list of documents never has all its profiles in memory.
 */
export function createProfileCache(texts: Texts, { profile }: Scoring): (id: number) => unknown {
  const profiles = new Map<number, unknown>();
  let elements = 0;
  return (id) => {
    const known = profiles.get(id);
    if (known !== undefined) return known;
    const text = texts[id] ?? '';
    // One huge text is kept beside the others, or each text after it would push it out again.
    const weight = Math.min(text.length, MAX_ELEMENTS / 4);
    elements += weight;
    if (elements > MAX_ELEMENTS) {
      profiles.clear();
      elements = weight;
    }
    const made = profile(text);
    profiles.set(id, made);
    return made;
  };
}
