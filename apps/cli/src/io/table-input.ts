import {
  readTable,
  streamTable,
  TableError,
  type FileFormat,
  type Reading,
  type ReadOptions,
  type Refusal,
  type TableStream,
} from '@stringent/tables';
import { hasColumns } from './columns.js';
import { about } from './errors.js';
import { nameOf, readBytes } from './input.js';

export const SIZE_ADVICE =
  'Split the rows by a column that must agree, such as the country, or use link, whose left CSV file may be of any size, with link --queue for many machines.';

const ADVICE: Partial<Record<Refusal['code'], string>> = {
  'other-format': 'Save it as CSV or xlsx.',
  'not-text': 'Save it as CSV or xlsx, or give --encoding.',
  'wrong-encoding': 'Give its real encoding with --encoding.',
  'unclosed-quote': 'Close or remove the quote.',
  'empty-header-row': 'Give another --header-row.',
  'header-only': 'If that row is data, give --header-row 0.',
  'long-row': 'Put quotes around any cell that holds the separator.',
  'long-cell': 'Shorten it, or write a .csv file.',
  'too-large': SIZE_ADVICE,
};

/** Only the header of an earlier result holds this. */
const OUR_HEADINGS = ['duplicate_group'];

function aboutTable(path: string, error: unknown): Error {
  const advice = error instanceof TableError ? ADVICE[error.cause.code] : undefined;
  return about(nameOf(path), advice ? `${(error as Error).message} ${advice}` : error);
}

/**
 * The reader has to guess which row is the header, but the user has named some of its columns. So a
 * guess that lacks them gives way to the first row, if that has them.
 */
async function readNaming<Result extends { format: FileFormat }>(
  read: (chosen: ReadOptions) => Promise<Result>,
  headerOf: (result: Result) => string[],
  chosen: ReadOptions,
  columns: readonly string[],
): Promise<Result> {
  const guessed = await read(chosen);
  const isSettled = chosen.headerRow !== undefined || guessed.format.headerRow === 1;
  if (isSettled || hasColumns(headerOf(guessed), columns)) return guessed;
  const fromTop = await read({ ...chosen, headerRow: 1 }).catch(() => undefined);
  return fromTop && hasColumns(headerOf(fromTop), columns) ? fromTop : guessed;
}

export async function readWholeTable(
  path: string,
  chosen: ReadOptions,
  columns: readonly string[],
): Promise<Reading> {
  const bytes = await readBytes(path);
  try {
    const read = (format: ReadOptions): Promise<Reading> =>
      readTable(bytes, { ...format, headings: OUR_HEADINGS });
    return await readNaming(read, ({ table }) => table.header, chosen, columns);
  } catch (error) {
    throw aboutTable(path, error);
  }
}

/** Lets a stream be read from its start again, until `commit` says which reading goes on. */
function rewindable(chunks: AsyncIterable<Uint8Array>): {
  fromStart: () => AsyncGenerator<Uint8Array>;
  commit: () => void;
} {
  const source = chunks[Symbol.asyncIterator]();
  const kept: Uint8Array[] = [];
  let isKeeping = true;
  return {
    async *fromStart() {
      for (let place = 0; ; place++) {
        if (place < kept.length) {
          yield kept[place];
          continue;
        }
        const next = await source.next();
        if (next.done) return;
        if (isKeeping) kept.push(next.value);
        yield next.value;
      }
    },
    commit() {
      isKeeping = false;
    },
  };
}

export async function openTableStream(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  chosen: ReadOptions,
  columns: readonly string[],
): Promise<TableStream> {
  const refuse = (error: unknown): never => {
    throw aboutTable(path, error);
  };
  const { fromStart, commit } = rewindable(chunks);
  const read = (format: ReadOptions): Promise<TableStream> =>
    streamTable(fromStart(), { ...format, headings: OUR_HEADINGS });
  const stream = await readNaming(read, ({ header }) => header, chosen, columns).catch(refuse);
  commit();
  async function* batches(): AsyncGenerator<string[][]> {
    try {
      yield* stream.batches;
    } catch (error) {
      refuse(error);
    }
  }
  return { ...stream, batches: batches() };
}
