import { GENERAL, textOf, type Cell } from '../cell.js';
import { isFilled } from '../layout/cells.js';
import { createTextCounter, refuseLargeSheet } from '../limits.js';
import { countNotice, type Notice } from '../notices.js';
import type { NumberedRow } from '../types.js';
import { damaged, type Part } from './archive.js';
import {
  createNumberReader,
  SECONDS_A_DAY,
  showGeneral,
  type NumberReader,
} from './number-formats.js';
import type { Workbook } from './workbook.js';
import { createTextReader, isTrue, readXml, type Attributes } from './xml.js';

export interface SheetRow extends NumberedRow {
  typed: Cell[];
}

export interface Sheet {
  /** Those that hold anything, without the blank columns on either side of the table. */
  rows: SheetRow[];
  hiddenRows: Set<number>;
  /** The first row of each merged range. */
  mergedRows: number[];
  notices: Notice[];
}

/** The serial number of 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** `A7` is 0, and `AB7` is 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference[at] > '9'; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** A few programs write a date, a time or both in ISO 8601, and not as a number of days. */
function toSerial(iso: string): number {
  const dated = /^T?\d\d:/.test(iso) ? `1899-12-30T${iso.replace('T', '')}` : iso;
  const zoned = dated.includes('T') ? dated.replace(/(Z|[+-]\d\d:\d\d)?$/, 'Z') : dated;
  return Date.parse(zoned) / 1000 / SECONDS_A_DAY + UNIX_EPOCH;
}

function createCellReader(
  { strings, formats, from1904 }: Workbook,
  onRounded: () => void,
): (text: string, attributes: Attributes) => Cell {
  const readers = new Map<string, NumberReader>();
  function readNumber(value: number, format: string, is1904: boolean): Cell {
    const key = is1904 ? `1904 ${format}` : format;
    const read = readers.get(key) ?? createNumberReader(format, is1904);
    readers.set(key, read);
    const { cell, isRounded } = read(value);
    if (isRounded) onRounded();
    return cell;
  }
  return (text, { t: type = 'n', s: style = '0' }) => {
    if (type === 's') {
      if (!(Number(text) in strings)) throw damaged();
      return strings[Number(text)];
    }
    if (type === 'b') {
      const value = isTrue(text.trim());
      return { text: value ? 'TRUE' : 'FALSE', value, format: GENERAL };
    }
    if (type !== 'n' && type !== 'd') return text;
    const value = type === 'd' ? toSerial(text.trim()) : Number(text);
    // An identifier may have been written with more digits than a number holds.
    const losesDigits =
      !Number.isSafeInteger(value) && /^-?\d+$/.test(text) && showGeneral(value) !== text;
    if (!Number.isFinite(value) || !isFilled(text) || losesDigits) return text;
    const format = formats.at(Number(style)) ?? GENERAL;
    if (type === 'n') return readNumber(value, format, from1904);
    return readNumber(value, format === GENERAL ? 'yyyy-mm-dd' : format, false);
  };
}

/** Reads a sheet, or at least its first `enoughRows`. Only cells with values take time or memory. */
export function readSheet(workbook: Workbook, part: Part, enoughRows = Infinity): Sheet {
  const sheet: Omit<Sheet, 'rows'> = { hiddenRows: new Set(), mergedRows: [], notices: [] };
  const filledRows = new Map<number, Cell[]>();
  const span = { first: Infinity, last: 0 };
  const content = createTextReader();
  const countText = createTextCounter();
  const readCell = createCellReader(workbook, () =>
    countNotice(sheet.notices, 'rounded-numbers', number),
  );
  let number = 0;
  let row: Cell[] = [];
  let column = -1;
  let attributes: Attributes = {};
  let formula: string | undefined;
  let isInFormula = false;

  function closeCell(): void {
    const text = content.take();
    // A formula whose result is a text may well have an empty one.
    const isUncalculated = formula !== undefined && text === '' && attributes.t !== 'str';
    if (isUncalculated) countNotice(sheet.notices, 'uncalculated-formulas', number);
    else if (text === '') return;
    row[column] = isUncalculated ? `=${formula ?? ''}` : readCell(text, attributes);
    const shown = textOf(row[column]);
    countText(shown, number);
    if (!isFilled(shown)) return;
    filledRows.set(number, row);
    span.first = Math.min(span.first, column);
    span.last = Math.max(span.last, column);
    refuseLargeSheet(filledRows.size, span.last - span.first + 1);
  }

  readXml(part, {
    open(name, getAttributes) {
      if (name === 'c') {
        attributes = getAttributes();
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        formula = undefined;
        content.take();
      } else if (name === 'row') {
        const { r, hidden } = getAttributes();
        number = Number(r) || number + 1;
        row = filledRows.get(number) ?? [];
        column = -1;
        if (isTrue(hidden)) sheet.hiddenRows.add(number);
      } else if (name === 'f') {
        formula = '';
        isInFormula = true;
      } else if (name === 'mergeCell') {
        sheet.mergedRows.push(Number(/\d+/.exec(getAttributes().ref ?? '')?.[0]));
      } else {
        content.open(name, getAttributes);
      }
    },
    text(text) {
      if (isInFormula) formula = `${formula ?? ''}${text}`;
      else content.text(text);
    },
    close(name) {
      isInFormula = false;
      if (name === 'c') closeCell();
      else content.close(name);
    },
    hasEnough: () => filledRows.size > enoughRows,
  });

  const rows = Array.from(filledRows, ([at, sparse]): SheetRow => {
    const typed = Array.from(sparse.slice(span.first, span.last + 1), (cell?: Cell) => cell ?? '');
    return { number: at, typed, cells: typed.map(textOf) };
  });
  return { ...sheet, rows: rows.sort((a, b) => a.number - b.number) };
}
