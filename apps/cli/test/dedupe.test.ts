import { statSync } from 'node:fs';
import { findPairs } from '@stringent/people';
import { countFilled, downloadRows, review } from '@stringent/review';
import { readTable, writeCsv } from '@stringent/tables';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal, toRows } from './run.js';

const people = `name,email,phone
Maria Keller,maria.keller@example.com,
Tom Okafor,tom@example.org,555-0142
Maria Keler,maria.keller@example.com,555-0199
Li Wei,li.wei@example.net,555-0107
"Okafor, Tom",tom@example.org,555-0142
`;
const files = { 'people.csv': people };

test("writes the demo's download", async () => {
  const { table } = await readTable(Buffer.from(people));
  const { groups } = review({
    rowCount: table.rows.length,
    countFilled: (row) => countFilled(table.rows[row]),
    pairs: findPairs(table),
  });
  expect(groups.map(({ rows }) => rows)).toEqual([
    [0, 2],
    [1, 4],
  ]);
  const { header, rows } = downloadRows(table, { groups });

  const { run, read } = createFolder(files);
  const { status, stderr } = await run('dedupe people.csv -o out.csv');
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: 'Found 3 people in 5 rows, and 0 unsure pairs.\n',
  });
  expect(read('out.csv')).toBe(writeCsv(header, rows).text);
});

test('writes one row a person, from standard input', async () => {
  const { stdout } = await createFolder().run('dedupe - --unique --columns name,email', people);
  expect(toRows(stdout).map(([name]) => name)).toEqual([
    'name',
    'Tom Okafor',
    'Maria Keler',
    'Li Wei',
  ]);
});

test('lists the pairs that miss the threshold narrowly', async () => {
  const { table } = await readTable(Buffer.from(people));
  const { score } = findPairs(table).find(({ left }) => left === 0);
  const { run, read } = createFolder(files);
  await run(`dedupe people.csv --threshold ${score + 0.001} --unsure unsure.csv`);
  expect(read('unsure.csv')).toMatch(/,2,Maria Keller,.*\r\n.*,4,Maria Keler,/);
});

test('issues a password to each person, and keeps them when it reads its own result', async () => {
  const { run, read, path } = createFolder({
    ...files,
    'rules.txt': 'minlength: 9; maxlength: 9; required: lower;',
  });
  await run('dedupe people.csv --unique --passwords rules.txt -o first.csv');
  const passwordsIn = (name) =>
    toRows(read(name))
      .slice(1)
      .map((row) => row.at(-1));
  expect(passwordsIn('first.csv')).toEqual(new Array(3).fill(expect.stringMatching(/^[a-z]{9}$/)));
  await run('dedupe first.csv -o second.csv');
  expect(passwordsIn('second.csv')).toEqual(passwordsIn('first.csv'));
  for (const name of ['first.csv', 'second.csv'])
    expect(statSync(path(name)).mode & 0o777).toBe(0o600);
});

test.each([
  ['--columns name,mail', 'no column "mail". Its columns are "name", "email", "phone".'],
  ['--threshold 52', 'Give a number from 0 to 1.'],
  ['--passwords strong', 'neither a file nor one of nist'],
  ['--passwords never.txt', 'never.txt: '],
  ['--unsure out.csv -o ./out.csv', '--unsure needs a file of its own'],
  ['--unsure people.csv', 'This is one of the inputs'],
])('refuses %s', async (flags, message) => {
  const { run } = createFolder({ ...files, 'never.txt': 'minlength: 9; maxlength: 4;' });
  expectRefusal(await run(`dedupe people.csv ${flags}`), message);
});
