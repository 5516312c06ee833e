import { readFileSync } from 'node:fs';
import { fold, jaroWinkler, link } from '@stringent/similarity';
import { readTable, writeXlsx } from '@stringent/tables';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal, titles, toCsv, toRows } from './run.js';

const left = titles(700, 1);
const right = titles(300, 2);
const lists = { 'a.csv': toCsv(left), 'b.csv': toCsv(right) };

test('links the samples as its guide shows', async () => {
  const read = (name) => readFileSync(new URL(`../${name}`, import.meta.url), 'utf8');
  const { run } = createFolder({
    'a.csv': read('samples/ours.csv'),
    'b.csv': read('samples/theirs.csv'),
  });
  const { status, stdout, stderr } = await run(
    'link a.csv b.csv --on name=title --min-similarity 0.3',
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'Linked 5 of 6 rows.\n' });
  expect(read('../../docs/link-command.md')).toContain(`\n${stdout}\`\`\``);
});

test.each([
  ['--threads 1', {}],
  ['--limit 3 --min-similarity 0.5', { limit: 3, minSimilarity: 0.5 }],
  ['--one-to-one', { oneToOne: true }],
  ['--max-distance 4', { maxDistance: 4 }],
  ['--scorer jaroWinkler --fold', { similarity: jaroWinkler, prepare: fold }],
])('with %s gives the pairs of the library', async (flags, options) => {
  const { stdout } = await createFolder(lists).run(`link a.csv b.csv --on name ${flags}`);
  const pairs = link(left, right, options);
  const expected = left.flatMap((text, row) => {
    const own = pairs.filter((pair) => pair.left === row);
    const ends = own.map((pair) => [
      `${Number(pair.score.toFixed(4))}`,
      `${pair.right}`,
      right[pair.right],
    ]);
    return (own.length > 0 ? ends : [['', '', '']]).map((end) => [`${row}`, text, ...end]);
  });
  expect(toRows(stdout)).toEqual([['id', 'name', 'score', 'match_id', 'match_name'], ...expected]);
});

test('writes the same bytes on one thread and on two, for a left file of several blocks', async () => {
  const long = toCsv(titles(6000, 3).map((text) => `${text},${'pad'.repeat(120)}`)).replace(
    'name',
    'name,note',
  );
  const { run, read } = createFolder({ ...lists, 'a.csv': long });
  await run('link a.csv b.csv --on name --threads 1 -o one.csv');
  await run('link - b.csv --on name --threads 2 -o two.csv', long);
  expect(toRows(read('one.csv')).map(([id]) => id)).toEqual([
    'id',
    ...[...Array(6000).keys()].map(String),
  ]);
  expect(read('two.csv')).toBe(read('one.csv'));
});

test('joins several columns, named in any case or by number, and reads and writes xlsx', async () => {
  const book = await writeXlsx(['Full name'], [['Ada King'], ['Ada Byron']]);
  const { run, path } = createFolder({ 'a.csv': 'first;last\nAda;Byron\n', 'b.xlsx': book });
  await run(['link', 'a.csv', 'b.xlsx', '--on', 'FIRST=full name', '--on', '2=', '-o', 'out.xlsx']);
  expect((await readTable(readFileSync(path('out.xlsx')))).table).toMatchObject({
    header: ['first', 'last', 'score', 'match_Full name'],
    rows: [['Ada', 'Byron', '1', 'Ada Byron']],
  });
});

test('takes the first row as the header if it has the named column', async () => {
  const { run } = createFolder({ 'a.csv': 'kiwi\napple\npear\n', 'b.csv': 'kiwi\npear\nplum\n' });
  const { stdout } = await run('link a.csv b.csv --on kiwi --min-similarity 1');
  expect(stdout).toBe('kiwi,score,match_kiwi\napple,,\npear,1,pear\n');
});

test('takes the format of each file from the options', async () => {
  const { run } = createFolder({ 'a.csv': Buffer.from([0xe4, 0xe0, 0x0a]), 'b.csv': 'name\nда\n' });
  const { stdout } = await run('link a.csv b.csv --encoding windows-1251= --header-row 0=1');
  expect(stdout).toBe('column_1,score,match_name\nда,1,да\n');
});

test('guards against formulas and says so, unless it is told not to', async () => {
  const { run } = createFolder({ 'a.csv': 'name,note\noak,=1+1\n', 'b.csv': 'name\noak\n' });
  const guarded = await run('link a.csv b.csv --on name');
  expect(guarded.stdout).toContain("oak,'=1+1,1,oak");
  expect(guarded.stderr).toContain('--raw');
  expect((await run('link a.csv b.csv --on name --raw')).stdout).toContain('oak,=1+1,1,oak');
});

test.each([
  ['a.csv b.csv --on name=title', 'b.csv has no column "title". Its columns are "id", "name".'],
  ['a.csv b.csv', 'Choose a column of a.csv with --on'],
  ['a.csv twice.csv --on name', 'more than one column "name"'],
  ['none.csv b.csv --on name', 'none.csv: no such file or directory'],
  ['a.csv empty.csv --on name', 'empty.csv: This file is empty.'],
  ['a.csv list.json --on name', 'Save it as CSV or xlsx.'],
  ['- - --on name', 'Only one input can be standard input'],
  ['a.csv b.csv --min-similarity 80', 'Give a number from 0 to 1.'],
  ['a.csv b.csv --scorer fuzzy', 'jaroWinkler'],
  ['a.csv b.csv --scorer ratio --max-distance 2', 'it takes --min-similarity'],
  ['a.csv b.csv --one-to-one --limit 2', 'leave out --limit'],
  ['a.csv b.csv --one-to-one --queue none', "cannot be used with option '--queue"],
])('refuses %s', async (args, message) => {
  const files = {
    ...lists,
    'empty.csv': '',
    'list.json': '[{"name":"a"}]',
    'twice.csv': 'id,name,name\n1,a,b\n',
  };
  expectRefusal(await createFolder(files).run(`link ${args}`), message);
});
