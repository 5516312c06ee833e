import { readTable, TableError, type Table } from '@stringent/tables';
import { comparable } from './headings.js';

/** A table as it was read. Without `rowNumbers`, its header is taken to be row 1. */
export interface NumberedList {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly rowNumbers?: ArrayLike<number> | undefined;
}

export interface AnswersProblem {
  /** `otherJob` is a file about two lists where there is one, or the reverse. */
  readonly code: 'notAnswers' | 'otherJob' | 'badAnswer' | 'conflict';
  readonly row?: number;
}

export class AnswersError extends Error {
  declare readonly cause: AnswersProblem;

  constructor(message: string, cause: AnswersProblem) {
    super(message, { cause });
    this.name = 'AnswersError';
  }
}

/** An empty file gives no table. A header alone is what is written when nothing is unsure. */
export async function readAnswerTable(bytes: Uint8Array): Promise<Table | undefined> {
  const headings = ['pair'];
  try {
    return (await readTable(bytes, { headings })).table;
  } catch (error) {
    const code = error instanceof TableError && error.cause.code;
    if (code === 'empty') return undefined;
    if (code !== 'header-only') throw error;
    const { rows } = (await readTable(bytes, { headings, headerRow: 0 })).table;
    return { header: rows[rows.length - 1], rows: [], rowNumbers: [] };
  }
}

/** One row of a list, as the file shows it. */
export interface Line {
  /** 0 for the left or the only list, and 1 for the right. */
  readonly side: number;
  /** The number that the row had in its list. */
  readonly number: string;
  readonly cells: readonly string[];
}

export interface WrittenPair {
  readonly reason: string;
  /** Two, the left first, unless somebody has deleted one. */
  readonly lines: readonly Line[];
  readonly same: boolean | undefined;
}

export const SIDES = ['left', 'right'];

export function numberOf({ rowNumbers }: NumberedList, row: number): number {
  return rowNumbers?.[row] ?? row + 2;
}

function readAnswer(cell: string, row: number): boolean | undefined {
  const word = cell.trim().toLowerCase();
  if (word === '') return undefined;
  if (['yes', 'y', 'true', '1'].includes(word)) return true;
  if (['no', 'n', 'false', '0'].includes(word)) return false;
  const message = `Row ${row} answers ${JSON.stringify(cell.slice(0, 40))}. Write yes or no, or leave it blank.`;
  throw new AnswersError(message, { code: 'badAnswer', row });
}

/** Parts a file into the headings of the lists' own columns, and its pairs in their order. */
export function readPairs(
  file: NumberedList,
  listCount: number,
): { headings: string[]; pairs: WrittenPair[] } {
  // A list may have columns of these names too. They come after ours, and before our `same`.
  const names = file.header.map(comparable);
  const [pair, reason, row] = ['pair', 'reason', 'row'].map((name) => names.indexOf(name));
  const same = names.lastIndexOf('same');
  if (pair < 0 || row < 0 || same < 0) {
    const message =
      'This is not a file of answers, which has the columns "pair", "row" and "same".';
    throw new AnswersError(message, { code: 'notAnswers' });
  }
  // Our `list` stands before `row`. If the columns were moved, its cells still tell it.
  const place = names.indexOf('list');
  const namesSides = (): boolean => file.rows.every((cells) => SIDES.includes(cells[place]));
  const list = place < row || (listCount === 2 && namesSides()) ? place : -1;
  if (listCount !== (list < 0 ? 1 : 2)) {
    const job = list < 0 ? 'the duplicates in one list' : 'matching two lists';
    throw new AnswersError(`These answers are about ${job}.`, { code: 'otherJob' });
  }
  const ours = new Set([pair, reason, list, row, same]);
  const own = (cells: readonly string[]): string[] => cells.filter((_, at) => !ours.has(at));

  const pairs: { reason: string; lines: Line[]; same: boolean | undefined }[] = [];
  // A number is free again once it has its two lines, so that files can be pasted together.
  const halves = new Map<string, (typeof pairs)[number]>();
  for (const [index, cells] of file.rows.entries()) {
    const number = numberOf(file, index);
    const answer = readAnswer(cells[same], number);
    const side = list >= 0 && comparable(cells[list]) === SIDES[1] ? 1 : 0;
    const line = { side, number: cells[row].trim(), cells: own(cells) };
    const name = cells[pair].trim();
    const half = halves.get(name);
    if (!half) {
      pairs.push({ reason: reason < 0 ? '' : cells[reason], lines: [line], same: answer });
      if (name !== '') halves.set(name, pairs[pairs.length - 1]);
      continue;
    }
    if (answer !== undefined && half.same === !answer) {
      const message = `Pair ${name} has both a yes and a no. Clear one of them, such as that in row ${number}.`;
      throw new AnswersError(message, { code: 'conflict', row: number });
    }
    half.same ??= answer;
    half.lines = [...half.lines, line].sort((a, b) => a.side - b.side);
    halves.delete(name);
  }
  return { headings: own(file.header), pairs };
}
