import { mustSkipBrowserTests } from '@stringent/browser';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  downloadVerdicts,
  expectAccessible,
  field,
  figure,
  findDuplicates,
  openFile,
  PEOPLE,
  recordsOf,
  TWINS,
  useDemo,
} from './use-demo.js';

const GAPS = `name,born,email,phone,city,room,diet
Ada Kingsley,1988-03-14,ada@example.org,,Cork,000,None
Li Wei,1990-04-26,li@example.net,555 0199,Lyon,12,Vegan
Ada Kingsley,1988-03-14,ada@example.org,555 0100,,14,Halal
`;

async function openSample(openDemo, options?) {
  const page = await openDemo('', options);
  await button(page, 'Try the sample').click();
  await findDuplicates(page);
  return page;
}

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

describe.skipIf(mustSkipBrowserTests())('the review', () => {
  const openDemo = useDemo();

  it('asks about unsure pairs first, each with its reason', async () => {
    const page = await openDemo();
    await openFile(page, TWINS);
    await findDuplicates(page);
    expect(await page.getByRole('heading', { level: 3 }).first().textContent()).toBe(
      'Unsure pairs',
    );
    await page.getByText('suffixes differ').waitFor();
    await page.getByText('not decided 2 unsure pairs').waitFor();
    await expectAccessible(page);

    await button(page, 'Yes (rows 5 and 6)').click();
    await page.getByText('given names differ').waitFor();
    await button(page, 'No (rows 2 and 3)').click();
    await page.getByText('No pair is left').waitFor();
    expect(await downloadVerdicts(page)).toEqual(['yes', 'yes', 'yes', '1 yes', '1 no']);

    await field(page, 'Search the list').fill('brandt');
    for (const row of [2, 3]) await field(page, `Join row ${row}`).check();
    await button(page, 'Join as one person').click();
    await page.getByText(/You said that rows 2 .* are different people/).waitFor();
    await button(page, 'Go back').click();

    await page.getByRole('button', { name: /^Take back \(Rows 2/ }).click();
    await button(page, 'No (rows 2 and 3)').waitFor();
    expect(await figure(page, 'Groups')).toBe('1');
  });

  it('keeps each decision through a new search and threshold, until it is taken back', async () => {
    const page = await openDemo();
    await openFile(page, PEOPLE);
    await findDuplicates(page);
    expect(await page.locator('td mark').allTextContents()).toEqual(['C']);
    await field(page, 'Keep row 4').check();
    await field(page, 'Split off row 6').check();
    await button(page, 'Split off 1 row (group 1)').click();

    await page.getByRole('group', { name: 'Columns to compare' }).getByLabel('born').uncheck();
    await findDuplicates(page);
    await field(page, 'Threshold').press('ArrowLeft');
    expect(await downloadVerdicts(page)).toEqual(['1 no', 'yes', '1 yes', 'yes', 'yes']);

    await page.getByRole('button', { name: /^Take back \(Row 4/ }).click();
    expect(await downloadVerdicts(page)).toEqual(['1 yes', 'yes', '1 no', 'yes', 'yes']);
    await field(page, 'Keep row 4').check();
    await field(page, 'Keep row 2').check();
    await button(page, 'Undo').click();
    expect(await field(page, 'Keep row 4').isChecked()).toBe(true);
    await button(page, 'Undo').click();
    await page.getByRole('button', { name: /^Take back \(These are different/ }).click();
    await field(page, 'Threshold').press('End');
    expect(await downloadVerdicts(page)).toEqual(['1 yes', 'yes', 'yes', 'yes', '1 no']);
  });

  it('finds any rows and joins them, with no search for duplicates', async () => {
    const page = await openDemo();
    const edited = PEOPLE.replace('Benhaddou', 'Mueller').replace(
      'tariq@example.net',
      '0761/334455',
    );
    await openFile(page, edited);
    await field(page, 'Search the list').fill('0761334455');
    await field(page, 'Join row 3').waitFor();
    await field(page, 'Search the list').fill('katherine');
    await field(page, 'Join row 2').waitFor();
    await field(page, 'Search the list').fill('MÜLLER');
    await field(page, 'Join row 3').check();
    await field(page, 'Search the list').fill('soren kjeld');
    await field(page, 'Join row 5').check();
    await expectAccessible(page);
    await button(page, 'Join as one person').click();
    expect(await downloadVerdicts(page)).toEqual(['yes', '1 yes', 'yes', '1 no', 'yes']);
  });

  it('shows what a kept row takes from its duplicates, and saves one row a person', async () => {
    const page = await openDemo();
    await openFile(page, GAPS);
    await findDuplicates(page);
    const phones = async () => recordsOf(await download(page)).map(({ phone }) => phone);
    expect(await phones()).toEqual(['', '555 0199', '555 0100']);

    await field(page, 'One row a person').check();
    expect(await page.locator('td ins').allTextContents()).toEqual(['555 0100']);
    expect(await phones()).toEqual(['555 0100', '555 0199']);
    await button(page, 'Pick values (group 1)').click();
    await page.getByText('Drops “14” and “Halal”').waitFor();
    await field(page, 'Take phone from row 2').check();
    await field(page, 'Take room from row 4').check();
    await page.getByText(/It drops 3 values.*“555 0100”, “000”,? and “Halal”/).waitFor();
    const [ada] = recordsOf(await download(page));
    expect(ada).toMatchObject({ phone: '', room: '14', diet: 'None' });
  });

  it('takes a double click for one click, on Split and on Take back', async () => {
    const page = await openSample(openDemo);
    const decisions = page.getByRole('button', { name: 'Take back' });
    await button(page, 'Split (group 3)').dblclick({ delay: 50 });
    expect(await decisions.count()).toBe(1);
    await button(page, 'Split (group 3)').click();
    await button(page, 'Split (group 3)').click();
    expect(await decisions.count()).toBe(3);
    await decisions.first().dblclick({ delay: 50 });
    expect(await decisions.count()).toBe(2);
  });

  it('keeps the keyboard’s focus at the same place, and labels every cell on a phone', async () => {
    const page = await openSample(openDemo, { viewport: { width: 375, height: 700 } });
    await button(page, 'Split (group 5)').press('Enter');
    await expect.poll(() => focusedText(page)).toMatch(/^Group 5 /);
    await page.getByRole('button', { name: 'Take back' }).press('Enter');
    await expect.poll(() => focusedText(page)).toBe('Your decisions');

    await page.getByRole('navigation', { name: 'Pages of groups' }).getByText('Next').click();
    expect(await field(page, 'Page of groups').inputValue()).toBe('2');
    await field(page, 'Least alike first').check();
    expect(await field(page, 'Page of groups').inputValue()).toBe('1');

    await field(page, 'As in the file').check();
    const row = page
      .getByLabel('Rows of groups')
      .locator('tr', { has: page.getByLabel('Keep row 3', { exact: true }) });
    expect(await row.locator('label:visible').allInnerTexts()).toEqual(['Keep', 'Split off']);
    expect(
      await row
        .locator('td')
        .first()
        .evaluate((cell) => getComputedStyle(cell, '::before').content),
    ).toBe('"First name"');
  });
});
