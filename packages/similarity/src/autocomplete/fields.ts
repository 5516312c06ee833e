import { wrongNumber, wrongType, wrongValue } from '../arguments/errors.js';
import { checkText } from '../arguments/inputs.js';
import { checkFunction, checkOptionNames } from '../arguments/options.js';
import { foldText, type FoldedText } from '../score/fuzzy/folded-text.js';
import { lastPartStart } from '../score/fuzzy/penalties.js';
import { spellingOf } from './words.js';

type FieldText = string | number | null | undefined;

/** A part of an item to search: the name of a property, or an object that says more. */
export type AutocompleteField<Item> =
  | string
  | {
      /** The property to read, and the `field` of its matches. */
      name: string;
      /** How much a match here counts beside a like match in another field. It is 1 by default. */
      weight?: number | undefined;
      /** Gives the value, in place of the property. */
      get?: ((item: Item) => FieldText | readonly FieldText[]) | undefined;
    };

export interface Field {
  /** Items that are plain strings have one field, with no name. */
  readonly name: string | undefined;
  /** Above 0, and 1 for the heaviest field. */
  readonly weight: number;
  readonly get: ((item: unknown) => unknown) | undefined;
}

/** One text of one item. */
export interface Value extends FoldedText {
  /** The text in lower case, with its accents. */
  readonly spelling: string;
  readonly field: Field;
  /** Its index, if the field holds an array. */
  readonly position: number | undefined;
  /** Where the last part starts in `folded` if the text is a path, and otherwise 0. */
  readonly nameStart: number;
  /** Where the part before that starts. */
  readonly parentStart: number;
}

function readField(field: unknown, index: number): Field {
  const label = `fields[${index}]`;
  if (typeof field === 'string') return { name: field, weight: 1, get: undefined };
  if (typeof field !== 'object' || field === null || Array.isArray(field)) {
    throw wrongType(label, 'a name or an object with a name', field);
  }
  checkOptionNames(field, ['name', 'weight', 'get']);
  const { name, weight = 1, get } = field as Record<string, unknown>;
  if (typeof name !== 'string') throw wrongType(`${label}.name`, 'a string', name);
  if (typeof weight !== 'number' || !Number.isFinite(weight) || weight <= 0) {
    throw wrongNumber(`${label}.weight`, 'a finite number above 0', weight);
  }
  if (get !== undefined) checkFunction(`${label}.get`, get);
  return { name, weight, get: get as Field['get'] };
}

/** The dictionary stores 32-bit floats. The floor keeps the score of any match above 0. */
function relativeWeight(weight: number, heaviest: number): number {
  return Math.fround(Math.max(weight / heaviest, 1e-9));
}

export function readFields(option: unknown): Field[] {
  if (option === undefined) return [{ name: undefined, weight: 1, get: undefined }];
  if (!Array.isArray(option)) throw wrongType('fields', 'an array', option);
  if (option.length === 0) throw wrongValue('fields.length', '1 or more', 0);
  const fields = Array.from(option, readField);
  const heaviest = fields.reduce((most, { weight }) => Math.max(most, weight), 0);
  return fields.map((field) => ({ ...field, weight: relativeWeight(field.weight, heaviest) }));
}

/** Every object inherits `constructor` and `__proto__`, and these are nobody's data. */
function isBuiltIn(item: object, name: string): boolean {
  return name in Object.prototype && !Object.hasOwn(item, name);
}

function readContent({ name, get }: Field, item: unknown, index: number): unknown {
  if (get !== undefined) return get(item);
  if (name === undefined) {
    if (typeof item === 'string' || typeof item === 'number') return item;
    throw wrongType(`items[${index}]`, 'a string, unless you pass fields', item);
  }
  if (typeof item !== 'object') throw wrongType(`items[${index}]`, 'an object with fields', item);
  return isBuiltIn(item as object, name) ? undefined : (item as Record<string, unknown>)[name];
}

function toValue(content: unknown, field: Field, index: number, position?: number): Value {
  const label = `items[${index}]${field.name === undefined ? '' : `.${field.name}`}`;
  if (typeof content !== 'string' && typeof content !== 'number') {
    throw position === undefined
      ? wrongType(label, 'a string, a number or an array of those', content)
      : wrongType(`${label}[${position}]`, 'a string or a number', content);
  }
  const given = String(content);
  checkText(label, given);
  const { text, folded, starts } = foldText(given);
  const nameStart = lastPartStart(folded);
  const parentStart = lastPartStart(folded.slice(0, nameStart));
  const spelling = spellingOf(text, folded);
  return { text, folded, starts, spelling, field, position, nameStart, parentStart };
}

export function isMissing(content: unknown): content is null | undefined {
  return content === undefined || content === null;
}

/** The texts of an item, in the order of the fields. */
export function readValues(fields: readonly Field[], item: unknown, index: number): Value[] {
  const values: Value[] = [];
  if (isMissing(item)) return values;
  for (const field of fields) {
    const content = readContent(field, item, index);
    if (Array.isArray(content)) {
      content.forEach((element, position) => {
        if (!isMissing(element)) values.push(toValue(element, field, index, position));
      });
    } else if (!isMissing(content)) {
      values.push(toValue(content, field, index));
    }
  }
  // An array that was pushed to has room for 17 values, and the index keeps one for each item.
  return values.slice();
}

/** Misspelt names of fields would otherwise give an index that finds nothing, and no error. */
export function checkFieldsExist(fields: readonly Field[], items: readonly unknown[]): void {
  const present = items.filter((item) => !isMissing(item)) as object[];
  const exists = ({ name, get }: Field): boolean =>
    name === undefined ||
    get !== undefined ||
    present.some((item) => name in item && !isBuiltIn(item, name));
  if (present.length === 0 || fields.some(exists)) return;
  const wanted = JSON.stringify(fields.map(({ name }) => name));
  const keys = JSON.stringify(
    [...new Set(present.slice(0, 100).flatMap(Object.keys))].slice(0, 50),
  );
  throw new TypeError(`no item has any of the fields ${wanted}; the items have the keys ${keys}`);
}
