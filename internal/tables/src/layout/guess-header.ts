import { isColumnName, isPlainColumnName, mentionsColumn } from './heading-words.js';
import type { NumberedRow, ReadOptions } from '../types.js';
import { countFilled, hasHeading, isCopy } from './cells.js';
import { isGenericHeader, isPlainHeader, weighRow, type Evidence } from './weigh-row.js';

export interface HeaderGuess {
  /** 0 if the file has no header. */
  headerRow: number;
  sure: boolean;
}

interface Candidate extends Evidence {
  row: NumberedRow;
  followsEmptyRow: boolean;
}

const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 30;

/** Two words with capitals or two without, where a heading more often has one. */
const FULL_NAME = /\p{Lu}\S* .*\p{Lu}|^\p{Ll}+ \p{Ll}+$/u;

/** How many cells a row usually fills: the median. */
export function usualFill(rows: readonly NumberedRow[]): number {
  const counts = rows.slice(0, SAMPLE_ROWS).map(countFilled);
  return counts.sort((a, b) => a - b)[counts.length >> 1];
}

/** The rows near the top that are wide enough to be a header. A title is most often narrower. */
function listCandidates(rows: readonly NumberedRow[]): Candidate[] {
  const fill = usualFill(rows);
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const wide = [...top.keys()].filter(
    (index) =>
      countFilled(top[index]) * 2 > fill &&
      !top.slice(0, index).some((above) => isCopy(top[index], above)),
  );
  return (wide.length > 0 ? wide : [0]).map((index) => ({
    // A header comes again further down when two files were joined, so a copy proves nothing.
    ...weighRow(
      rows[index],
      rows.slice(index + 1, SAMPLE_ROWS).filter((row) => !isCopy(row, rows[index])),
    ),
    row: rows[index],
    followsEmptyRow: index > 0 && rows[index].number > rows[index - 1].number + 1,
  }));
}

const lead = ({ header, data }: Evidence): number => header - data;

function isHeader(candidate: Candidate): boolean {
  // "name,2030,2031" is a header, though its years fit the numbers under them.
  return lead(candidate) > 0 || (candidate.names > 0 && isPlainColumnName(candidate.row.cells[0]));
}

/**
 * Whether a later row is the header, which makes those above it a title. They are then left out, so
 * rows that look like data need a strong reason.
 */
function takesOver(later: Candidate, above: readonly Candidate[], held?: Candidate): boolean {
  const plain = isPlainHeader(later.row);
  if (!isHeader(later) || !(plain || (later.header > 1 && later.data === 0))) return false;
  const records = above.filter((other) => other.likeness > 0.5 && !isHeader(other)).length;
  if (!held) return records === 0 || (plain && (records === 1 || later.followsEmptyRow));
  const edge = lead(later) - lead(held) + Number(later.followsEmptyRow);
  return records === 0 && later.names >= held.names && edge > 0;
}

/**
 * Unknown words over columns of words differ at most in their pattern. So does "Dr. Ann Lee" from the
 * names under it, and a row that is taken for the header is lost to the list.
 */
function standsOut({ row, data, likeness }: Candidate): boolean {
  if (data > 0 || likeness >= 0.5) return false;
  if (row.cells.some(mentionsColumn)) return true;
  return countFilled(row) > 1 && !row.cells.some((cell) => FULL_NAME.test(cell));
}

/** Finds the row that names the columns, under any title. `rows` is not empty. */
export function guessHeader(
  rows: readonly NumberedRow[],
  { headings = [] }: ReadOptions,
): HeaderGuess {
  const known = rows.slice(0, MAX_TITLE_ROWS).find(({ cells }) => hasHeading(cells, headings));
  if (known) return { headerRow: known.number, sure: true };
  const candidates = listCandidates(rows);
  const [first] = candidates;
  const isLast = first.row === rows.at(-1);
  if (isGenericHeader(first.row) && !isLast) {
    return {
      headerRow: first.row.number,
      sure: countFilled(first.row) > 1 && first.row === rows[0],
    };
  }

  let found = isHeader(first) ? first : undefined;
  for (let index = 1; index < candidates.length; index++) {
    if (takesOver(candidates[index], candidates.slice(0, index), found)) found = candidates[index];
  }
  if (found) {
    const sure = found === first && (isPlainHeader(first.row) || (first.names > 0 && !first.data));
    return { headerRow: found.row.number, sure };
  }

  if (standsOut(first) && !isLast) return { headerRow: first.row.number, sure: false };
  // A header that leaves most columns unnamed is as sparse as a title.
  const above = rows.findLast(({ number }) => number < first.row.number);
  if (above?.cells.some(isColumnName)) return { headerRow: above.number, sure: false };
  return { headerRow: 0, sure: !above && first.data > 0 && first.header === 0 };
}
