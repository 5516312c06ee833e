import type { Kind, MappedJob } from './base/kind.js';
import { inWholePercents, stepOf } from './base/progress.js';
import type { Field, Tables } from './base/table.js';
import type { ColumnPair, MatchOptions, MatchResult, Row } from './base/types.js';
import { createJob } from './columns/create-job.js';
import { nameFields, pairColumns } from './columns/pair-columns.js';
import { readAnswers } from './deciding/answers.js';
import { createResult } from './deciding/create-result.js';
import { holdsPeople, people } from './people/people.js';
import { readOptions, type Settings } from './read-options.js';
import { readTables } from './reading/read-tables.js';
import { things } from './things/things.js';

/** The headings that a field pairs: those that the caller named, or else each of one side with each of the other. */
function listColumns(field: Field, named: readonly ColumnPair[] | undefined): ColumnPair[] {
  const [lefts, rights] = [field[0], field.at(1)].map((columns) =>
    columns?.map(({ heading }) => heading),
  );
  if (named) return named.filter(({ left }) => lefts?.includes(left));
  return (lefts ?? []).flatMap((left) => (rights ?? [left]).map((right) => ({ left, right })));
}

export function prepareJob(
  tables: Tables,
  kind: Kind,
  { columns, oneToOne = false }: Settings,
): MappedJob {
  if (tables.some(({ rowCount }) => rowCount === 0))
    return createJob(tables, kind, [], [], oneToOne);
  const fields = columns
    ? nameFields(tables, columns)
    : pairColumns(tables, kind.findFields?.(tables) ?? []);
  const required = columns?.flatMap((pair) => (pair.mustAgree ? nameFields(tables, [pair]) : []));
  return createJob(tables, kind, fields, required ?? [], oneToOne);
}

/** The whole pipeline, for one table or two. */
export function matchTables(
  inputs: readonly (readonly Row[])[],
  options: MatchOptions,
): MatchResult {
  const settings = readOptions(options, inputs.length === 1);
  const tables = readTables(inputs, settings.columns);
  const rowCounts = tables.map(({ rowCount }) => rowCount);
  const answers = readAnswers(settings.answers ?? [], rowCounts);
  const progress = inWholePercents(settings.onProgress);
  progress(0);

  const isPeople = settings.kind ? settings.kind === 'people' : holdsPeople(tables);
  const kind = isPeople ? people : things;
  const job = prepareJob(tables, kind, settings);
  const evidence = kind.weigh(job, stepOf(progress, 0.05, 0.95));
  const columns = job.fields.map((field) => listColumns(field, settings.columns));
  const result = createResult(
    { kind, job, evidence, columns, rowCounts },
    answers,
    settings.threshold ?? kind.threshold,
  );
  progress(1);
  return result;
}
