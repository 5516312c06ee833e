// Reads all but the name, without the differences that are only ways of writing.
import { memoize } from '../../base/table.js';
import { readEmails, readPhones } from '../../reading/contacts.js';
import { isDate, readDates } from '../../reading/dates.js';
import { createWordSplitter, foldName } from '../../words/split-words.js';
import type { Role } from '../profile.js';
import { headed } from '../vocabulary/headings.js';
import { generationOf, standingOf } from '../vocabulary/name-words.js';
import type { Survey } from './roles.js';

/** Gives the values of one row. */
type Reader = (row: number) => readonly string[];

/** Reads the columns of one table that hold a field. */
export function createReader(columns: readonly Survey[], role: Role): Reader {
  if (role === 'birth' || role === 'date') {
    const dates = readBirths(columns);
    return (row) => (dates[row] ? [dates[row]] : []);
  }
  const readers = columns.map((column) => createCellReader(column, role));
  if (columns.length === 1) return (row) => readers[0](columns[0].cells[row]);
  return (row) => columns.flatMap(({ cells }, at) => readers[at](cells[row]));
}

function createCellReader(column: Survey, role: Role): (cell: string) => string[] {
  // An address that lost its @ is still close to the right one.
  if (role === 'email')
    return (cell) => (/^[^\s@]+\.[^\s@]+$/.test(cell) ? [cell.toLowerCase()] : readEmails(cell));
  if (role === 'phone') return readPhones;
  if (role === 'sex') return memoize(createSexReader(column));
  if (role === 'suffix') return memoize(readSuffix);
  const split =
    role === 'address' ? createWordSplitter() : (part: string) => foldName(part).split(' ');
  const read = (part: string): string => split(part).join('');
  // Google's contacts put three colons between the values of one cell.
  return memoize((cell) => cell.split(':::').map(read).filter(Boolean));
}

/** In a name these letters would be initials, and these words would be names. */
function readSuffix(cell: string): string[] {
  return foldName(cell)
    .split(' ')
    .flatMap((word) => generationOf(word) ?? /^(?:i|vi*|elder|younger)$/.exec(word) ?? []);
}

/** Under a heading that says so, any code for a sex will do, such as 1 and 2. */
function createSexReader({ label, sample }: Survey): (cell: string) => string[] {
  const codes = new Set(sample.map(({ text }) => text));
  // Beside H for hombre, M is mujer.
  const isSpanish = codes.has('h') && !codes.has('f');
  return (cell) => {
    const text = foldName(cell);
    const sex = isSpanish && text === 'm' ? 'f' : standingOf(text);
    if (sex) return [sex];
    return headed.sex(label) && !/^(u|unspecified|prefer not.*|)$/.test(text) ? [text] : [];
  };
}

/** Only the gap between two ages matters, so they are counted back from a year that no date is near. */
const YEAR_OF_AGES = 9000;

/** A spreadsheet keeps a date as a count of days, and shows that where a cell has lost its format. */
const SERIAL_NUMBER = /^(?!1\d{3}$|20\d\d$)\d{4,5}(?:[.,]0+)?$/;

/** Each row's date as `yyyymmdd`, with dashes for an unknown year or day. It may be in three columns. */
function readBirths(columns: readonly Survey[]): string[] {
  const parts = [/year|jahr/, /month|monat/, /\bday|\btag/].map((part) =>
    columns.find(({ label }) => part.test(label)),
  );
  const whole = columns.find((column) => !parts.includes(column) && !headed.age(column.label));
  const [year, month, day] = parts;
  if (year && month && day && !whole) {
    const cells = year.cells.map((cell, row) => `${cell}-${month.cells[row]}-${day.cells[row]}`);
    return readDateColumn(cells);
  }
  const column = whole ?? year ?? columns.at(0);
  if (!column || !headed.age(column.label)) return readDateColumn(column?.cells ?? []);
  return column.cells.map((cell) =>
    /^\d/.test(cell) ? `${YEAR_OF_AGES - parseInt(cell, 10)}----` : '',
  );
}

function readDateColumn(cells: readonly string[]): string[] {
  const written = cells.map((cell) =>
    SERIAL_NUMBER.test(cell)
      ? new Date(Date.UTC(1899, 11, 30 + parseInt(cell, 10))).toISOString()
      : cell,
  );
  const [dates] = readDates([written]);
  // A year of two digits goes in the century that brings it nearest to the column's other years.
  const years = dates.flatMap((date) => (date?.year && date.year > 99 ? date.year : [])).sort();
  const middle = years.at(years.length / 2) ?? 1980;
  return dates.map((date, row) => {
    if (!date) {
      // A mistyped date such as 1861-88-12 is still near the right one. A placeholder is a date.
      const digits = /^(?:.*\D)?([12]\d{3})(?:\D?(\d\d)\D?(\d\d)$|\b)/.exec(cells[row]);
      return digits && !isDate(written[row]) ? digits.slice(1).join('').padEnd(8, '-') : '';
    }
    const { year, month, day } = date;
    const fullYear =
      year !== undefined && year < 100 ? year + 100 * Math.round((middle - year) / 100) : year;
    return `${fullYear ?? '----'}${String(month * 100 + day).padStart(4, '0')}`;
  });
}
