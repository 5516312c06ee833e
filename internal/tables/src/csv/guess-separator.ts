import { isPlainColumnName } from '../layout/heading-words.js';
import { hasHeading, isFilled } from '../layout/cells.js';
import { isPlainHeader } from '../layout/weigh-row.js';
import type { Dialect, Quoting, Separator } from './dialect.js';
import type { NumberedRow } from '../types.js';
import { splitRows } from './split-rows.js';

/** On a tie the earlier wins, as it is the less likely to be part of a cell. */
const CANDIDATES = ['\t', ';', ',', '|'] as const;

const SAMPLE_LENGTH = 65_536;
const MAX_BROKEN_ROWS = 10;

export interface SeparatorGuess {
  separator: Separator;
  /** Another separator that fits the file too. */
  rival?: Separator | undefined;
}

interface Fit {
  separator: Separator;
  rows: NumberedRow[];
  /** Whether it splits some row into column names. */
  named: boolean;
  /** The share of rows that it splits at all. */
  reach: number;
  /** The share of rows that it splits into the commonest number of cells. */
  evenness: number;
  /** That commonest number. */
  width: number;
  /** Whether a space nearly always follows it, as one follows the comma of "Lee, Ann". */
  spaced: boolean;
}

/** Whether the separator fell between brackets, as the comma of "Name (Last, First)" does. */
function splitsBrackets({ cells }: NumberedRow): boolean {
  return cells.some((cell) => cell.includes('(') && !cell.includes(')'));
}

/** Whether a cell is itself a run of headings, as the start of `id,name,phone;fax` is. */
function holdsHeadings({ cells }: NumberedRow): boolean {
  return cells.some((cell) => /([,;\t|])(?! ).*\1(?! )/.test(cell.replace(/\(.*\)/, '')));
}

/** Skips each line with a broken quote, which is what a wrong separator makes of a right quote. */
function sampleRows(sample: string, separator: Separator, quoting: Quoting): NumberedRow[] {
  const rows: NumberedRow[] = [];
  let text = sample;
  for (let count = 0; count < MAX_BROKEN_ROWS && text !== ''; count++) {
    const split = splitRows(text, { separator, quoting, spaced: false });
    const [line] = /^[^\r\n]*/.exec(split.broken ?? '') ?? [''];
    rows.push(...split.rows, ...(line ? [{ number: split.nextRow, cells: [line] }] : []));
    text = split.broken?.slice(line.length) ?? '';
  }
  return rows;
}

function measureFit(sample: string, separator: Separator, quoting: Quoting): Fit {
  const rows = sampleRows(sample, separator, quoting);
  const divided = rows.filter(({ cells }) => cells.length > 1);
  const rowsByWidth = new Map<number, number>();
  for (const { cells } of divided) {
    rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
  }
  const [width, count] = [...rowsByWidth].sort((a, b) => b[1] - a[1]).at(0) ?? [1, 0];
  return {
    separator,
    rows,
    named: divided.some((row) => isPlainHeader(row) && !splitsBrackets(row) && !holdsHeadings(row)),
    reach: divided.length / rows.length,
    evenness: count / rows.length,
    width,
    spaced: guessSpaced(sample, separator),
  };
}

function isSurnameFirst({ cells }: NumberedRow): boolean {
  return cells.length === 2 && cells[1].startsWith(' ') && !/[\d@]/.test(cells.join());
}

/**
 * Rows of "Lovelace, Ada" are one column, unless a header names two. A spreadsheet does not quote
 * them when it copies cells, nor where it separates with semicolons.
 */
function isOneColumn({ rows, named, separator }: Fit): boolean {
  if (separator !== ',' || named) return false;
  const divided = rows.filter(({ cells }) => cells.length > 1);
  const above = rows.slice(0, rows.indexOf(divided[0]));
  return (
    above.some(({ cells }) => isPlainColumnName(cells[0])) ||
    divided.filter(isSurnameFirst).length * 2 > divided.length
  );
}

/** Whether `fit` only finds the punctuation inside the cells that `other` divides. */
function isPunctuation(fit: Fit, other: Fit): boolean {
  if (other.spaced || other.reach < fit.reach - 0.1) return false;
  return (
    fit.spaced && other.width >= fit.width && (other.named || !fit.named || other.width > fit.width)
  );
}

/** Papa Parse's own guess reads ten rows, so a title or decimal commas mislead it. */
export function guessSeparator(text: string, quoting: Quoting): SeparatorGuess {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const possible = CANDIDATES.map((separator) => measureFit(sample, separator, quoting)).filter(
    ({ named, reach }) => named || reach > 0.5,
  );
  const isDemoted = (fit: Fit): boolean => possible.some((other) => isPunctuation(fit, other));
  const fits = possible.sort(
    (a, b) =>
      Number(isDemoted(a)) - Number(isDemoted(b)) ||
      Number(b.named) - Number(a.named) ||
      b.evenness - a.evenness ||
      // Bars also part the values within a cell, so they win a tie only by making more columns.
      (a.separator === '|' || b.separator === '|' ? b.width - a.width : 0),
  );
  if (fits.length === 0) return { separator: 'none' };

  const best = fits[0];
  const next = fits.at(1);
  if (isOneColumn(best)) return { separator: 'none', rival: best.separator };
  const tied =
    next?.named === best.named &&
    next.evenness === best.evenness &&
    (!isDemoted(next) || next.width >= best.width);
  return { separator: best.separator, rival: tied ? next.separator : undefined };
}

/** The dialect of a file that the caller wrote, whose cells must not sway the guess. */
export function findOwnDialect(text: string, headings: readonly string[]): Dialect | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return CANDIDATES.map((separator): Dialect => ({
    separator,
    quoting: 'double',
    spaced: false,
  })).find((dialect) => {
    const cells = splitRows(sample, dialect).rows.at(0)?.cells ?? [];
    return cells.length > 1 && !cells[1].startsWith(' ') && hasHeading(cells, headings);
  });
}

/** Whether the file's writer put a space after each separator, as in `Ada, Lovelace, 1815`. */
export function guessSpaced(text: string, separator: Separator): boolean {
  if (separator === 'none') return false;
  // A quoted cell says nothing either way, as its spaces are inside or outside by the writer's whim.
  const unquoted = text.slice(0, SAMPLE_LENGTH).replace(/(?<! ) *"[^"]*"/g, '');
  const cells = unquoted
    .split(/[\r\n]/)
    .flatMap((line) => line.split(separator).slice(1))
    .filter(isFilled);
  return cells.filter((cell) => cell.startsWith(' ')).length > cells.length * 0.8;
}
