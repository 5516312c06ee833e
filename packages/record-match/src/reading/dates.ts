import { fold } from '@stringent/similarity';
import { memoize } from '../base/table.js';

/** A year of two digits stays under 100, and a birthday such as `--06-21` has no year. */
export interface CalendarDate {
  readonly year: number | undefined;
  readonly month: number;
  readonly day: number;
}

/** How each month's name starts in English, German, the Romance languages, Dutch, Polish, Turkish and Russian. */
const MONTHS = [
  /^(?:jan|ene|gen|sty|oca|янв)/,
  /^(?:fe[bv]|lut|sub|фев)/,
  /^(?:ma+r|mrz|mrt|maer|мар)/,
  /^(?:a[pbv]r|kwi|nis|апр)/,
  /^(?:ma[yijg]|mei|ма[ийя])/,
  /^(?:jun|juin|giu|cze|haz|июн)/,
  /^(?:jul|juil|lug|lip|tem|июл)/,
  /^(?:aug|ag[ou]|aou|sie|авг)/,
  /^(?:se[pt]|wrz|eyl|сен)/,
  /^(?:o[cktu]t|paz|eki|окт)/,
  /^(?:nov|lis|kas|ноя)/,
  /^(?:de[cz]|dic|gru|ara|дек)/,
];

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |^\p{L}+\.?, (?=\d)/iu;
const TIME = /(?:T|,? +(?:at )?)\d\d?:\d\d.*$/;
/** Ordinal endings, and the words that some languages put between and after the parts. */
const FILLER = /(?<=\d)(?:st|nd|rd|th|er)\b| (?:de|of)(?= )|[日일]$| ?[гr]\.?$/g;
const SEPARATOR = /[-/., 年月년월]+|(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/u;
const COMPACT = /^(1[89]\d\d|20\d\d|9999)(\d\d)(\d\d)$/;

/** Where databases and spreadsheets start or end their calendars. */
const PLACEHOLDER = /^(?:(?:1753|1800|1900)-1-1|1899-12-3[01]|(?:2099|2999|4712)-12-31|9999-.*)$/;

/** A cell's dates: one, or two if it can be read with the day first and with the month first. */
function readingsOf(cell: string): CalendarDate[] {
  if (cell.length > 60 || !/\d/.test(cell)) return [];
  const text = cell.replace(WEEKDAY, '').replace(TIME, '').replace(FILLER, '');
  const parts = COMPACT.exec(text)?.slice(1) ?? text.split(SEPARATOR).filter(Boolean);
  const [first, second, third] = parts;
  if (parts.length === 2) {
    if (text.startsWith('--')) return dateOf(undefined, first, second);
    if (/^\d.*\d$/.test(text)) return [];
    return [...dateOf(undefined, second, first), ...dateOf(undefined, first, second)];
  }
  if (parts.length !== 3) return [];
  if (/^\d{4}$/.test(first) || Number(first) > 31) return dateOf(first, second, third);
  return [...dateOf(third, second, first), ...dateOf(third, first, second)];
}

function dateOf(year: string | undefined, month: string, day: string): CalendarDate[] {
  if (!/^\d\d?$/.test(day) || !/^(?:\d\d){1,2}$/.test(year ?? '00')) return [];
  const name = /^\d\d?$/.test(month) ? undefined : fold(month);
  const date = {
    year: year === undefined ? undefined : Number(year),
    month: name === undefined ? Number(month) : MONTHS.findIndex((start) => start.test(name)) + 1,
    day: Number(day),
  };
  return date.month >= 1 && date.month <= 12 && date.day >= 1 && date.day <= 31 ? [date] : [];
}

export function isDate(cell: string): boolean {
  return readingsOf(cell).length > 0;
}

/** The same for two spellings of a date, even if one leaves out the century. */
export function dateKey({ year, month, day }: CalendarDate): number {
  return (year === undefined ? 100 : year % 100) * 10_000 + month * 100 + day;
}

/**
 * Reads dates in any spelling, from columns that say the same thing. A cell that is no date, or a
 * placeholder such as 1900-01-01, gives `undefined`. Whether 03/04/1990 is in March is decided by the
 * dates of its column that can be read in only one way, and else by those of the other columns.
 */
export function readDates(columns: readonly (readonly string[])[]): (CalendarDate | undefined)[][] {
  const read = memoize((cell) =>
    readingsOf(cell).filter(
      ({ year, month, day }) =>
        !cell.includes('0001') && !PLACEHOLDER.test(`${year ?? ''}-${month}-${day}`),
    ),
  );
  const readings = columns.map((cells) => cells.map(read));
  const plain = new Set(
    readings.flat().flatMap((all) => (all.length === 1 ? dateKey(all[0]) : [])),
  );
  return readings.map((column, index) => {
    let [ownLead, otherLead] = [0, 0];
    column.forEach((all, row) => {
      if (all.length === 2) {
        otherLead += Number(plain.has(dateKey(all[0]))) - Number(plain.has(dateKey(all[1])));
      } else if (all.length === 1 && /^\d\d?\W+\d/.test(columns[index][row])) {
        ownLead += parseInt(columns[index][row], 10) === all[0].day ? 1 : -1;
      }
    });
    const isDayFirst = (ownLead || otherLead) >= 0;
    return column.map((all) => all.at(isDayFirst ? 0 : -1));
  });
}
