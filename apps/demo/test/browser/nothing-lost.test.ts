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
  settled,
  TWINS,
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
    // The search is made again, so nothing shows the old reading.
    await page.getByText('Searched in').waitFor();
    expect(await page.getByText('from before your last change').count()).toBe(0);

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

  it('keeps its noes and splits, even when no group is left', async () => {
    const page = await openDemo();
    await openFile(page, `${TWINS}Tariq Benhaddou,1990-04-26,Rue Neuve 12`);
    await findDuplicates(page);
    await button(page, 'Split (group 1)').click();
    for (const taken of [2, 3]) {
      await settled(page);
      await page.keyboard.press('n');
      await expect.poll(() => page.getByText('Take back').count()).toBe(taken);
    }
    const file = await download(page);
    expect(recordsOf(file).map(({ not_same_as: mark }) => mark.at(-1))).toEqual([...'112332']);

    await page.reload();
    await openFile(page, file.bytes, file.name);
    await page.getByText('Restored: 3 noes and splits').waitFor();
    await findDuplicates(page);
    await page.getByText('No pair is left').waitFor();
    expect(await download(page)).toEqual(file);
  });

  it('is carried on in an edited file, with a question wherever the file cannot say', async () => {
    const page = await openDemo();
    await openFile(
      page,
      `name,born,phone,duplicate_group,keep,Password
Ada Kingsley,1988-03-14,'+44,1,yes,kV7-xQm2-pd0001
Ada Kingsley,1988-03-14,,1,no,
Tariq Benhaddou,1990-04-26,,,yes,kV7-xQm2-pd0002
Li Wei,1983-01-30,,,nein,kV7-xQm2-pd0003
Kofi Mensah,1975-11-11,,,yes,tbc
Ivo Petrov,2003-07-07,,,yes,kV7-xQm2-pd0003`,
    );
    await page.getByText(/neither yes nor no in row 5/).waitFor();
    await page.getByText(/password in row 6 .* placeholder/).waitFor();
    await page.getByText(/password in row 7 .* an earlier row/).waitFor();
    await button(page, 'Issue 2 missing passwords').click();
    await page
      .getByRole('alertdialog')
      .getByRole('button', { name: /Active Directory/ })
      .click();
    await page.getByText('exist only in this tab').waitFor();

    await findDuplicates(page);
    await field(page, 'Threshold').press('End');
    await page.getByText('The groups stay because').waitFor();
    await field(page, 'Keep row 3').check();
    await button(page, 'Undo').click();
    await field(page, 'Search the list').fill('19');
    for (const row of [4, 5]) await field(page, `Join row ${row}`).check();
    await button(page, 'Join as one person').click();
    await page.getByRole('button', { name: /^That of row 5/ }).click();
    const [ada, , tariq, , kofi, ivo] = recordsOf(await download(page));
    expect(ada).toMatchObject({ phone: "'+44", keep: 'yes', password: 'kV7-xQm2-pd0001' });
    expect(tariq.password).toBe('kV7-xQm2-pd0003');
    expect([kofi, ivo].map(({ password }) => password.length)).toEqual([20, 20]);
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
