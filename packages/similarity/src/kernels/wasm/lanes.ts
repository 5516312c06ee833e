// Drives assembly/lanes: many rows of a matrix at once, one in each SIMD lane, against each column
// in turn. The module turns a distance into a score by looking it up in a table.
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { code } from '../../generated/lanes.js';
import { instantiate, reserve, type Instance } from './module.js';
import type { Recurrence } from './recurrence.js';

interface LanesModule extends Record<'SYMBOLS' | 'LENGTHS' | 'OUTPUT', { value: number }> {
  freeStart(): number;
  attach(texts: number, scoreTable: number, slots: number, masks: number, blank: number): void;
  loadPatterns(count: number, laneBytes: number, words: number): void;
  unloadPatterns(): void;
  scoreTexts(
    recurrence: number,
    first: number,
    count: number,
    shortest: number,
    longest: number,
  ): void;
}

/** Texts of one length, whose symbols lie end to end, and the row or column of each. */
export interface TextGroup {
  readonly length: number;
  readonly ids: Int32Array;
  readonly symbols: Int32Array;
}

export interface LanesJob {
  readonly recurrence: Recurrence;
  /** Both are sorted by length. No row is longer than LANES_MAX_LENGTH. */
  readonly rows: readonly TextGroup[];
  readonly columns: readonly TextGroup[];
  readonly symbolCount: number;
  /** The scores of pairs by their greatest distance: first the score at that distance, then lower. */
  readonly scoreTable: ReadonlyMap<number, Float32Array>;
  /** The lengths of column that can pass the cut-off with a row of this length. */
  readonly columnLengthsFor: (rowLength: number) => { shortest: number; longest: number };
  readonly scores: Float32Array;
  readonly width: number;
  /** The score of a column that is missing, or of another length. */
  readonly blank: number;
}

export const LANES_MAX_LENGTH = 512;

// The room that the module has: eight vectors of patterns, and a row of output for each pattern.
const BYTES_OF_LANES = 128;
const OUTPUT_COLUMNS = 512;
const OUTPUT_STRIDE = OUTPUT_COLUMNS + 16;

/** An instance that has grown past this is dropped after its job. */
const KEPT_BYTES = 4_194_304;

const SCRATCH = /* @__PURE__ */ createScratch(() => instantiate<LanesModule>(code));

function laneBytesFor(length: number): number {
  if (length <= 8) return 1;
  if (length <= 16) return 2;
  return length <= 32 ? 4 : 8;
}

function wordsFor(length: number): number {
  return Math.max(1, Math.ceil(length / 64));
}

/** Writes what all rows share, and gives the bytes in use, or 0 if the memory cannot hold it. */
function loadColumns(module: Instance<LanesModule>, job: LanesJob): number {
  const { rows, columns, symbolCount, scoreTable, width } = job;
  const longestRow = rows[rows.length - 1].length;
  const longestColumn = columns[columns.length - 1].length;
  // These places count 32-bit words.
  const textsAt = module.freeStart() / 4;
  const tableAt = textsAt + 2 * width;
  const slotsAt = tableAt + longestRow + longestColumn + 1;
  let next = slotsAt + symbolCount;
  let masksAt = next;
  for (const { symbols } of columns) masksAt += symbols.length;
  for (const line of scoreTable.values()) masksAt += line.length;
  masksAt = 16 * Math.ceil(masksAt / 16);
  // A bit of the lanes stands for one symbol of a row, so no more symbols than bits need a mask.
  const maskBytes = BYTES_OF_LANES * wordsFor(longestRow);
  const bytes = 4 * masksAt + maskBytes * (Math.min(symbolCount, 8 * maskBytes) + 1);
  if (bytes >= 2 ** 31 || !reserve(module, bytes)) return 0;

  const integers = new Int32Array(module.memory.buffer);
  const floats = new Float32Array(module.memory.buffer);
  integers.fill(-1, textsAt, tableAt).fill(0, slotsAt, next);
  for (const { length, ids, symbols } of columns) {
    integers.set(symbols, next);
    for (let position = 0; position < ids.length; position++, next += length) {
      integers[textsAt + 2 * ids[position]] = 4 * next;
      integers[textsAt + 2 * ids[position] + 1] = length;
    }
  }
  for (const [greatest, line] of scoreTable) {
    integers[tableAt + greatest] = 4 * next;
    floats.set(line, next);
    next += line.length;
  }
  module.attach(4 * textsAt, 4 * tableAt, 4 * slotsAt, 4 * masksAt, job.blank);
  return bytes;
}

/** Loads rows into the lanes until they are full, or until the next row needs wider ones. */
function scoreRows(module: Instance<LanesModule>, job: LanesJob): void {
  const { scores, width } = job;
  const integers = new Int32Array(module.memory.buffer);
  const output = new Float32Array(module.memory.buffer, module.OUTPUT.value);
  const symbolsAt = module.SYMBOLS.value / 4;
  const lengthsAt = module.LENGTHS.value / 4;
  const loaded: number[] = [];
  let symbolsEnd = symbolsAt;
  let laneBytes = 1;
  let words = 1;
  let shortest = Infinity;
  let longest = -1;

  function scoreLoaded(): void {
    module.loadPatterns(loaded.length, laneBytes, words);
    for (let first = 0; first < width; first += OUTPUT_COLUMNS) {
      const count = Math.min(OUTPUT_COLUMNS, width - first);
      module.scoreTexts(job.recurrence, first, count, shortest, longest);
      loaded.forEach((row, lane) => {
        const start = lane * OUTPUT_STRIDE;
        scores.set(output.subarray(start, start + count), row * width + first);
      });
    }
    module.unloadPatterns();
    loaded.length = 0;
    symbolsEnd = symbolsAt;
    shortest = Infinity;
    longest = -1;
  }

  for (const { length, ids, symbols } of job.rows) {
    const range = job.columnLengthsFor(length);
    if (range.shortest > range.longest) continue;
    const fitsLanes = laneBytesFor(length) === laneBytes && wordsFor(length) === words;
    if (!fitsLanes && loaded.length > 0) scoreLoaded();
    laneBytes = laneBytesFor(length);
    words = wordsFor(length);
    for (let position = 0, next = 0; position < ids.length; position++) {
      for (let row = 0; row < length; row++) integers[symbolsEnd++] = symbols[next++];
      integers[lengthsAt + loaded.length] = length;
      loaded.push(ids[position]);
      shortest = Math.min(shortest, range.shortest);
      longest = Math.max(longest, range.longest);
      if (loaded.length * laneBytes === BYTES_OF_LANES) scoreLoaded();
    }
  }
  if (loaded.length > 0) scoreLoaded();
}

/** Fills in the job's rows of the matrix, and tells whether it could. */
export function scoreInLanes(job: LanesJob): boolean {
  const module = borrow(SCRATCH);
  const bytes = module ? loadColumns(module, job) : 0;
  if (!module || bytes === 0) return false;
  scoreRows(module, job);
  if (bytes <= KEPT_BYTES) giveBack(SCRATCH, module);
  return true;
}
