import type { Cell } from '../cell.js';
import type { Rows } from '../types.js';

/**
 * Writes a workbook of one sheet. A string stays text, so none is altered and none is a formula.
 *
 * @throws A `TableError` if the result would be more than a spreadsheet or `readTable` can open.
 */
export async function writeXlsx(
  header: readonly Cell[],
  rows: Rows,
): Promise<Uint8Array<ArrayBuffer>> {
  const { writeWorkbook } = await import('../xlsx/write-workbook.js');
  return writeWorkbook([header, ...rows]);
}
