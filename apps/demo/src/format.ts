import {
  createFormatter,
  createPatternFormatter,
  localeSymbols,
  type Symbols,
} from '@stringent/double-format';
import { cldrSymbols } from '@stringent/double-format/locales';
import { attempt } from './attempt.js';

/**
 * How the visitor writes numbers. A browser may have no data for its own language, as Chromium has
 * none for Icelandic, and under a POSIX locale it reports a tag that is not valid.
 */
export const symbols: Symbols =
  attempt(() => localeSymbols(navigator.language)).value ??
  attempt(() => cldrSymbols(navigator.language)).value ??
  cldrSymbols('en');

export const usesDecimalComma = symbols.decimalSeparator === ',';

export const formatCount = createFormatter({
  notation: 'plain',
  groupThousands: true,
  includeFractionPlaceholder: false,
  symbols,
});

export const formatScore = createPatternFormatter('0.00', { symbols });

export const formatPercent = createPatternFormatter('0%', { symbols });

/** Rounds down, so that it never claims more than there is. */
const formatTenths = createPatternFormatter('#,##0.0', { symbols, roundingMode: 'floor' });

export function formatBits(bits: number): string {
  return `${formatTenths(bits)} bits`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return `under ${formatCount(1)}\u00a0ms`;
  if (milliseconds < 1000) return `${formatCount(Math.floor(milliseconds))}\u00a0ms`;
  return `${formatTenths(milliseconds / 1000)}\u00a0s`;
}

/** A count with its noun: "1 row", "1,200 rows". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

const listFormat = new Intl.ListFormat('en-GB');

/** "a, b and c", with a count in place of any items after the first few. */
export function listed(items: readonly (string | number)[], most = 4): string {
  const shown = items.length > most + 1 ? items.slice(0, most) : items;
  const rest = shown === items ? [] : [`${formatCount(items.length - most)} more`];
  return listFormat.format([...shown.map(String), ...rest]);
}

/** The start of a text that may be too long to show. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
}
