import type { Job } from '../../base/kind.js';
import type { Progress } from '../../base/progress.js';
import { memoize } from '../../base/table.js';
import { findDefaults } from '../../reading/placeholders.js';
import {
  BIRTH,
  createTerm,
  type Entry,
  FAMILY,
  FIXED_ROLES,
  GIVEN,
  MAX_VALUES,
  type Profile,
  type Role,
  SEX,
  SUFFIX,
  type Term,
} from '../profile.js';
import { foldName } from '../vocabulary/known-names.js';
import { findCounter, findLayout, isRowNumber, withRole } from './layout.js';
import { type NameReading, readNames } from './names.js';
import { mostly, type Survey } from './roles.js';
import { createReader, type Reader } from './values.js';

/** What is compared: a role, and for each table the columns that hold it. */
interface Source {
  readonly role: Role;
  readonly columns: readonly (readonly Survey[])[];
}

export interface List {
  readonly job: Job;
  /** By field. */
  readonly roles: readonly Role[];
  /** For each of the job's fields, the fields here that were read from it. */
  readonly fieldsOf: readonly (readonly number[])[];
  /** By row. */
  readonly profiles: readonly Profile[];
  /** One for each row that is no copy. */
  readonly entries: readonly Entry[];
  /** In one table, each row that equals another once it is read, after that other. */
  readonly copies: readonly (readonly [number, number])[];
}

/** Beyond the most telling columns, more add time and no certainty. */
const MAX_OTHER_FIELDS = 10;

export function readList(job: Job, progress: Progress): List {
  const rowCounts = job.isOneTable ? [job.rowCount] : [job.leftCount, job.rowCount - job.leftCount];
  const layouts = rowCounts.map((_, side) => {
    const columns = job.fields.flatMap((field) => field[side]);
    return findLayout([...new Map(columns.map((column) => [column.heading, column])).values()]);
  });
  const given = job.fields.map((field): Source => {
    const columns = layouts.map(({ roles }, side) =>
      [...roles.keys()].filter((one) => field[side].some(({ heading }) => heading === one.heading)),
    );
    // One table's heading may tell what the other's does not.
    const roles = columns.flatMap((own, side) => own.map((one) => layouts[side].roles.get(one)));
    return {
      role: roles.find((role) => role !== 'text' && role !== 'date') ?? roles[0] ?? 'text',
      columns,
    };
  });
  const names = readNames(layouts.map(({ name }, side) => ({ name, rowCount: rowCounts[side] })));
  const fixed = FIXED_ROLES.map((role): Source => {
    const own = given.filter((source) => source.role === role);
    const columns = layouts.map((layout, side) => [
      ...new Set(
        role === 'given' || role === 'family'
          ? withRole(layout, role)
          : own.flatMap((one) => one.columns[side]),
      ),
    ]);
    return { role, columns };
  });
  const counter = job.isOneTable ? findCounter(layouts[0]) : undefined;
  const others = given.filter(
    ({ role, columns }) =>
      !fixed.some((source) => source.role === role) && !columns[0].some(isRowNumber),
  );
  const sources = [
    ...fixed,
    ...chooseOthers(
      others.filter(({ columns }) => columns[0][0] !== counter),
      names,
    ),
  ];
  const feeds = (from: Source, to: Source): boolean =>
    from.columns.some((own, side) => own.some((column) => to.columns[side].includes(column))) ||
    (from.role === 'given' && to.role === 'family' && to.columns.flat().length === 0);

  const profiles = readProfiles(job, sources, names, progress);
  const unread = others.filter((other) => !sources.some((source) => feeds(other, source)));
  return {
    job,
    roles: sources.map(({ role }) => role),
    fieldsOf: given.map((from) => [...sources.keys()].filter((at) => feeds(from, sources[at]))),
    profiles,
    ...sortProfiles(job, profiles, [...sources, ...unread]),
  };
}

/** The columns beside the fixed fields that are worth comparing, most telling first. */
function chooseOthers(sources: readonly Source[], names: readonly NameReading[]): Source[] {
  const namesakes = pairEqual(names.map((reading) => reading.names.at(0)?.key ?? ''));
  return sources
    .filter(({ columns }) => columns.every(({ length }) => length > 0))
    .filter(({ role, columns }) => role === 'address' || !echoesName(columns[0][0], names))
    .map(({ role, columns }) => {
      const cells = columns.flatMap(([column]) => column.cells);
      const [[{ distinct, filled, label }]] = columns;
      // A column tells more the more varied it is, and the more often rows with one name agree in it.
      const agreeing = namesakes.filter(([a, b]) => cells[a] && cells[a] === cells[b]).length;
      const beyondChance = Math.max(0, agreeing - namesakes.length / distinct);
      const worth = (beyondChance + filled / cells.length) * Math.log(distinct + 1);
      const isShared = role === 'ownId' && !isOnePersons(cells, label, names);
      return { role: isShared ? 'id' : role, columns, worth };
    })
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MAX_OTHER_FIELDS);
}

/** Each row with the one before it that has the same text. */
function pairEqual(texts: readonly string[]): [number, number][] {
  const latest = new Map<string, number>();
  const pairs: [number, number][] = [];
  texts.forEach((text, row) => {
    const earlier = latest.get(text);
    if (earlier !== undefined) pairs.push([earlier, row]);
    if (text) latest.set(text, row);
  });
  return pairs;
}

/** A display name or initials would count the name twice. */
function echoesName(column: Survey, names: readonly NameReading[]): boolean {
  return mostly(column, ({ row, text: cell }) => {
    const { given = [], family = [] } = names[row].names.at(0) ?? {};
    const words = cell.split(' ');
    const holds = ({ text }: Term): boolean => words.includes(text) || words.includes(text[0]);
    return given.some(holds) && (family.length === 0 || family.some(holds));
  });
}

/**
 * Whether the rows that share a number mostly share a part of the name. Where two lists were
 * joined, each may count from 1, and a bare "ID" may be a household's.
 */
function isOnePersons(
  cells: readonly string[],
  label: string,
  names: readonly NameReading[],
): boolean {
  const sharers = pairEqual(cells).map((rows) => rows.map((row) => names[row].names.at(0)));
  const alike = sharers.filter(
    ([a, b]) =>
      !a ||
      !b ||
      a.given.at(0)?.text.slice(0, 2) === b.given.at(0)?.text.slice(0, 2) ||
      (label !== 'id' && a.family.at(0) === b.family.at(0)),
  );
  return alike.length >= (sharers.length * 2) / 3;
}

function readProfiles(
  job: Job,
  sources: readonly Source[],
  names: readonly NameReading[],
  progress: Progress,
): Profile[] {
  const readers = sources.map(({ role, columns }, field): Reader => {
    if (field <= FAMILY) return () => [];
    const [left, right] = columns.map((own) => createReader(own, role));
    return (row) => (row < job.leftCount ? left(row) : right(row - job.leftCount));
  });
  // A form's default date is shared by many names, where a person's own is shared by their rows.
  const bearers = new Set(
    names.map(
      (one, row) => `${readers[BIRTH](row).join()} ${one.names.at(0)?.key.slice(0, 2) ?? ''}`,
    ),
  );
  const defaults = findDefaults(
    [...bearers].map((bearer) => bearer.split(' ')[0]).filter((date) => /\d$/.test(date)),
  );
  // Rows that have one value share its list too, which saves an array for each cell.
  const listMakers = sources.map(() => memoize((text): readonly Term[] => [createTerm(text)]));
  const none: readonly never[] = [];
  return names.map(({ names: own, sex, suffix }, row) => {
    progress(row / names.length);
    const values = readers.map((read, field): readonly Term[] => {
      if (field <= FAMILY)
        return own.length > 1
          ? own.flatMap((name) => (field === GIVEN ? name.given : name.family))
          : (own.at(0)?.[field === GIVEN ? 'given' : 'family'] ?? none);
      let texts = read(row);
      // A row that contradicts itself would agree with both sexes.
      if (field === SEX) texts = sex ? [sex] : texts.slice(0, 1);
      if (field === SUFFIX && suffix) texts = [suffix];
      if (texts.length === 0 || (field === BIRTH && defaults.has(texts[0]))) return none;
      if (texts.length === 1) return listMakers[field](texts[0]);
      return [...new Set(texts)].slice(0, MAX_VALUES).flatMap(listMakers[field]);
    });
    return { names: own, values };
  });
}

/** Sorts the rows by what they say, so that their order cannot matter, and sets the copies aside. */
function sortProfiles(
  job: Job,
  profiles: readonly Profile[],
  sources: readonly Source[],
): Pick<List, 'entries' | 'copies'> {
  const keys = profiles.map(({ names, values }, row) => {
    const parts = sources.slice(BIRTH).map(({ columns: [own] }, at) => {
      const texts = values.at(BIRTH + at)?.map(({ text }) => text) ?? [];
      // A cell that could not be read still tells two rows apart.
      const isUnread = texts.length === 0 && job.isOneTable;
      return (isUnread ? own.map(({ cells }) => cells[row] && foldName(cells[row])) : texts).join(
        ' ',
      );
    });
    return [names.at(0)?.key ?? '', ...parts].join('\n');
  });
  const entries: Entry[] = [];
  const copies: [number, number][] = [];
  for (const row of [...keys.keys()].sort((a, b) =>
    keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b]),
  )) {
    const last = entries.at(-1)?.row ?? -1;
    if (!keys[row].trim()) continue;
    const { names, values } = profiles[row];
    if (job.isOneTable && keys[last] === keys[row] && job.mayPair(last, row))
      copies.push([last, row]);
    else entries.push({ names, values, row, index: entries.length });
  }
  return { entries, copies };
}
