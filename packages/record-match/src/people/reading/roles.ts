// What each column holds, by its heading and its cells.
import { type Column, sampleOf } from '../../base/table.js';
import { isDate } from '../../reading/dates.js';
import { foldName } from '../../words/split-words.js';
import type { Role } from '../profile.js';
import { headed, readHeading } from '../vocabulary/headings.js';
import { generationOf, OTHER_TITLE, sexOf } from '../vocabulary/name-words.js';

/** A column, with what is needed to tell its role. */
export interface Survey extends Pick<Column, 'cells'> {
  readonly column: Column;
  /** What it holds, as far as is known. A whole name counts as `given`. */
  role: Role;
  /** The heading as folded words. */
  readonly label: string;
  /** Some of the filled cells, evenly spread, with their rows and their folded words. */
  readonly sample: readonly { row: number; cell: string; text: string }[];
  readonly filled: number;
  readonly distinct: number;
}

export function survey(column: Column): Survey {
  const { heading, cells } = column;
  const rows = cells.map((_, row) => row).filter((row) => cells[row] !== '');
  const sample = sampleOf(rows).map((row) => ({
    row,
    cell: cells[row],
    text: foldName(cells[row]),
  }));
  const [label, filled] = [readHeading(heading), rows.length];
  const distinct = new Set(cells).size - Number(filled < cells.length);
  const surveyed: Survey = { column, role: 'text', cells, label, sample, filled, distinct };
  return { ...surveyed, role: findRole(surveyed) };
}

export function withRole(columns: readonly Survey[], ...wanted: Role[]): Survey[] {
  return columns.filter(({ role }) => wanted.includes(role));
}

/** Whether more than half of a column's filled cells pass a test. */
export function mostly({ sample }: Survey, test: (one: Survey['sample'][0]) => unknown): boolean {
  return sample.filter(test).length > sample.length / 2;
}

/** The first role that fits. Names are looked for among the `text` columns. */
function findRole(column: Survey): Role {
  const { label, filled, distinct } = column;
  const cellsAre = (pattern: RegExp): boolean => mostly(column, ({ cell }) => pattern.test(cell));
  const isOwn = !headed.other(label.replace('birth', ''));

  if (cellsAre(/\S@\S/)) return 'email';
  if (isOwn && (headed.birth(label) || headed.age(label)) && cellsAre(/\d/)) return 'birth';
  if (!headed.number(label) && mostly(column, ({ cell }) => isDate(cell))) return 'date';
  if (isOwn && headed.sex(label)) return 'sex';
  if (headed.suffix(label) || mostly(column, ({ text }) => generationOf(text))) return 'suffix';
  if (isOwn && holdsSexes(column)) return 'sex';
  if (headed.ownNumber(label)) return 'ownId';
  if (headed.phone(label) && cellsAre(/\d{2}/)) return 'phone';
  if (headed.area(label) && !headed.number(label) && !cellsAre(/\d\p{L}/u)) return 'text';
  if (headed.street(label)) return cellsAre(/\p{L}/u) ? 'address' : 'text';
  if (headed.area(label) && cellsAre(/^\d+$/)) return 'text';
  if (headed.number(label) && distinct >= filled / 2 && !headed.name(label)) return 'id';
  if (cellsAre(/^\+?(?:[-./() ]*\d){9,15}(?!\d)/)) return 'phone';
  if (cellsAre(/^(?=.*\d)(?=.*\p{L}{2}).+ .+/u)) return 'address';
  // In a short list a postcode or a fee may well differ in every row.
  return cellsAre(/^(?=.*\d)\S+$/) && distinct === filled && filled > 10 ? 'id' : 'text';
}

/** Whether a column holds sexes or titles. Single letters may as well be initials or grades. */
function holdsSexes(column: Survey): boolean {
  const { label, sample } = column;
  if (headed.middle(label) || headed.given(label)) return false;
  const isMark = ({ text }: { text: string }): boolean =>
    text.split(' ').every((word) => sexOf(word) !== undefined || OTHER_TITLE.test(word));
  const hasSex = sample.some((one) => isMark(one) && sexOf(one.text));
  return hasSex && (headed.title(label) !== null || mostly(column, isMark));
}

/** Few people on a list were born later, and few lists record events that are earlier. */
const LATEST_MIDDLE_BIRTH = 2010;
const LEAST_SPAN_OF_BIRTHS = 20;

/**
 * Where no heading names a birth date, old dates are taken for one. Under a heading in words that we
 * do not know, they must also span a generation.
 */
export function guessBirth(dates: readonly Survey[]): Survey | undefined {
  return dates.find(({ label, sample }) => {
    if (headed.event(label) || headed.other(label)) return false;
    const years = sample.flatMap(({ cell }) => /\d{4}/.exec(cell) ?? []).sort();
    const [early, middle, late] = [0.1, 0.5, 0.9].map((share) =>
      Number(years[Math.floor(years.length * share)]),
    );
    const isUnnamed = /^(?:col\w*|field)?[ \d]*[a-z]?$/.test(label);
    return middle <= LATEST_MIDDLE_BIRTH && (isUnnamed || late - early >= LEAST_SPAN_OF_BIRTHS);
  });
}
