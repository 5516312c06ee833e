// Prints the accuracy and CPU time of matching people, none of whom trained the weights. It needs a build.
//
//   node scripts/measure-people.js [--variants] FILE.csv…
//
// A file's rows are one person if the first number in their `cluster` or `rec_id` is the same.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import Papa from 'papaparse';
import { dedupeRecords, matchRecords } from '../dist/esm/index.js';
import { createRandom, isTrue, mapRows, score, split } from './labelled-sets.js';

const LABELS = ['cluster', 'rec_id', 'unique_id'];

function readSet(file) {
  const { data } = Papa.parse(readFileSync(file, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    transformHeader: (heading) => heading.trim(),
  });
  const withoutLabels = (row) =>
    Object.fromEntries(Object.entries(row).filter(([heading]) => !LABELS.includes(heading)));
  return {
    tables: [data.map(withoutLabels)],
    entities: [data.map((row) => /\d+/.exec(row.cluster ?? row.rec_id)[0])],
  };
}

function shuffle(items) {
  const random = createRandom(3);
  const keyed = items.map((item) => [random(), item]);
  return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

const mapCells = (set, change) =>
  mapRows(set, (row) => Object.fromEntries(change(Object.entries(row))));

/** The changes that should hardly matter, and the list split in two. */
const VARIANTS = {
  'headings renamed': (set) =>
    mapCells(set, (cells) => cells.map(([, cell], at) => [`c${at}`, cell])),
  'columns shuffled': (set) => mapCells(set, shuffle),
  'rows shuffled': (set) => ({
    tables: set.tables.map(shuffle),
    entities: set.entities.map(shuffle),
  }),
  'a constant column': (set) => mapRows(set, (row) => ({ source: 'Export', ...row })),
  'a row number': (set) => mapRows(set, (row, _, at) => ({ n: at + 1, ...row })),
  'two lists': split,
};

function measure(set) {
  const start = process.cpuUsage();
  const result = (set.tables.length === 1 ? dedupeRecords : matchRecords)(...set.tables);
  const seconds = process.cpuUsage(start).user / 1e6;
  const answers = result.questions(50).map((pair) => ({ ...pair, same: isTrue(set, pair) }));
  const [alone, answered] = [result, result.withAnswers(answers)].map((one) => score(set, one));
  return {
    kind: result.kind,
    F1: Number(alone.f1.toFixed(3)),
    precision: Number(alone.precision.toFixed(3)),
    'F1, 50 answers': Number(answered.f1.toFixed(3)),
    'precision then': Number(answered.precision.toFixed(3)),
    unsure: result.pairs.filter(({ verdict }) => verdict === 'unsure').length,
    seconds: Number(seconds.toFixed(1)),
  };
}

const { values, positionals } = parseArgs({
  options: { variants: { type: 'boolean' } },
  allowPositionals: true,
});
const figures = {};
for (const file of positionals) {
  const set = readSet(file);
  figures[basename(file)] = measure(set);
  for (const [name, vary] of Object.entries(values.variants ? VARIANTS : {})) {
    figures[`${basename(file)}, ${name}`] = measure(vary(set));
  }
}
console.table(figures);
