import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal, titles, toCsv, toRows } from './run.js';

const files = { 'b.csv': toCsv(titles(20, 1)), 'out.csv': 'earlier' };
const longList = toCsv(new Array(8000).fill('oak '.repeat(100)));

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
  '%s half way leaves the folder as it was',
  async (signal) => {
    const { start, read, list } = createFolder(files);
    const { child, ended } = start('link - b.csv --on name -o out.csv --threads 1');
    // The command reads only a little ahead, so it has written rows by the time it has taken all these.
    await new Promise((resolve) => child.stdin.write(longList, resolve));
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: '' });
    expect(list()).toEqual(Object.keys(files));
    expect(read('out.csv')).toBe('earlier');
  },
);

test('a bad row near the end leaves the folder as it was', async () => {
  const { spawn, read, list } = createFolder(files);
  expectRefusal(
    await spawn('link - b.csv --on name -o out.csv', `${longList}1,2,3\n`),
    'Row 8002 has more cells',
  );
  expect(list()).toEqual(Object.keys(files));
  expect(read('out.csv')).toBe('earlier');
});

test.each([
  ['./b.csv', 'This is one of the inputs'],
  ['alias.csv', 'This is one of the inputs'],
  ['missing/out.csv', 'Cannot write missing/out.csv: no such file or directory'],
  ['missing/', 'Name a file, and not a folder'],
  ['out.xls', 'End the name in .csv, .tsv or .xlsx'],
])('refuses to write to %s', async (output, message) => {
  const { run, read, path } = createFolder(files);
  symlinkSync('b.csv', path('alias.csv'));
  expectRefusal(await run(`link b.csv b.csv --on name -o ${output}`), message);
  expect(read('b.csv')).toBe(files['b.csv']);
});

test('replaces the file behind a link, and keeps its mode', async () => {
  const { run, read, path } = createFolder(files);
  chmodSync(path('out.csv'), 0o640);
  symlinkSync('out.csv', path('alias.txt'));
  await run('format 0.0 7 -o alias.txt');
  expect(read('out.csv')).toBe('7.0\n');
  expect(lstatSync(path('alias.txt')).isSymbolicLink()).toBe(true);
  expect(statSync(path('out.csv')).mode & 0o777).toBe(0o640);
});

test('a file of passwords is for its owner alone, whatever it replaces', async () => {
  const { run, read, path } = createFolder(files);
  await run('password new --count 2 -o out.csv');
  expect(read('out.csv')).toMatch(/^\ufeffpassword\r\n(.{20}\r\n){2}$/);
  expect(statSync(path('out.csv')).mode & 0o777).toBe(0o600);
});

test.each(['link a.csv b.csv --on name', 'match a.csv b.csv', 'dedupe a.csv'])(
  '%s writes its file when nobody reads its notes',
  async (args) => {
    const { start, read } = createFolder({ ...files, 'a.csv': `${files['b.csv']}20\n` });
    const { child, ended } = start(`${args} -o out.csv`);
    child.stderr.destroy();
    expect((await ended).status).toBe(0);
    expect(toRows(read('out.csv'))).toHaveLength(22);
  },
);

test.each(['/dev/stdout >>', '/dev/stderr 2>>', '/dev/fd/3 3>>'])(
  '-o %s adds to the file that the shell opened',
  async (redirection) => {
    const { runInShell, read } = createFolder({ log: 'earlier\n' });
    await runInShell(`format 0.0 7 -o ${redirection} log`);
    expect(read('log')).toBe('earlier\n7.0\n');
  },
);

test('does not replace the file that standard output goes to', async () => {
  const result = await createFolder(files).runInShell('dedupe b.csv --unsure out.csv > out.csv');
  expectRefusal(result, '--unsure needs a file of its own');
});

test.each(['match a.csv a.csv', 'dedupe a.csv'])(
  '%s refuses a result that is too wide for a workbook before it searches',
  async (args) => {
    const line = (start) => Array.from({ length: 999 }, (_, at) => `${start}${at}`).join();
    const { run } = createFolder({ 'a.csv': `${line('col')}\n${line('')}\n` });
    const result = await run(`${args} -o out.xlsx`);
    expectRefusal(result, 'out.xlsx: ');
    expect(result.stderr).toMatch(/1,000 columns.*Write a \.csv file/);
  },
);
