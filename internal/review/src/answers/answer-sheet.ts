// The file of answers is a stored format, which docs/answers.md describes.
import { extendHeadings, placeColumns, type ColumnPair } from './headings.js';
import {
  numberOf,
  readPairs,
  SIDES,
  type Line,
  type NumberedList,
  type WrittenPair,
} from './read-pairs.js';
import { createRecognizer } from './recognize.js';

export interface Answer {
  readonly left: number;
  readonly right: number;
  readonly same: boolean;
}

/** A question, or with `same` an answer. */
export interface SheetEntry {
  readonly left: number;
  readonly right: number;
  readonly reason?: string | undefined;
  readonly same?: boolean | undefined;
}

export interface AnswerSheet {
  /** The file's answers, about the lists as they are now. A later one overrules an earlier one. */
  readonly answers: readonly Answer[];
  /** Those of `answers` that the file itself holds, without the ones for copies of their rows. */
  readonly given: readonly Answer[];
  /** How many of the file's answered pairs were found in the lists, and how many were not. */
  readonly fitting: number;
  readonly unfit: number;
  /** The file's pairs that have no answer yet, and still fit. */
  findOpen: () => SheetEntry[];
  /** The same text for a pair and for its copies, which nobody who is asked could tell apart. */
  keyOf: (left: number, right: number) => string;
  /** The same answer for the rows that are copies of its own, and last the answer itself. */
  spread: (answer: Answer) => Answer[];
  /**
   * The open questions, then the answers of the file, then the new answers.
   *
   * @param keep Which answers of the file: `unfit` is for a caller whose entries replace the rest.
   */
  write: (
    entries: readonly SheetEntry[],
    columns?: readonly ColumnPair[],
    keep?: 'all' | 'unfit',
  ) => { header: string[]; rows: string[][] };
}

/** A no between two sets of copies is one for each pair of them, up to this many. */
const MOST_COPIED_ANSWERS = 10_000;

/**
 * Finds the answers of a file, if there is one, in one list or two. It knows a row by its cells.
 *
 * @throws An `AnswersError` if the file cannot be understood.
 */
export function openAnswerSheet(
  lists: readonly NumberedList[],
  file?: NumberedList,
  { oneToOne = false }: { readonly oneToOne?: boolean | undefined } = {},
): AnswerSheet {
  const headers = lists.map(({ header }) => header);
  const rightSide = lists.length - 1;
  const { headings, pairs } = file ? readPairs(file, lists.length) : { headings: [], pairs: [] };
  const filePlaces = placeColumns(headings, headers);
  const recognizers = filePlaces.map((places, side) => createRecognizer(lists[side].rows, places));
  const copyFinders = lists.map(({ header, rows }) => {
    const recognize = createRecognizer(rows, [...header.keys()]);
    return (row: number): number[] => [...new Set([row, ...recognize(rows[row])])];
  });

  /** The rows that each line may stand for. The one that still has the line's number comes first. */
  function findRows(lines: readonly Line[]): [number[], number[]] | undefined {
    if (lines.length < 2 || lines[0].side !== 0 || lines[1].side !== rightSide) return undefined;
    const [lefts, rights] = lines.map(({ side, number, cells }) => {
      const rows = recognizers[side](cells);
      const own = rows.filter((row) => String(numberOf(lists[side], row)) === number);
      return [...new Set([...own, ...rows])];
    });
    const others = rightSide === 0 ? rights.filter((row) => row !== lefts[0]) : rights;
    return lefts.length > 0 && others.length > 0 ? [lefts, others] : undefined;
  }

  /** The answer for every pair of copies but the first. */
  function forCopies(lefts: number[], rights: number[], same: boolean): Answer[] {
    let found: number[][];
    if (!same) {
      const some = rights.slice(0, Math.ceil(MOST_COPIED_ANSWERS / lefts.length));
      found = lefts.flatMap((left) => some.map((right) => [left, right]));
    } else if (oneToOne) {
      found = lefts.slice(0, rights.length).map((left, place) => [left, rights[place]]);
    } else {
      found = lefts.map((left) => [left, rights[0]]);
      if (rightSide === 0) found = found.concat(rights.slice(1).map((right) => [lefts[0], right]));
    }
    return found
      .slice(1)
      .filter(([left, right]) => rightSide === 1 || left !== right)
      .map(([left, right]) => ({ left, right, same }));
  }

  const answered = pairs.flatMap((pair) =>
    pair.same === undefined ? [] : [{ ...pair, same: pair.same, rows: findRows(pair.lines) }],
  );
  const fitting = answered.flatMap(({ rows, same }) => (rows ? [{ rows, same }] : []));

  const keyOf = (left: number, right: number): string =>
    JSON.stringify([lists[0].rows[left], lists[rightSide].rows[right]]);

  // A cell under a heading that its list lacks is somebody's note, and stays with its pair.
  const hasNote = ({ side, cells }: Line): boolean =>
    cells.some((cell, place) => filePlaces[side][place] < 0 && cell !== '');
  const noted = new Map<string, readonly Line[]>();
  for (const { lines } of pairs) {
    const rows = lines.some(hasNote) ? findRows(lines) : undefined;
    if (!rows) continue;
    noted.set(keyOf(rows[0][0], rows[1][0]), lines);
    if (rightSide === 0) noted.set(keyOf(rows[1][0], rows[0][0]), lines.toReversed());
  }

  function write(
    entries: readonly SheetEntry[],
    columns: readonly ColumnPair[] = [],
    keep: 'all' | 'unfit' = 'all',
  ): { header: string[]; rows: string[][] } {
    const staying = answered.filter(({ rows }) => keep === 'all' || !rows);
    const all = extendHeadings(staying.length + noted.size > 0 ? headings : [], headers, columns);
    const places = placeColumns(all, headers);
    const toLine = (side: number, row: number, earlier?: Line): Line => ({
      side,
      number: String(numberOf(lists[side], row)),
      cells: places[side].map((column, place) =>
        column < 0 ? (earlier?.cells[place] ?? '') : lists[side].rows[row][column],
      ),
    });
    const toPair = ({ left, right, reason = '', same }: SheetEntry): WrittenPair => {
      const earlier = noted.get(keyOf(left, right));
      const lines = [toLine(0, left, earlier?.[0]), toLine(rightSide, right, earlier?.[1])];
      return { reason, same, lines };
    };
    // Copies of a row would make the same question many times.
    const asked = new Set<string>();
    const questions = entries.filter(({ left, right, same }) => {
      if (same !== undefined || asked.has(keyOf(left, right))) return false;
      asked.add(keyOf(left, right));
      if (rightSide === 0) asked.add(keyOf(right, left));
      return true;
    });
    const kept = staying.map(({ rows, lines, ...rest }) => ({
      ...rest,
      lines: lines.map((line, at) => (rows ? toLine(line.side, rows[at][0], line) : line)),
    }));
    return toTable(all, rightSide === 1, [
      ...questions.map(toPair),
      ...kept,
      ...entries.filter(({ same }) => same !== undefined).map(toPair),
    ]);
  }

  const given = fitting.map(({ rows, same }) => ({ left: rows[0][0], right: rows[1][0], same }));
  return {
    // An answer about a pair's own rows overrules one that is about their copies.
    answers: [...fitting.flatMap(({ rows, same }) => forCopies(...rows, same)), ...given],
    given,
    fitting: fitting.length,
    unfit: answered.length - fitting.length,
    findOpen: () =>
      pairs.flatMap(({ same, lines, reason }) => {
        const rows = same === undefined ? findRows(lines) : undefined;
        return rows ? [{ left: rows[0][0], right: rows[1][0], reason }] : [];
      }),
    keyOf,
    spread: (answer) => [
      ...forCopies(copyFinders[0](answer.left), copyFinders[rightSide](answer.right), answer.same),
      answer,
    ],
    write,
  };
}

function toTable(
  headings: readonly string[],
  hasTwoLists: boolean,
  pairs: readonly WrittenPair[],
): { header: string[]; rows: string[][] } {
  const list = (cell: string): string[] => (hasTwoLists ? [cell] : []);
  const rows = pairs.flatMap(({ reason, lines, same }, index) => {
    const answer = same === undefined ? '' : same ? 'yes' : 'no';
    return lines.map(({ side, number, cells }, place) => [
      String(index + 1),
      reason,
      ...list(SIDES[side]),
      number,
      ...headings.map((_, column) => cells[column] ?? ''),
      // On one line only, so that a change of mind takes one edit.
      place === 0 ? answer : '',
    ]);
  });
  return { header: ['pair', 'reason', ...list('list'), 'row', ...headings, 'same'], rows };
}
