import { expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

const policyOf = (...rules) => JSON.stringify({ rules });
const files = {
  'policy.json': policyOf({ type: 'length', min: 8 }, { type: 'dictionary', list: 'common' }),
  'staff.json': policyOf({ type: 'dictionary', list: 'staff' }),
  'history.json': policyOf({ type: 'history', hashed: false }),
  'broken.json': '{\n"rules": [,]}',
  'banned.txt': 'contoso2026\r\n',
};

test('makes passwords that pass the check', async () => {
  const { run } = createFolder();
  const { stdout } = await run('password new --policy pciDss --count 3 --length 14');
  expect(stdout).toMatch(/^(\S{14}\n){3}$/);
  expect(await run('password check --policy pciDss', stdout)).toMatchObject({
    status: 0,
    stdout: 'ok\nok\nok\n',
  });
});

test('answers each line, exits with 1, and never shows a password', async () => {
  const { run } = createFolder(files);
  const result = await run(
    'password check --policy policy.json',
    '\ufeffiloveyou\r\n\r\nkX9 q2Lm!\r\nzq7',
  );
  expect(result.stdout).toMatch(/^fail: .*\nfail: .*\nok\nfail: .*\n$/);
  expect(result.stdout).not.toMatch(/iloveyou|zq7/);
  expect(result).toMatchObject({ status: 1, stderr: '3 of 4 passwords failed.\n' });
});

test('takes a list in place of the bundled one, and speaks German', async () => {
  const args = 'password check --policy policy.json --list common=banned.txt --language de';
  const { stdout } = await createFolder(files).run(args, 'contoso2026\niloveyou\n');
  expect(stdout).toMatch(/^fail: .*Passwort.*\nok\n$/);
});

test('says which rules and lists played no part', async () => {
  const { stderr } = await createFolder(files).run(
    'password check --policy history.json --list x=banned.txt',
    'a',
  );
  expect(stderr).toContain('No rule uses the list "x"');
  expect(stderr).toContain('could not be checked: history');
});

test('refuses a password as an argument without repeating it', async () => {
  const result = await createFolder().run('password check hunter2');
  expectRefusal(result, 'pipe it in');
  expect(result.stderr).not.toContain('hunter2');
});

test.each([
  ['check', 'No password was given'],
  ['new --policy broken.json', 'broken.json: The JSON breaks at line 2'],
  ['new --policy staff.json', '--list NAME=FILE'],
  ['new --list banned.txt', '--list takes NAME=FILE'],
  ['new --length 3', 'no password of 3 characters meets "Must have at least 15 characters"'],
  ['new --policy policy.json -o policy.json', 'This is one of the inputs'],
])('refuses %s', async (args, message) => {
  expectRefusal(await createFolder(files).run(`password ${args}`), message);
});

test('says which characters of a passwordrules text count for nothing', async () => {
  const { run } = createFolder({ 'rules.txt': 'required: lower; required: [£€!];' });
  expect((await run('password new --policy rules.txt')).stderr).toContain('Left out £ €');
});
