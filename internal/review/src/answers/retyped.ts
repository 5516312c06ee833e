// People answer in a spreadsheet, which saves whatever it took for a number or a date in a spelling
// of its own: 00420 as 420, 29.90 as 29,9, 2024-01-05 as 1/5/24, and 447700900123 as 4.47701E+11.

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = new RegExp(`\\b(${MONTHS.join('|')})[a-z]{0,6}\\b`, 'gi');
const FIGURES = /^[\d\s\p{Sc}.,'’:/%+\-eT]+$/iu;

/** A spreadsheet rounds a long fraction to no fewer digits than this. */
const ROUNDED_DIGITS = 9;

/** A year, a month, a day, an hour and a minute. A spreadsheet often drops the seconds. */
const DATE_PARTS = 5;

function withMonthNumbers(cell: string): string {
  return cell.replace(MONTH, (_, name: string) => String(MONTHS.indexOf(name.toLowerCase()) + 1));
}

function isFigures(cell: string): boolean {
  return /\d/.test(cell) && FIGURES.test(withMonthNumbers(cell));
}

/** What is left of a cell however a spreadsheet retypes it. */
export function lastingPart(cell: string): string {
  if (/^(true|false)$/i.test(cell)) return cell.toLowerCase();
  return isFigures(cell) ? '0' : cell;
}

/** The cell as a number with a decimal point, and as one with a decimal comma. */
function readNumbers(cell: string): number[] {
  const bare = cell.replace(/[\s\p{Sc}'’%]/gu, '');
  return [
    bare.replace(/,(?=\d{3}\b)/g, ''),
    bare.replace(/\.(?=\d{3}\b)/g, '').replace(',', '.'),
  ].map(Number);
}

function isSameNumber(cell: string, saved: string): boolean {
  const digits = saved.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
  const isRounded = /\de/i.test(saved) || (digits >= ROUNDED_DIGITS && /[.,]\d{4}/.test(saved));
  const round = (value: number): number =>
    isRounded ? Number(value.toPrecision(Math.min(Math.max(digits, 1), 21))) : value;
  const savedNumbers = readNumbers(saved);
  return readNumbers(cell).some((value) => savedNumbers.some((other) => other === round(value)));
}

/** The parts of a date in order of size, as each country has an order of its own. */
function readDate(cell: string): string | undefined {
  const parts = withMonthNumbers(cell).match(/\d+/g) ?? [];
  if (parts.length < 3 || parts.slice(0, 3).some((part) => !/^(\d\d?|\d{4})$/.test(part)))
    return undefined;
  const numbers = parts.slice(0, DATE_PARTS).map((part) => Number(part) % 100);
  return String(numbers.filter((part) => part > 0).sort((a, b) => a - b));
}

/** Whether a spreadsheet could have saved `cell` as `saved`. Both have the same lasting part. */
export function couldBeRetyped(cell: string, saved: string): boolean {
  if (cell === saved || !isFigures(cell)) return true;
  // Two dates in one spelling were not retyped, so they are different days.
  const isRespelt = cell.replace(/\d/g, '0') !== saved.replace(/\d/g, '0');
  const date = isRespelt ? readDate(cell) : undefined;
  return isSameNumber(cell, saved) || (date !== undefined && date === readDate(saved));
}
