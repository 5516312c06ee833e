/** Names a value in an error, without quoting much of it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'function' ? 'a function' : String(value);
}

export function wrongType(name: string, expected: string, value: unknown, cause?: object): Error {
  return new TypeError(`${name} must be ${expected}, got ${describe(value)}`, cause && { cause });
}

export function wrongValue(name: string, expected: string, value: unknown, cause?: object): Error {
  return new RangeError(`${name} must be ${expected}, got ${describe(value)}`, cause && { cause });
}

/** Checks for an object that is no array, and has no other keys than these, if any are given. */
export function checkObject(name: string, value: unknown, keys?: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongType(name, 'an object', value);
  }
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && stray !== undefined) {
    throw new TypeError(`${name} has no ${describe(stray)}. It takes ${keys.join(', ')}`);
  }
}

export function checkArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw wrongType(name, 'an array', value);
}

export function checkOptional(name: string, value: unknown, type: 'boolean' | 'function'): void {
  if (value !== undefined && typeof value !== type) throw wrongType(name, `a ${type}`, value);
}

export function checkThreshold(threshold: unknown): void {
  if (typeof threshold !== 'number') throw wrongType('threshold', 'a number', threshold);
  if (!(threshold >= 0 && threshold <= 1)) throw wrongValue('threshold', 'from 0 to 1', threshold);
}

export function checkRow(name: string, row: unknown, rowCount: number, cause?: object): void {
  if (typeof row !== 'number') throw wrongType(name, 'the index of a row', row, cause);
  if (!Number.isInteger(row) || row < 0 || row >= rowCount) {
    throw wrongValue(name, `the index of one of the ${rowCount} rows`, row, cause);
  }
}
