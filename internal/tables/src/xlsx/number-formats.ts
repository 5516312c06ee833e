// A number is read as its format shows it, unless that hides a part of its value.
import { format as render, getFormatDateInfo, isDateFormat, tokenize } from 'numfmt';
import { GENERAL, type TypedCell } from '../cell.js';

export interface ReadNumber {
  cell: TypedCell;
  /** Whether the value has more digits than the cell's text. */
  isRounded: boolean;
}

export type NumberReader = (value: number) => ReadNumber;

/** A workbook stores these as it does the regional date, which each user sees in their own order. */
const REGIONAL_DATE = /^m\/d\/yyyy( h:mm)?$/;

/** A spreadsheet keeps this many digits of a number, and the rest are noise from binary. */
const SIGNIFICANT_DIGITS = 15;

/** The serial numbers of the first days of the years 1, 1904 and 10000. */
const DAY = { first: -693_593, of1904: 1462, pastLast: 2_958_466 };
export const SECONDS_A_DAY = 86_400;

/** Under a format that shows only the time, fewer days than this are a duration and not a date. */
const MAX_DURATION_DAYS = 366;

/** Dates and amounts recur, and formatting one costs far more than looking it up. */
const MAX_REMEMBERED = 50_000;

/** With every digit, where a narrow column would show a phone number as `5.58E+12`. */
export function showGeneral(value: number): string {
  return String(
    Number.isSafeInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS)),
  );
}

/** Gives `''` for a format that is broken. */
function show(format: string, value: number): string {
  return render(format, value, { throws: false, invalid: '', overflow: '', nbsp: false }).trim();
}

function readWhole(value: number, format: string): ReadNumber {
  return { cell: { text: showGeneral(value), value, format }, isRounded: false };
}

function dropsDigits(value: number, shown: string): boolean {
  const fraction = /(?:(\d+) +)?(\d+) *\/ *(\d+)/.exec(shown);
  if (fraction && !Number.isInteger(value)) {
    const [whole, above, below] = fraction.slice(1).map((digits?: string) => Number(digits ?? 0));
    return showGeneral(whole + above / below) !== showGeneral(Math.abs(value));
  }
  const significant = showGeneral(value)
    .replace(/e.*|\D/g, '')
    .replace(/^0+|0+$/g, '');
  return !shown.replace(/\D/g, '').includes(significant);
}

/** Whether a negative number has a mark that its opposite lacks: a minus, brackets, "CR". */
function showsSign(shown: string, opposite: string): boolean {
  let marks = shown.replace(/[\d\s.,]/g, '');
  for (const character of opposite) marks = marks.replace(character, '');
  return marks !== '';
}

function createAmountReader(format: string): NumberReader {
  // A comma after the digits shows thousands as units.
  const isScaled = tokenize(format).some(({ type }) => type === 'SCALE');
  return (value) => {
    const shown = show(format, value);
    if (isScaled || !/\d/.test(shown)) return readWhole(value, format);
    const hidesSign = value < 0 && !showsSign(shown, show(format, -value));
    const text = hidesSign ? `-${shown}` : shown;
    return { cell: { text, value, format }, isRounded: dropsDigits(value, shown) };
  };
}

/** What a format shows of a date and time. */
interface DateFormat {
  /** Its smallest unit, in seconds. */
  step: number;
  /** Whether it counts on past 24 hours, as `[h]:mm` does. */
  isElapsed: boolean;
  hasHours: boolean;
  hasDate: boolean;
  /** Whether it has the century, the month and the day, in an order that is the same for everyone. */
  hasWholeDate: boolean;
}

function describeDateFormat(format: string): DateFormat {
  const codes = tokenize(format)
    .filter(({ type }) => type === 'DATETIME' || type === 'DURATION')
    .map(({ raw }) => raw.toLowerCase());
  const has = (code: RegExp): boolean => codes.some((other) => code.test(other));
  const { month, hours, minutes, seconds } = getFormatDateInfo(format);
  const step = seconds ? 1 : minutes ? 60 : hours ? 3600 : SECONDS_A_DAY;
  return {
    step,
    isElapsed: has(/^\[/),
    hasHours: hours,
    hasDate: step === SECONDS_A_DAY || has(/^[ydeb]/),
    hasWholeDate:
      has(/^yyy/) && month && !has(/^mmmmm$/) && has(/^dd?$/) && !REGIONAL_DATE.test(format),
  };
}

function createDateReader(format: string, from1904: boolean): NumberReader {
  const { step, isElapsed, hasHours, hasDate, hasWholeDate } = describeDateFormat(format);
  return (stored) => {
    const isDuration = isElapsed || (!hasDate && Math.abs(stored) < MAX_DURATION_DAYS);
    const value = from1904 && !isDuration ? stored + DAY.of1904 : stored;
    const seconds = Math.round(value * SECONDS_A_DAY);
    const days = seconds / SECONDS_A_DAY;
    // A phone number under a date's format is no date, and no spreadsheet would show it as one.
    if (days < DAY.first || days >= DAY.pastLast) return readWhole(stored, GENERAL);

    const showsTime = seconds % step === 0;
    // Without rounding, 07:59:59.9999 could be cut to 07:59.
    const precise = /s\.0/i.test(format) ? value : days;
    const time = seconds % 60 === 0 && step > 1 ? 'hh:mm' : 'hh:mm:ss';
    let text: string;
    if (isDuration) {
      const fits = isElapsed || Math.abs(seconds) < (hasHours ? SECONDS_A_DAY : 3600);
      const pattern = fits && showsTime ? format : time.replace('hh', '[h]');
      text = (value < 0 ? '-' : '') + show(pattern, Math.abs(precise));
    } else if (days >= 0 && days < 1) {
      // There is no day 0, so this is a time of day or a plain zero.
      text = seconds === 0 ? '0' : show(time, days);
    } else if (hasWholeDate && showsTime) {
      text = show(format, precise);
    } else {
      text = show(step === SECONDS_A_DAY && showsTime ? 'yyyy-mm-dd' : `yyyy-mm-dd ${time}`, days);
    }
    const isRounded = Math.abs(value - days) * SECONDS_A_DAY > 0.001 && !/:\d\d\.\d/.test(text);
    return { cell: { text: text || showGeneral(stored), value, format }, isRounded };
  };
}

/** `from1904` says that the workbook counts its days from 1904, as old ones from a Mac do. */
export function createNumberReader(format: string, from1904: boolean): NumberReader {
  if (/^(general|@|)$/i.test(format)) return (value) => readWhole(value, format || GENERAL);
  const read = isDateFormat(format)
    ? createDateReader(format, from1904)
    : createAmountReader(format);
  const remembered = new Map<number, ReadNumber>();
  return (value) => {
    const result = remembered.get(value) ?? read(value);
    if (remembered.size < MAX_REMEMBERED) remembered.set(value, result);
    return result;
  };
}
