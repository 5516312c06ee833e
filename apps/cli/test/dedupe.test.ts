import { statSync } from 'node:fs';
import { dedupeRecords } from '@stringent/record-match';
import { toRecords } from '@stringent/review';
import { readTable } from '@stringent/tables';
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

test('adds the group of each row, and whether to keep it', async () => {
  const { run, read } = createFolder(files);
  const { status, stderr } = await run('dedupe people.csv -o out.csv');
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^Read the rows as people, .*\nFound 3 people in 5 rows, and 0 unsure pairs.\n$/,
  );
  expect(toRows(read('out.csv')).map((cells) => cells.slice(-2).join())).toEqual([
    'duplicate_group,keep',
    '1,no',
    '2,yes',
    '1,yes',
    ',yes',
    '2,no',
  ]);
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

test('keeps the released scale of --threshold for people, and lists a narrow miss', async () => {
  const list = `name,town\nMaria Keller,Bonn\nTom Okafor,Leeds\nMaria Keler,Bonn\nLi Wei,Perth\n`;
  const { table } = await readTable(Buffer.from(list));
  const [{ probability }] = dedupeRecords(toRecords(table), { threshold: 0.01 }).pairs;
  const score = 1 / (1 + (1 / probability - 1) ** (1 / 8));
  const { run, read } = createFolder({ 'people.csv': list });
  const under = await run(`dedupe people.csv --threshold ${score - 0.005}`);
  expect(under.stderr).toContain('Found 3 people');
  const over = await run(`dedupe people.csv --threshold ${score + 0.005} --unsure unsure.csv`);
  expect(over.stderr).toContain('Found 4 people');
  expect(toRows(read('unsure.csv'))).toEqual([
    ['pair', 'reason', 'row', 'name', 'town', 'same'],
    ['1', 'weak', '2', 'Maria Keller', 'Bonn', ''],
    ['1', 'weak', '4', 'Maria Keler', 'Bonn', ''],
  ]);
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

test('says which password it leaves out when it joins two rows that have one', async () => {
  const earlier =
    'name,duplicate_group,keep,password\nAnn Lee,,yes,first-one\nAnn Lee,,yes,other-one\n';
  const { stdout, stderr } = await createFolder().run('dedupe -', earlier);
  expect(toRows(stdout).map((cells) => cells.at(-1))).toEqual(['password', 'first-one', '']);
  expect(stderr).toContain('Left out the password of row 3');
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
