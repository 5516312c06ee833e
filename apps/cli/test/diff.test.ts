import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

const files = { old: 'the red hen\n', new: 'the grey hen\n' };

test.each([
  ['old new', '--- old\n+++ new\n@@ -1 +1 @@\n-the red hen\n+the grey hen\n'],
  ['old - --by word', 'the [-red-]{+grey+} hen\n'],
  ['old new --by grapheme', 'the {+g+}re[-d-]{+y+} hen\n'],
  ['old new --stat', 'distance: 2\ninsertions: 1\ndeletions: 0\nsubstitutions: 1\n'],
])('diff %s shows the change and exits with 1', async (args, stdout) => {
  expect(await createFolder(files).run(`diff ${args}`, files.new)).toMatchObject({
    status: 1,
    stdout,
    stderr: '',
  });
});

test.each(['', ' --by word', ' --by grapheme', ' --side-by-side'])(
  'diff%s exits with 0 only if all that differs is ignored',
  async (flag) => {
    const { run } = createFolder({
      old: Buffer.from('Café  noir\r\n', 'latin1'),
      new: 'CAFÉ noir',
    });
    expect(await run(`diff old new -iw${flag}`)).toMatchObject({ status: 0, stdout: '' });
    for (const one of ['-i', '-w'])
      expect((await run(`diff old new ${one}${flag}`)).status).toBe(1);
  },
);

test('-w leaves a change of indentation out of a patch', async () => {
  const { run } = createFolder({ old: 'one\ntwo\n', new: '\tone\n2\n' });
  expect((await run('diff old new -w')).stdout).toContain('@@\n \tone\n-two\n+2\n');
});

test('--side-by-side pairs like lines, lines up wide characters, and wraps long lines', async () => {
  const { run } = createFolder({
    old: `東京\x1b\nthe red hen\r\n${'x'.repeat(70)}\n`,
    new: '東京\x1b\nNote\nthe grey hen\n',
  });
  const row = (left, sign, right = '') => `${left.padEnd(63)} ${sign} ${right}`.trimEnd();
  expect((await run('diff old new --side-by-side')).stdout.split('\n')).toEqual([
    `${'1 東京␛'.padEnd(61)}   1 東京␛`,
    row('', '>', '2 Note'),
    row('2 the [-red-] hen[-␍␊-]', '|', '3 the {+grey+} hen{+␊+}'),
    row(`3 ${'x'.repeat(61)}`, '<'),
    row(`  ${'x'.repeat(9)}`, '<'),
    '',
  ]);
});

test.each(['', ' --by word', ' -y', ' --stat'])('diff%s stops at --max-cells', async (flag) => {
  const { run } = createFolder({ old: 'a\nb\n'.repeat(99), new: 'b\nb\na\n'.repeat(99) });
  expectRefusal(await run(`diff old new --max-cells 9${flag}`), 'within --max-cells 9.');
  expect((await run(`diff old new --max-cells 1e12${flag}`)).status).toBe(1);
});

test('says nothing about equal files', async () => {
  expect(await createFolder(files).run('diff old old --by word')).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('keeps a byte order mark, line ends and bytes that are not UTF-8 in a patch', async () => {
  const { run, path } = createFolder({
    old: Buffer.from('caf\xe9\r\n', 'latin1'),
    new: '\ufeffcafe\n',
  });
  await run('diff old new -o patch');
  expect(readFileSync(path('patch'), 'latin1')).toContain('-caf\xe9\r\n+\xef\xbb\xbfcafe\n');
});

test.each(['latin1', 'utf8'])('writes the names of %s files in UTF-8', async (encoding) => {
  const { run, path } = createFolder({
    'Ärger.txt': Buffer.from('café\n', encoding),
    '東京.txt': Buffer.from('thé\n', encoding),
  });
  await run('diff Ärger.txt 東京.txt -o patch');
  expect(readFileSync(path('patch'))).toEqual(
    Buffer.concat([
      Buffer.from('--- Ärger.txt\n+++ 東京.txt\n'),
      Buffer.from('@@ -1 +1 @@\n-café\n+thé\n', encoding),
    ]),
  );
});

test('says that a patch of UTF-16 files cannot be applied', async () => {
  const { run } = createFolder({
    old: Buffer.from(`\ufeff${files.old}`, 'utf16le'),
    new: Buffer.from(`\ufeff${files.new}`, 'utf16le').swap16(),
  });
  const { stdout, stderr } = await run('diff old new');
  expect(stdout).toContain('-the red hen\n+the grey hen\n');
  expect(stderr).toContain('patch cannot apply it to UTF-16');
});

test('reads UTF-16', async () => {
  const { run } = createFolder({ ...files, old: Buffer.from(`\ufeff${files.old}`, 'utf16le') });
  expect((await run('diff old new --by word')).stdout).toBe('the [-red-]{+grey+} hen\n');
});

test.each([
  ['old none', 'none: no such file'],
  ['old image', 'image: This is not a text file'],
  ['old new --stat -w', 'cannot be used with'],
  ['old new --max-cells lots', 'a number such as 1e12'],
  ['old new --by page', 'line, word, grapheme'],
])('refuses %s', async (args, message) => {
  const { run } = createFolder({
    ...files,
    image: Buffer.from([0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 255]),
  });
  expectRefusal(await run(`diff ${args}`), message);
});
