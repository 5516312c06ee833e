import { readFileSync } from 'node:fs';
import { matchRecords } from '@stringent/record-match';
import { toRecords } from '@stringent/review';
import { readTable, writeXlsx } from '@stringent/tables';
import { expect, test } from 'vitest';
import { toFiles, twoShops } from './products.js';
import { createFolder, expectRefusal, toRows } from './run.js';

const files = toFiles(twoShops(0, 90));
const [left, right] = await Promise.all(
  Object.values(files).map(async (csv) => (await readTable(Buffer.from(csv))).table),
);

function rowsOf({ pairs }) {
  const rows = left.rows.map((cells, row) => {
    const pair = pairs.find((pair) => pair.left === row);
    const added = pair && [pair.verdict, `${pair.probability}`, ...right.rows[pair.right]];
    return [...cells, ...(added ?? ['', '', '', ''])];
  });
  return [['sku', 'name', 'verdict', 'probability', 'match_title', 'match_ref'], ...rows];
}

test('matches the samples as the README shows', async () => {
  const read = (name) => readFileSync(new URL(`../${name}`, import.meta.url), 'utf8');
  const { run } = createFolder({
    'ours.csv': read('samples/ours.csv'),
    'theirs.csv': read('samples/theirs.csv'),
  });
  const { status, stdout, stderr } = await run('match ours.csv theirs.csv');
  expect(status).toBe(0);
  expect(stderr).toBe(
    'Read the rows as things, and compared "name" with "title".\n' +
      'Matched 6 rows: 5 same, 0 unsure, 1 with no match. 1 row of theirs.csv had no partner.\n',
  );
  // The probabilities are left out, as they may improve with the matcher.
  const verdicts = (text) => text.replace(/,[01]\.\d+,/g, ',…,');
  expect(verdicts(read('README.md'))).toContain(`\n${verdicts(stdout)}\`\`\``);
});

test.each([
  ['', {}],
  ['--one-to-one', { oneToOne: true }],
  ['--threshold 0.3', { threshold: 0.3 }],
  ['--kind people', { kind: 'people' }],
  ['--on name=title --on 2=1', { columns: [{ left: 'name', right: 'title' }] }],
  ['--on NAME=1', { columns: [{ left: 'name', right: 'title' }] }],
])("with %j gives the library's verdicts", async (flags, options) => {
  const { stdout } = await createFolder(files).run(`match a.csv b.csv ${flags}`.trim());
  expect(toRows(stdout)).toEqual(rowsOf(matchRecords(toRecords(left), toRecords(right), options)));
});

test('gives the same from a workbook and from standard input', async () => {
  const { run } = createFolder({ ...files, 'b.xlsx': await writeXlsx(right.header, right.rows) });
  const { stdout } = await run('match - b.xlsx', files['a.csv']);
  expect(stdout).toBe((await run('match a.csv b.csv')).stdout);
});

test('writes the right rows that have no partner', async () => {
  const { run, read } = createFolder({
    ...files,
    'b.csv': `${files['b.csv']}Garden hose 20 m,b999\n`,
  });
  const { stdout } = await run('match a.csv b.csv --unmatched rest.csv');
  const taken = toRows(stdout).map((cells) => cells.at(-1));
  const rest = right.rows.filter(([, ref]) => !taken.includes(ref));
  expect(toRows(read('rest.csv'))).toEqual([right.header, ...rest, ['Garden hose 20 m', 'b999']]);
});

test('never pairs rows that differ where they must agree', async () => {
  const { run } = createFolder({
    'a.csv': 'firm,land\nHolzner Bau AG,AT\nBrenner Glas,DE\nKolb Druck,DE\n',
    'b.csv': 'firm,country\nHolzner Bau AG,DE\nBrenner Glas,DE\nKolb Druck,\nHolzner Bau,AT\n',
  });
  const { stdout, stderr } = await run('match a.csv b.csv --must-agree land=country');
  expect(stderr).toContain('"land" with "country" (must agree)');
  expect(toRows(stdout).map((cells) => cells[4])).toEqual([
    'match_firm',
    'Holzner Bau',
    'Brenner Glas',
    'Kolb Druck',
  ]);
});

test.each([
  ['link a.csv b.csv --on name', 'Score,match_name', 'Score_original,match_name_original,score'],
  ['match a.csv b.csv', 'verdict,probability', 'verdict_original,probability_original,verdict'],
])('%s renames the columns that are in the way of its own', async (args, own, renamed) => {
  const { run } = createFolder({ 'a.csv': `name,${own}\noak,1,2\n`, 'b.csv': 'name\noak\n' });
  expect((await run(args)).stdout).toMatch(new RegExp(`^name,${renamed},`));
});

test.each(['match a.xlsx a.xlsx', 'link a.xlsx a.xlsx --on name', 'dedupe a.xlsx'])(
  '%s keeps the dates, amounts and text of a workbook',
  async (args) => {
    const date = (text, value) => ({ text, value, format: 'yyyy-mm-dd' });
    const amount = (text, value) => ({ text, value, format: '0.00' });
    const rows = [
      ['Holzner Bau AG', date('2024-01-05', 45_296), amount('-12.50', -12.5), '007'],
      ['Brenner Glas', date('1999-12-31', 36_525), amount('8.00', 8), '=1+1'],
    ];
    const book = await writeXlsx(['name', 'day', 'amount', 'code'], rows);
    const { run, path } = createFolder({ 'a.xlsx': book });
    await run(`${args} -o out.xlsx`);
    const { typedRows } = (await readTable(readFileSync(path('out.xlsx')))).table;
    expect(typedRows.map((cells) => cells.slice(0, 4))).toEqual(rows);
    if (args.startsWith('dedupe')) return;
    expect(typedRows.map((cells) => cells.slice(-4))).toEqual(rows);
    expect(typedRows[0].at(-5).value).toBeTypeOf('number');
  },
);

test('refuses tables past the limit, and says what to do instead', async () => {
  const { run } = createFolder({ 'a.csv': `name\n${'oak\n'.repeat(500_001)}` });
  const result = await run('match a.csv a.csv');
  expectRefusal(result, 'more than 1,000,000 rows in a.csv and a.csv');
  expect(result.stderr).toMatch(/Split the rows by a column .* link --queue/);
});

test.each([
  ['a.csv b.csv --on name', 'b.csv has no column "name". Its columns are "title", "ref".'],
  ['a.csv b.csv --on name=', '--on needs a column of each table'],
  ['a.csv dates.csv', 'Pair some with --on LEFT=RIGHT.'],
  ['- -', 'Only one input can be standard input'],
  ['a.csv b.csv --kind firms', 'people, things'],
  ['a.csv b.csv --threshold 80', 'Give a number from 0 to 1.'],
  ['a.csv b.csv -o x.csv --unmatched ./x.csv', '--unmatched needs a file of its own'],
  ['a.csv b.csv --unmatched b.csv', 'This is one of the inputs'],
  ['a.csv b.csv --unsure -', '--unsure needs a file of its own'],
  ['a.csv b.csv --answers a.csv', 'This is not a file of answers'],
  ['a.csv b.csv --answers none.csv', 'none.csv: no such file'],
  ['a.csv b.csv --ask 5', '--ask needs --answers FILE'],
  ['a.csv b.csv --ask 5 --answers x.csv', '--ask needs a terminal'],
])('refuses %s', async (args, message) => {
  const dates = 'date,amount\n2024-01-05,12.50\n2024-02-11,8.00\n';
  expectRefusal(await createFolder({ ...files, 'dates.csv': dates }).run(`match ${args}`), message);
});
