import { mustSkipBrowserTests } from '@stringent/browser';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  downloadPasswords,
  field,
  findDuplicates,
  issuePasswords,
  noteOf,
  openFile,
  PEOPLE,
  useDemo,
} from './use-demo.js';

describe.skipIf(mustSkipBrowserTests())('passwords', () => {
  const openDemo = useDemo();

  it('stay with their person when another row is kept, and after a split', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await findDuplicates(page);
    await issuePasswords(page);
    const [katherine, tariq, , soren] = await downloadPasswords(page);
    await field(page, 'Keep row 4').check();
    expect(await downloadPasswords(page)).toEqual(['', tariq, katherine, soren, '']);

    await field(page, 'Split off row 6').check();
    await button(page, 'Split off 1 row (group 1)').click();
    await button(page, 'Issue 1 missing password').click();
    await page.getByText('4 passwords.').waitFor();
    expect(await downloadPasswords(page)).toEqual([
      '',
      tariq,
      katherine,
      soren,
      expect.stringMatching(/^.{20}$/),
    ]);

    // It was issued to row 2, but the downloads gave it to row 4.
    await button(page, 'Split (group 1)').click();
    expect((await downloadPasswords(page)).slice(0, 3)).toEqual(['', tariq, katherine]);
  });

  it('need no search, and outlast one and a change of policy', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await issuePasswords(page);
    const [katherine, tariq, , soren] = await downloadPasswords(page);
    await findDuplicates(page);
    await page.getByText('leaves out what was issued to rows 4').waitFor();
    await field(page, 'Length').fill('30');
    await page.getByText('issued under other settings').waitFor();
    expect(await downloadPasswords(page)).toEqual([katherine, tariq, '', soren, '']);
  });

  it('are replaced only after a question, and then under another file name', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await issuePasswords(page);
    const first = await download(page);
    await button(page, 'Issue passwords').click();
    await button(page, 'Go back').click();
    expect(await download(page)).toEqual(first);

    await button(page, 'Issue passwords').click();
    await button(page, 'Replace them').click();
    await page.getByText('exist only in this tab').waitFor();
    const second = await download(page);
    expect(second.name).not.toBe(first.name);
    expect(second.text).not.toBe(first.text);
  });

  it('hold no name from any column', async () => {
    const page = await openDemo();
    await openFile(page, `Child,Parent name\n${'Abb,Baa\n'.repeat(40)}`);
    await field(page, 'People').check();
    await page.getByRole('radio', { name: 'passwordrules' }).check();
    await page.getByRole('textbox', { name: 'Rules' }).fill('allowed: [ab]; maxlength: 6');
    await issuePasswords(page);
    expect(
      (await downloadPasswords(page)).filter((password) => !/abb|baa|^$/.test(password)),
    ).toHaveLength(40);
  });

  it('cannot be issued under a bad policy, whose fault is told in the user’s words', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await field(page, 'Length').fill('3');
    await expect.poll(() => noteOf(page, 'Length')).toContain('No password of length 3');
    await field(page, 'Length').fill('');

    await page.getByRole('radio', { name: 'passwordrules' }).check();
    await field(page, 'Rules').fill(
      'required: upper; required: lower;\nrequired: digit;\nmaxlength: 2',
    );
    await expect
      .poll(() => noteOf(page, 'Rules'))
      .toMatch(/“required: digit” \(line 2\).*“maxlength: 2” \(line 3\)/);

    await page.getByRole('radio', { name: 'JSON' }).check();
    for (const [json, words] of [
      ['{ "rules": [\n{ "type": "length" "min": 8 }] }', /line 2, column 20, at “"min"/],
      ['{ "rules": [\n\n{ "type": "length", "min": -1 }] }', /^Line 3, “-1”: min must be/],
    ]) {
      await field(page, 'Policy as JSON').fill(json);
      await expect.poll(() => noteOf(page, 'Policy as JSON')).toMatch(words);
    }
    expect(await button(page, 'Issue passwords').isDisabled()).toBe(true);
  });
});
