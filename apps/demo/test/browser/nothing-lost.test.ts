import { readFileSync } from 'node:fs';
import { mustSkipBrowserTests } from '@stringent/browser';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  downloadVerdicts,
  expectAccessible,
  field,
  findDuplicates,
  issuePasswords,
  openFile,
  PEOPLE,
  recordsOf,
  useDemo,
} from './use-demo.js';

const RELEASED = new URL('../../../../internal/review/test/download/released.csv', import.meta.url);
const REVIEWED = ['1 no', 'yes', '1 yes', 'yes', '1 no'];

describe.skipIf(mustSkipBrowserTests())('the user’s work', () => {
  const openDemo = useDemo();

  async function openReviewed(contents = PEOPLE) {
    const page = await openDemo();
    await openFile(page, contents);
    await findDuplicates(page);
    await field(page, 'Keep row 4').check();
    return page;
  }

  it('is discarded for the sample or another header only after a question', async () => {
    const page = await openReviewed();
    await button(page, 'Try the sample').click();
    expect(await page.getByRole('alertdialog').textContent()).toContain('discards your review');
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await page.getByText('Change how it is read').click();
    await field(page, 'Header row (0 for none)').fill('2');
    await button(page, 'Go back').click();
    expect(await page.getByLabel('Header row').inputValue()).toBe('');
    expect(await field(page, 'Keep row 4').isChecked()).toBe(true);

    await button(page, 'Try the sample').click();
    await button(page, 'Discard and open').click();
    await page.getByText('48 rows').waitFor();
    expect(await button(page, 'Download CSV').count()).toBe(0);
  });

  it('outlasts a refused file and a change of encoding', async () => {
    const page = await openReviewed(Buffer.from(PEOPLE, 'latin1'));
    await page.getByText('Change how it is read').click();
    await field(page, 'Encoding').selectOption('windows-1250');
    await page.getByLabel('Preview').getByText('Sřren').waitFor();

    await openFile(page, '%PDF-1.7', 'list.pdf');
    expect(await page.getByRole('alert').textContent()).toMatch(/PDF.*Export the list/);
    await expectAccessible(page);
    expect(await downloadVerdicts(page)).toEqual(REVIEWED);
  });

  it('holds up a reload until it is saved, and is never stored in the browser', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await issuePasswords(page);
    const asked = [];
    page.on('dialog', (dialog) => {
      asked.push(dialog.type());
      return dialog.dismiss();
    });
    await page.evaluate('location.reload()');
    await expect.poll(() => asked).toEqual(['beforeunload']);

    await download(page);
    expect(await page.context().storageState({ indexedDB: true })).toEqual({
      cookies: [],
      origins: [],
    });
    expect(await page.evaluate('sessionStorage.length')).toBe(0);
    await page.reload();
    expect(asked).toHaveLength(1);
  });

  it.each(['Download CSV', 'Download xlsx'])('comes back whole from %s', async (label) => {
    const page = await openReviewed(PEOPLE.replace('tariq@example.net', '"+1;=2"'));
    await issuePasswords(page);
    const expected = await download(page);
    const { bytes, name } = await download(page, label);
    await page.reload();
    await openFile(page, bytes, name);
    await page.getByText('Restored: 1 group with its kept row and 3 passwords').waitFor();
    expect(await download(page)).toEqual(expected);
    await findDuplicates(page);
    expect(await download(page)).toEqual(expected);
  });

  it('comes back from a download of the first release', async () => {
    const text = readFileSync(RELEASED, 'utf8');
    const page = await openDemo();
    await openFile(page, text);
    await page.getByText('Restored:').waitFor();
    // A phone number needs no guard, so the apostrophe that it was given is not written again.
    expect(recordsOf(await download(page))).toEqual(
      recordsOf({ text: text.replaceAll("'+44", '+44') }),
    );
  });
});
