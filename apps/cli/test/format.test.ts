import { expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

test.each([
  ['#,##0.00 12345678901234567.895 -1.005', '12,345,678,901,234,567.90\n-1.00\n'],
  ['0.00 -1E3 -.5 -2e-2', '-1000.00\n-0.50\n-0.02\n'],
  ['-#,##0 1234 --locale de', '-1.234\n'],
  ['0.00 1.005 --rounding halfExpand', '1.01\n'],
  ['#,##0.00¤ -1234.5 --locale de --currency EUR', '-1.234,50€\n'],
])('format %s is exact', async (args, stdout) => {
  expect(await createFolder().run(`format ${args}`)).toMatchObject({
    status: 0,
    stdout,
    stderr: '',
  });
});

test.each(['utf8', 'utf16le'])(
  'formats the lines of %s input, and keeps blank ones',
  async (encoding) => {
    const input = Buffer.from('\ufeff1\r\n\r\n 2.55 ', encoding);
    expect((await createFolder().run('format 0.0', input)).stdout).toBe('1.0\n\n2.6\n');
  },
);

test.each([
  ['0.0', 'line 2: '],
  ['0.0.0 1', 'pattern'],
  ['0 -1E3 --lcoale de', 'Did you mean --locale?'],
  ['¤0 1', 'give --currency'],
  ['¤0 1 --currency euro', '--currency must be a code of three letters'],
  ['0 1 --locale not_one', '--locale'],
])('refuses %s', async (args, message) => {
  expectRefusal(await createFolder().run(`format ${args}`, '1\n1,5\n'), message);
});
