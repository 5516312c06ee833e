import { extentOf, fitCells } from '../layout/cells.js';
import { MAX_ROW_LENGTH, rowTooLong } from '../limits.js';
import { TableError } from '../table-error.js';
import type { Block } from './byte-blocks.js';
import { decode } from './decode.js';
import type { CsvStart } from './read-csv.js';
import { splitRows } from './split-rows.js';
import { dropEndMark } from './unwrap.js';

/** Yields the rows of the start of a file, and then those of each further block. */
export async function* continueCsv(
  { layout, format, notices, split: first }: CsvStart,
  blocks: AsyncIterable<Block>,
): AsyncGenerator<string[][], void> {
  const width = layout.header.length;
  let last = layout.body[layout.body.length - 1];
  let split = first;
  yield layout.body.map(({ cells }) => fitCells(cells, width));

  for await (const { bytes, isLast } of blocks) {
    const { text, mixed } = decode(bytes, format.encoding);
    if (mixed && !notices.some(({ code }) => code === 'mixed-encodings')) {
      notices.push({ code: 'mixed-encodings', doubt: true });
    }
    // A row that was broken may only have been cut short, so it is read again with what follows.
    const lines = (split.broken ?? '') + (isLast ? dropEndMark(text) : text);
    split = splitRows(lines, format, split.nextRow);
    if (split.broken !== undefined && isLast) {
      throw new TableError({ code: 'unclosed-quote', row: split.nextRow });
    }
    // A quote that stays open would fill memory.
    if ((split.broken?.length ?? 0) > MAX_ROW_LENGTH) throw rowTooLong(split.nextRow);
    const rows = split.rows.filter(layout.keeps);
    const long = rows.find((row) => extentOf(row) > width);
    if (long) throw new TableError({ code: 'long-row', row: long.number });
    last = rows.at(-1) ?? last;
    if (rows.length > 0) yield rows.map(({ cells }) => fitCells(cells, width));
  }
  layout.finish(last);
}
