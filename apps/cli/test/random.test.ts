import { createCodes, createGenerator, distinct, hex, seededRandom } from '@stringent/random-text';
import { expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

test('makes one text of 20 letters and digits by default', async () => {
  expect((await createFolder().run('random')).stdout).toMatch(/^[a-z\d]{20}\n$/i);
});

test("gives the library's texts for a seed", async () => {
  const generate = createGenerator({
    template: 'A-###',
    characters: hex,
    random: seededRandom('7'),
  });
  const { stdout } = await createFolder().run(
    'random --template A-### --alphabet hex --seed 7 --count 50',
  );
  expect(stdout).toBe(`${distinct(generate, 50).join('\n')}\n`);
});

test('never repeats a text', async () => {
  const { stdout } = await createFolder().run('random --length 2 --characters a😀 --count 4');
  expect(stdout.trim().split('\n').sort()).toEqual(['aa', 'a😀', '😀a', '😀😀']);
});

test.each(['-V-####', '-h##', '--##'])('takes %s for a template', async (template) => {
  const { stdout } = await createFolder().run(`random --template ${template} --characters 77a`);
  expect(stdout.replace(/[7a]/g, '#')).toBe(`${template}\n`);
});

test("issues the library's codes, and reads them as people type them", async () => {
  const { run } = createFolder();
  const { generate } = createCodes({ template: 'SALE-####-####', random: seededRandom('7') });
  const [first, second] = distinct(generate, 2);
  const shape = 'random --template SALE-####-####';
  expect((await run(`${shape} --check --seed 7 --count 2`)).stdout).toBe(`${first}\n${second}\n`);
  const typed = first.toLowerCase().replaceAll('-', ' ');
  expect(await run(`${shape} --read`, typed)).toMatchObject({ status: 0, stdout: `${first}\n` });
  const slip = second.slice(0, -1) + (second.endsWith('A') ? 'B' : 'A');
  expect(await run(`${shape} --read`, `${typed}\r\n${slip}\r\n${second}\r\n`)).toMatchObject({
    status: 1,
    stdout: `${first}\n\n${second}\n`,
    stderr: '1 of 3 codes failed, first in line 2.\n',
  });
});

test('counts the check character in --length', async () => {
  const { run } = createFolder();
  const { stdout } = await run('random --length 6 --alphabet digits --check');
  expect(stdout).toMatch(/^\d{6}\n$/);
  expect((await run('random --length 6 --alphabet digits --read', stdout)).stdout).toBe(stdout);
});

test.each([
  ['--check --length 1', '--length from 2'],
  ['--check --template A-#', '--template must have two or more #'],
  ['--check --characters abab', 'three or more different --characters'],
  ['--characters=', '--characters must have'],
  ['--template A\\b#', 'a backslash only before #'],
  ['--length 16777217', "'--length <length>' argument '16777217' is invalid"],
  ['--check --length 2 --alphabet digits --count 11', '--count must be at most 10'],
  ['--template SALE-XXXX', '--template must'],
  ['--read', 'No code was given'],
  ['--read --count 2', 'cannot be used with'],
  ['--length 1 --alphabet digits --count 11', '--count must be at most 10'],
  ['--length 4 --template ##', 'cannot be used with'],
  ['--alphabet greek', 'crockford32'],
  ['--count many', 'Give a whole number'],
])('refuses %s', async (flags, message) => {
  expectRefusal(await createFolder().run(`random ${flags}`), message);
});
