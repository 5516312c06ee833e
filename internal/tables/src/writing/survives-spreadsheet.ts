import { holdsSign } from './formula-guard.js';

/** A leading apostrophe is hidden, spaces at either end may be trimmed, and controls are lost. */
const FRAGILE = /^['\s]|\s$|\p{Cc}/u;

const BOOLEAN = /^(true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|(on)?waar)$/i;
const ERROR_VALUE = /^#(n\/a|[a-z/0]+[!?])$/i;

/** All that a number, an amount of money, a date or a time is written with. */
const VALUE_CHARACTERS = /^[\p{L}\p{Nd}\p{Sc}\s.,:/'’%()+-]+$/u;

/** Exponents, parts of a time and currencies. */
const VALUE_WORD = /^(e|[tz]|[ap]m?|r|kr|fr|ft|kč|zł|lei|chf|eur|usd|gbp|[年月日時分秒])$/;

const MONTH_LOCALES = 'en de de-AT fr es it pt nl sv da nb fi pl cs hu ro tr ru'.split(' ');

let monthNames: string[] | undefined;

function listMonthNames(): string[] {
  return [undefined, ...MONTH_LOCALES].flatMap((language) =>
    (['long', 'short'] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(language, { month });
      return Array.from({ length: 12 }, (_, index) =>
        format.format(new Date(2001, index, 15)).toLowerCase(),
      );
    }),
  );
}

function isValueWord(word: string): boolean {
  if (VALUE_WORD.test(word)) return true;
  // Excel in German writes March as "Mrz", which is no prefix of its name.
  monthNames ??= [...listMonthNames(), 'mrz'];
  return word.length >= 3 && monthNames.some((name) => name.startsWith(word));
}

function looksLikeValue(text: string): boolean {
  if (!/\p{Nd}/u.test(text) || !VALUE_CHARACTERS.test(text)) return false;
  return (text.toLowerCase().match(/\p{L}+/gu) ?? []).every(isValueWord);
}

/**
 * Whether a spreadsheet that opens a CSV file leaves this cell as the same text, rather than run it
 * or turn it into a number, a date or the like. In doubt, the answer is no.
 */
export function survivesSpreadsheet(text: string): boolean {
  if (holdsSign(text) || looksLikeValue(text)) return false;
  return ![FRAGILE, BOOLEAN, ERROR_VALUE].some((pattern) => pattern.test(text));
}
