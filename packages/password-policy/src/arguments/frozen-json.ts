import { mistake, wrongType, wrongValue } from './errors.js';

/** Room for the deepest rules and their params. It also ends the walk of a cycle. */
const MAX_DEPTH = 64;

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  // Not compared with Object.prototype, of which each frame and each Jest test has its own.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A deep, frozen copy of what a trip through JSON would keep whole. Anything else throws. */
export function frozenJson<Value>(value: Value, name: string, depth = 0): Value {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return value;
    throw wrongValue(name, 'a finite number', value);
  }
  if (depth > MAX_DEPTH)
    throw mistake(RangeError, name, `must be at most ${MAX_DEPTH} levels deep`);
  const copy = (item: unknown, step: string): unknown => frozenJson(item, name + step, depth + 1);
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (item, index) => copy(item, `[${index}]`))) as Value;
  }
  if (!isPlainObject(value)) throw wrongType(name, 'plain JSON', value);
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [key, copy(item, `.${key}`)]);
  return Object.freeze(Object.fromEntries(entries)) as Value;
}
