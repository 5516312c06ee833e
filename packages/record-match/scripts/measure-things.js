// Prints how well things are matched in a folder of labelled sets.
// Usage: node scripts/measure-things.js <folder> [--only <family>]… [--incomplete <family>]… [--changes] [--leave-out]
import { parseArgs } from 'node:util';
import { dedupeRecords, matchRecords } from '../dist/esm/index.js';
import { WEIGHTS } from '../dist/esm/things/weights.js';
import { fitWeights, prepareLessons } from './fit-weights.js';
import {
  createRandom,
  isTrue,
  mapRows,
  readFamilies,
  score,
  shuffleRows,
  split,
  thin,
} from './labelled-sets.js';

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true },
    incomplete: { type: 'string', multiple: true },
    // Measures how far changes that should not matter move F1.
    changes: { type: 'boolean' },
    // Measures each family with weights that were trained on the others alone.
    'leave-out': { type: 'boolean' },
  },
});

const match = ({ tables }) =>
  (tables.length === 2 ? matchRecords : dedupeRecords)(...tables, { kind: 'things' });
const f1Of = (set, result) => 100 * score(set, result.withThreshold(0.5)).f1;

function measureAccuracy(set) {
  const started = process.cpuUsage();
  const result = match(set);
  const { user, system } = process.cpuUsage(started);
  const even = result.withThreshold(0.5);
  const answer = (count, slip) => {
    const label = (pair, at) => ({ ...pair, same: isTrue(set, pair) !== (at % 10 === slip) });
    return f1Of(set, even.withAnswers(even.questions(count).map(label)));
  };
  const strangers = thin(set.tables.length === 2 ? set : split(set), 0);
  return {
    F1: f1Of(set, result),
    '20 answers': answer(20),
    '50 answers': answer(50),
    '5 of them wrong': (answer(50, 0) + answer(50, 3) + answer(50, 6)) / 3,
    'precision of same': 100 * score(set, result).precision,
    'recall of same': 100 * score(set, result).recall,
    '% same with no partners':
      (100 * score(strangers, match(strangers)).found) / strangers.tables[0].length,
    'CPU seconds': (user + system) / 1e6,
  };
}

function measureChanges(set) {
  const random = createRandom(3);
  const mapCells = (change) =>
    mapRows(set, (row, side) => Object.fromEntries(change(Object.entries(row), side)));
  const changed = {
    'headings renamed': mapCells((cells, side) =>
      cells.map(([, cell], at) => [`${'xy'[side]}${at}`, cell]),
    ),
    'columns turned': mapCells((cells, side) => (side === 0 ? cells.toReversed() : cells)),
    'rows shuffled': shuffleRows(set, random),
    'a constant column': mapRows(set, (row) => ({ ...row, source: 'web shop' })),
    'a row number': mapRows(set, (row, _, at) => ({ line: at + 1, ...row })),
  };
  const before = f1Of(set, match(set));
  return Object.fromEntries(
    Object.entries(changed).map(([name, other]) => [name, f1Of(other, match(other)) - before]),
  );
}

const meanOf = (rows) =>
  Object.fromEntries(
    Object.keys(rows[0]).map((name) => [
      name,
      Number((rows.reduce((sum, row) => sum + row[name], 0) / rows.length).toFixed(1)),
    ]),
  );

const families = readFamilies(positionals[0], flags);
const lessons = flags['leave-out'] && [...families.values()].map(prepareLessons);
const rows = [...families].map(([family, sets], index) => {
  if (lessons) Object.assign(WEIGHTS, fitWeights(lessons.toSpliced(index, 1).flat()));
  return [family, meanOf(sets.map(flags.changes ? measureChanges : measureAccuracy))];
});
console.table({ ...Object.fromEntries(rows), mean: meanOf(rows.map(([, row]) => row)) });
