import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

const readManifest = (path) =>
  JSON.parse(readFileSync(new URL(`${path}/package.json`, import.meta.url), 'utf8'));

test.each([
  'match',
  'link',
  'dedupe',
  'diff',
  'password',
  'password new',
  'password check',
  'random',
  'format',
  'worker',
])('%s has help with an example', async (command) => {
  const { status, stdout } = await createFolder().run(`${command} --help`);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples?:\n  stringent ${command} `));
});

test('tells its version', async () => {
  expect((await createFolder().run('--version')).stdout).toBe(`${readManifest('..').version}\n`);
});

test('lists the commands when none is given', async () => {
  expect(await createFolder().run([])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('dedupe'),
  });
});

test.each([
  ['lnk', 'Did you mean link?'],
  ['random --cuont 2', 'Did you mean --count?'],
  ['diff one.txt', "missing required argument 'new'"],
])('refuses %s in one line', async (args, message) => {
  expectRefusal(await createFolder().run(args), message);
});

test('ends quietly when the reader closes the pipe', async () => {
  const { child, ended } = createFolder().start('password new --count 100000000');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test('depends on what its bundled libraries need, and so does the root package', () => {
  const { dependencies } = readManifest('..');
  const needed = ['internal/tables', 'internal/passwords', 'packages/password-policy']
    .flatMap((folder) => Object.entries(readManifest(`../../../${folder}`).dependencies))
    .filter(([name]) => !name.startsWith('@stringent/'));
  expect(dependencies).toMatchObject(Object.fromEntries(needed));
  expect(readManifest('../../..').dependencies).toMatchObject(dependencies);
});
