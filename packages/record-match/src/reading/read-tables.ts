import { checkArray, describe, wrongType } from '../base/checks.js';
import type { Table, Tables } from '../base/table.js';
import type { ColumnPair, MatchErrorCause, Row } from '../base/types.js';
import { isPlaceholder } from './placeholders.js';

/** For both tables together. Near these, the work takes minutes and a few gigabytes. */
const LIMITS = { rows: 1_000_000, cells: 20_000_000 };

/** Anything longer is prose, whose start tells it apart. */
const LONGEST_CELL = 500;

/** Arabic, Persian and full-width digits, whose code points all end in their value. */
const OTHER_DIGITS = /[٠-٩۰-۹０-９]/g;
const NEEDS_TIDYING = /[^!-~ ]| {2}/;

function checkSize(unit: 'rows' | 'cells', size: number): void {
  const limit = LIMITS[unit];
  if (size <= limit) return;
  const cause: MatchErrorCause = { code: 'tooLarge', limit, unit };
  const advice = 'Split them by a column that must agree, or name fewer columns';
  throw new RangeError(`The tables have ${size} ${unit}, and the limit is ${limit}. ${advice}`, {
    cause,
  });
}

/** A date at local midnight was made for that day of the local calendar. Any other is read in UTC. */
function writeDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return '';
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  const isLocalDay = local.getTime() % 86_400_000 === 0;
  return (isLocalDay ? local : date).toISOString().replace('T00:00:00.000Z', '');
}

/** A value as a column holds it, or `undefined` if it is of another type. */
function readCell(value: unknown): string | undefined {
  if (typeof value === 'string') {
    let text = value.trim().slice(0, LONGEST_CELL);
    if (NEEDS_TIDYING.test(text)) {
      text = text.normalize().replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '));
      text = text.replace(OTHER_DIGITS, (digit) => String(digit.charCodeAt(0) % 16));
    }
    return isPlaceholder(text) ? '' : text;
  }
  if (value === undefined || value === null || Number.isNaN(value)) return '';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') {
    return String(value);
  }
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  return isDate ? writeDate(value as Date) : undefined;
}

/** The keys of any of the rows, in the order in which they first come. */
function findHeadings(rows: readonly Row[], name: string): string[] {
  const headings = new Set<string>();
  for (let row = 0; row < rows.length; row++) {
    const record: unknown = rows[row];
    if (typeof record !== 'object' || record === null || Symbol.iterator in record) {
      const table = name === 'right' ? 'right' : 'left';
      throw wrongType(`${name}[${row}]`, 'a plain object', record, {
        code: 'badValue',
        table,
        row,
      });
    }
    for (const heading of Object.keys(record)) headings.add(heading);
  }
  return [...headings];
}

function readTable(rows: readonly Row[], name: string, headings: readonly string[]): Table {
  const columns = headings.map((heading) => {
    const cells = rows.map((record, row) => {
      const value: unknown = Object.hasOwn(record, heading) ? Reflect.get(record, heading) : '';
      const cell = readCell(value);
      if (cell !== undefined) return cell;
      const table = name === 'right' ? 'right' : 'left';
      const cause: MatchErrorCause = { code: 'badValue', table, row, column: heading };
      const expected = 'a string, number, bigint, boolean, date or missing';
      throw wrongType(`${name}[${row}][${describe(heading)}]`, expected, value, cause);
    });
    return { heading, cells };
  });
  return { rowCount: rows.length, columns };
}

/**
 * Checks the rows, and turns them into columns of text.
 *
 * @param named The only columns to read. A column that is not read may hold anything.
 */
export function readTables(
  inputs: readonly (readonly Row[])[],
  named: readonly ColumnPair[] | undefined,
): Tables {
  const sides = named && [named.map(({ left }) => left), named.map(({ right }) => right)];
  const wanted = sides && inputs.length === 1 ? [sides.flat()] : sides;
  const names = inputs.length === 1 ? ['rows'] : ['left', 'right'];
  inputs.forEach((rows, side) => checkArray(names[side], rows));
  checkSize('rows', inputs[0].length + (inputs.at(1)?.length ?? 0));
  const headings = inputs.map((rows, side) => {
    const found = findHeadings(rows, names[side]);
    const column = wanted?.[side].find((heading) => !found.includes(heading));
    if (column === undefined || rows.length === 0) return [...new Set(wanted?.[side] ?? found)];
    const cause: MatchErrorCause = {
      code: 'unknownColumn',
      table: side ? 'right' : 'left',
      column,
    };
    const known = found.slice(0, 30).map(describe).join(', ');
    throw new RangeError(`${names[side]} has no column ${describe(column)}. It has ${known}`, {
      cause,
    });
  });
  checkSize(
    'cells',
    inputs.reduce((sum, rows, side) => sum + rows.length * headings[side].length, 0),
  );
  const [first, second] = inputs.map((rows, side) => readTable(rows, names[side], headings[side]));
  return inputs.length === 1 ? [first] : [first, second];
}
