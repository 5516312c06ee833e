import type { Cell } from './cell.js';
import { joinBytes, readBlocks, type Block } from './csv/byte-blocks.js';
import { readCsv, startCsv } from './csv/read-csv.js';
import { continueCsv } from './csv/stream-csv.js';
import type { Notice } from './notices.js';
import { isZip } from './other-formats.js';
import type { FileFormat, Reading, ReadOptions } from './types.js';

/** The format of a stream is guessed from its first block. */
const BLOCK_SIZE = 2 ** 20;

export interface TableStream {
  header: string[];
  format: FileFormat;
  /** Those of the first rows at once, and all of them when `batches` has ended. */
  notices: readonly Notice[];
  /** Each row is as long as the header. They can be read once. */
  batches: AsyncIterable<string[][]> | Iterable<string[][]>;
  /** Of a workbook, as in a `Table`. */
  typedRows?: Cell[][] | undefined;
}

/**
 * Reads a CSV, TSV or xlsx file, guessing whatever part of its format is not given.
 *
 * @throws A `TableError` if the file cannot be read.
 */
export async function readTable(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  if (!isZip(bytes)) return readCsv(bytes, options);
  const { readXlsx } = await import('./xlsx/read-xlsx.js');
  return readXlsx(bytes, options);
}

/**
 * Reads a CSV or TSV file of any length, holding only a block of it at a time. A workbook is read
 * whole, and comes as one batch.
 *
 * @throws A `TableError`, here or from `batches`, if the file cannot be read.
 */
export async function streamTable(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: ReadOptions = {},
  blockSize = BLOCK_SIZE,
): Promise<TableStream> {
  const blocks = readBlocks(chunks, blockSize);
  const first = (await blocks.next()).value as Block;
  try {
    if (!first.isLast && !isZip(first.bytes)) {
      const start = startCsv(first.bytes, options, false);
      const { layout, format, notices } = start;
      return { header: layout.header, format, notices, batches: continueCsv(start, blocks) };
    }
    const parts = [first.bytes];
    for await (const { bytes } of blocks) parts.push(bytes);
    const { table, format, notices } = await readTable(joinBytes(parts), options);
    const { header, rows, typedRows } = table;
    return { header, format, notices, batches: [rows], typedRows };
  } catch (error) {
    await blocks.return();
    throw error;
  }
}
