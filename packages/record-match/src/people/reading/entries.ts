// Reads each row into a profile, and sets aside the rows that are equal once they are read.
import type { Job } from '../../base/kind.js';
import type { Progress } from '../../base/progress.js';
import { memoize } from '../../base/table.js';
import { findDefaults } from '../../reading/placeholders.js';
import { foldName } from '../../words/split-words.js';
import { BIRTH, createTerm, type Entry, MAX_VALUES, type Profile, type Role } from '../profile.js';
import { chooseFields, type Fields, type Source } from './fields.js';
import { findLayout } from './layout.js';
import { type NameReading, readNames } from './names.js';
import { createReader } from './values.js';

export interface List extends Pick<Fields, 'fieldsOf'> {
  readonly job: Job;
  /** By field. */
  readonly roles: readonly Role[];
  /** By row. */
  readonly profiles: readonly Profile[];
  /** One for each row that is no copy. */
  readonly entries: readonly Entry[];
  /** In one table, each row that equals another once it is read, after that other. */
  readonly copies: readonly (readonly [number, number])[];
}

export function readList(job: Job, progress: Progress): List {
  const rowCounts = job.isOneTable ? [job.rowCount] : [job.leftCount, job.rowCount - job.leftCount];
  const layouts = rowCounts.map((_, side) =>
    findLayout(job.fields.flatMap((field) => field[side])),
  );
  const readings = readNames(layouts, rowCounts);
  const paired = job.fields.map((field) =>
    layouts.map(({ columns }, side) => columns.filter((one) => field[side].includes(one.column))),
  );
  const firstNames = readings.map(({ names }) => names.at(0));
  const { compared, ignored, fieldsOf } = chooseFields(paired, firstNames);
  const details = compared.slice(BIRTH).map((source, at, { length }) => {
    progress(at / length);
    return readField(source, readings, rowCounts);
  });
  const profiles = readings.map(({ names }, row): Profile => {
    const { given = [], family = [] } = names.at(0) ?? {};
    const families = names.length > 1 ? [...family, ...names[1].family] : family;
    return { names, values: [given, families, ...details.map((terms) => terms[row])] };
  });
  const roles = compared.map(({ role }) => role);
  return {
    job,
    roles,
    fieldsOf,
    profiles,
    ...sortProfiles(job, profiles, [...compared, ...ignored]),
  };
}

/** The terms of each row. A title or a suffix in the name counts before a column of them. */
function readField(
  { role, columns }: Source,
  readings: readonly NameReading[],
  rowCounts: readonly number[],
): Profile['values'] {
  const readers = rowCounts.map((_, side) => createReader(columns[side], role));
  const texts = readings.map((reading, row) => {
    const own = row < rowCounts[0] ? readers[0](row) : readers[1](row - rowCounts[0]);
    // A row that contradicts itself would agree with both sexes.
    const mark = role === 'sex' ? (reading.sex ?? own.at(0)) : role === 'suffix' && reading.suffix;
    return mark ? [mark] : own;
  });
  const defaults = findDefaults(role === 'birth' ? listBirths(texts, readings) : []);
  // Rows that have one value share its list too, which saves an array for each cell.
  const listOf = memoize((text) => (text && !defaults.has(text) ? [createTerm(text)] : []));
  return texts.map((own) =>
    own.length > 1 ? [...new Set(own)].slice(0, MAX_VALUES).flatMap(listOf) : listOf(own[0] ?? ''),
  );
}

/** Each whole date once for each name that has it. A form's default is shared by many names. */
function listBirths(
  texts: readonly (readonly string[])[],
  readings: readonly NameReading[],
): string[] {
  const bearers = texts.map(([date], row) => `${date} ${readings[row].names[0]?.key.slice(0, 2)}`);
  return [...new Set(bearers)].map((one) => one.split(' ')[0]).filter((date) => /\d$/.test(date));
}

/** Sorts the rows by what they say, so that their order cannot matter, and sets the copies aside. */
function sortProfiles(
  job: Job,
  profiles: readonly Profile[],
  sources: readonly Source[],
): Pick<List, 'entries' | 'copies'> {
  const keys = profiles.map(({ names, values }, row) => {
    const parts = [names.at(0)?.key ?? ''];
    for (let field = BIRTH; field < sources.length; field++) {
      parts.push('\n');
      for (const { text } of values.at(field) ?? []) parts.push(text);
      if (values.at(field)?.length || !job.isOneTable) continue;
      // A cell that could not be read still tells two rows apart.
      for (const { cells } of sources[field].columns[0]) parts.push(foldName(cells[row]));
    }
    return parts.join(' ');
  });
  const entries: Entry[] = [];
  const copies: [number, number][] = [];
  const rows = [...keys.keys()].filter((row) => keys[row].trim());
  for (const row of rows.sort((a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])))) {
    const [last, { names, values }] = [entries.at(-1)?.row ?? -1, profiles[row]];
    const isCopy = job.isOneTable && keys[last] === keys[row] && job.mayPair(last, row);
    if (isCopy) copies.push([last, row]);
    else entries.push({ names, values, row, index: entries.length });
  }
  return { entries, copies };
}
