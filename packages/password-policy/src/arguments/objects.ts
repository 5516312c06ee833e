import { mistake, wrongKind } from './errors.js';
import type { Reader } from './readers.js';

export type Readers<Fields> = { [Name in keyof Fields]: Reader<Fields[Name]> };

/** Refuses a Map or a promise too: having no keys, they would pass for an empty object. */
export function readObject(value: unknown, name: string): Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    throw wrongKind(name, 'a plain object', value);
  }
  return value as Record<string, unknown>;
}

/** Reads an object that may hold only the given fields, whose paths start with `prefix`. */
export function readFields<Fields>(
  value: unknown,
  name: string,
  readers: Readers<Fields>,
  prefix = `${name}.`,
): Fields {
  const given = readObject(value, name);
  for (const key of Object.keys(given)) {
    if (!Object.hasOwn(readers, key) && given[key] !== undefined) {
      const known = Object.keys(readers).join(', ') || 'none';
      const { cause } = mistake(TypeError, prefix + key, `is unknown; the options are ${known}`);
      throw new TypeError(`unknown option "${prefix}${key}"; the options are ${known}`, { cause });
    }
  }
  const fields = {} as Fields;
  for (const key in readers) fields[key] = readers[key](given[key], prefix + key);
  return fields;
}

/** Reads a function's options, which may be left out. */
export function readOptions<Fields>(value: unknown, readers: Readers<Fields>): Fields {
  return readFields(value === undefined ? {} : value, 'options', readers, '');
}

/** Reads an optional record as a Map, in which `constructor` is a name like any other. */
export function mapOf<Item>(read: Reader<Item>): Reader<Map<string, Item>> {
  return (value = {}, name) =>
    new Map(
      Object.entries(readObject(value, name))
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => [key, read(item, `${name}.${key}`)]),
    );
}
