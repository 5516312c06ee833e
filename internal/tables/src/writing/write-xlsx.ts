import { textOf, type Cell } from '../cell.js';
import { MAX_ROWS, tooLarge } from '../limits.js';
import { TableError } from '../table-error.js';
import type { Rows } from '../types.js';

const MAX_CELL_LENGTH = 32_767;
const TEXT_FORMAT = '@';

/** Columns are made wide enough for their first rows, within these bounds in characters. */
const WIDTH = { sampleRows: 200, min: 8, max: 50 };

function measureColumn(column: number, rows: Rows): number {
  const longest = Math.max(...rows.map((cells) => textOf(cells[column]).length));
  return Math.min(Math.max(longest + 2, WIDTH.min), WIDTH.max);
}

function toValues(cells: readonly Cell[], row: number): (string | null)[] {
  return cells.map(textOf).map((cell, index) => {
    if (cell.length > MAX_CELL_LENGTH) {
      throw new TableError({ code: 'long-cell', row, column: index + 1, length: MAX_CELL_LENGTH });
    }
    // In a workbook, `_x0041_` stands for "A" unless its own underscore is written that way.
    // A control character is written that way too, and so starts with an underscore.
    return cell === '' ? null : cell.replace(/_(?=x[\da-f]{4}[_\p{C}])/giu, '_x005F_');
  });
}

/**
 * Writes a workbook of one sheet. Every cell is text, so none is altered and none is a formula.
 *
 * @throws A `TableError` if there are more rows, or a cell is longer, than a sheet can hold.
 */
export async function writeXlsx(
  header: readonly Cell[],
  rows: Rows,
): Promise<Uint8Array<ArrayBuffer>> {
  if (rows.length > MAX_ROWS) throw tooLarge();
  const { writeXlsxStream } = await import('../xlsx/library-writer.js');
  const sample = [header, ...rows.slice(0, WIDTH.sampleRows)];
  const values = [header, ...rows].map((cells, index) => toValues(cells, index + 1));
  const stream = writeXlsxStream(values, {
    name: 'Sheet1',
    columns: header.map((_, at) => ({ width: measureColumn(at, sample), numFmt: TEXT_FORMAT })),
    freezePane: { rows: 1 },
  });
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
