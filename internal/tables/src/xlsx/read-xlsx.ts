import { countFilled, fitCells } from '../layout/cells.js';
import { finishTable, layOut } from '../layout/lay-out.js';
import { countNotice } from '../notices.js';
import { TableError } from '../table-error.js';
import type { Reading, ReadOptions, XlsxFormat } from '../types.js';
import { damaged } from './archive.js';
import { readSheet, type Sheet } from './read-sheet.js';
import { openWorkbook, type Workbook } from './workbook.js';

/** How many rows of each sheet are read to tell which one holds the list. */
const GLANCE_ROWS = 50;

/** The sheets that have rows, and the first of them that looks like a list and not a cover note. */
function rankSheets(workbook: Workbook): { names: string[]; best: string | undefined } {
  const filled = workbook.sheets.flatMap(({ name, isHidden, part }) => {
    const fills = readSheet(workbook, part, GLANCE_ROWS).rows.map(countFilled);
    return fills.length > 0 ? [{ name, isHidden, fills }] : [];
  });
  const visible = filled.filter(({ isHidden }) => !isHidden);
  const best =
    visible.find(({ fills }) => fills.filter((fill) => fill > 1).length > 1) ??
    visible.find(({ fills }) => fills.length > 1) ??
    filled.at(0);
  return { names: filled.map(({ name }) => name), best: best?.name };
}

function openSheet(bytes: Uint8Array, chosen?: string): Sheet & { name: string; names: string[] } {
  try {
    const workbook = openWorkbook(bytes);
    const { names, best } = rankSheets(workbook);
    const name = chosen ?? best;
    if (name === undefined) throw new TableError({ code: 'empty' });
    const part = workbook.sheets.find((sheet) => sheet.name === name)?.part;
    if (!part) throw new TableError({ code: 'unknown-sheet', sheet: name, sheets: names });
    return { ...readSheet(workbook, part), name, names };
  } catch (error) {
    // Whatever is wrong with the archive or its XML, the user can do only one thing about it.
    throw error instanceof TableError ? error : damaged();
  }
}

/** Reads one sheet of a workbook. */
export function readXlsx(bytes: Uint8Array, options: ReadOptions): Reading<XlsxFormat> {
  const { name, names, rows, hiddenRows, mergedRows, notices } = openSheet(bytes, options.sheet);
  const others = names.filter((other) => other !== name);
  if (others.length > 0 && options.sheet === undefined) {
    notices.unshift({ code: 'other-sheets', sheet: name, others, doubt: true });
  }
  const layout = layOut(rows, options, undefined, notices);
  const { headerRow, header, body } = layout;
  for (const { number } of body) {
    if (hiddenRows.has(number)) countNotice(notices, 'hidden-rows', number);
  }
  for (const number of mergedRows) {
    if (number > headerRow) countNotice(notices, 'merged-cells', number);
  }
  const typedRows = body.map(({ typed }) => fitCells(typed, header.length));
  const format: XlsxFormat = { kind: 'xlsx', sheet: name, sheets: names, headerRow };
  return { table: { ...finishTable(layout), typedRows }, format, notices };
}
