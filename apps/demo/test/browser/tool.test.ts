import { mustSkipBrowserTests } from '@stringent/browser';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  expectAccessible,
  field,
  figure,
  findDuplicates,
  inventPeople,
  openFile,
  PEOPLE,
  recordsOf,
  useDemo,
} from './use-demo.js';

describe.skipIf(mustSkipBrowserTests())('the tool', () => {
  const openDemo = useDemo();

  it('goes from a file to a download with three controls', async () => {
    const page = await openDemo();
    await expectAccessible(page);
    await openFile(page, PEOPLE);
    await findDuplicates(page);
    expect(await download(page)).toMatchObject({
      name: 'people-cleaned.csv',
      text: [
        '\ufeffname,born,email,duplicate_group,keep',
        'Katherine Oyelaran,1988-03-14,k.oyelaran@example.org,1,yes',
        'Tariq Benhaddou,1990-04-26,tariq@example.net,,yes',
        'Catherine Oyelaran,1988-03-14,k.oyelaran@example.org,1,no',
        'Søren Kjeldgaard,1983-01-30,soren@example.com,,yes',
        'Katherine Oyelaran,1988-03-14,k.oyelaran@example.org,1,no',
        '',
      ].join('\r\n'),
    });
    for (const name of ['People file', 'Find duplicates', 'Download CSV']) {
      expect(await page.getByRole('button', { name }).count()).toBe(1);
    }
  });

  it('does every step on the sample by keyboard, narrow and dark', async () => {
    const page = await openDemo('', { colorScheme: 'dark', viewport: { width: 340, height: 700 } });
    await button(page, 'Try the sample').press('Enter');
    await button(page, 'Find duplicates').press('Enter');
    await page.getByText('Searched in').waitFor();
    await button(page, 'Issue passwords').press('Enter');
    const code = await page.getByText('Batch ').locator('strong').textContent();
    expect(await figure(page, 'Entropy of each password')).toMatch(/^up to 12\d\.\d bits$/);
    await expectAccessible(page);
    expect(
      await page
        .locator('td.password')
        .first()
        .evaluate((cell) => {
          const range = document.createRange();
          range.selectNodeContents(cell);
          return range.getClientRects().length;
        }),
    ).toBe(1);
    const handout = recordsOf(await download(page, 'Download names and passwords'));
    expect(Object.keys(handout[0])).toEqual(['First name', 'Last name', 'password']);

    const file = await download(page);
    expect(file.name).toBe(`sample-cleaned-${code}.csv`);
    const records = recordsOf(file);
    expect(new Set(records.map(({ keep, password }) => `${keep} ${password.length}`))).toEqual(
      new Set(['yes 20', 'no 0']),
    );
  });

  it('cleans products in words that fit, and offers no passwords', async () => {
    const page = await openDemo();
    await openFile(
      page,
      'product,price\nNorvik kettle KT-200,34.90\nGarden hose 25 m,27.50\nNorvik Kettle KT-200,34.90',
    );
    await findDuplicates(page);
    expect(await figure(page, 'Items')).toBe('2');
    expect(await button(page, 'Issue passwords').count()).toBe(0);
  });

  it('shows HTML as text, and guards formulas but not passwords or numbers', async () => {
    const html = '<img src=x onerror=alert(1)>';
    const page = await openDemo();
    await openFile(page, `name,<b>note</b>,balance\n${html},=1+1,-30\n${html},=1+1,-30\nLi,@A1,5`);
    await field(page, 'People').check();
    await findDuplicates(page);
    expect(await page.getByRole('cell', { name: html }).count()).toBe(4);
    expect(await page.locator('main img, main b').count()).toBe(0);

    await page.getByRole('radio', { name: 'passwordrules' }).check();
    await page.getByRole('textbox', { name: 'Rules' }).fill('allowed: [-=+@x]; maxlength: 8');
    await button(page, 'Issue passwords').click();
    const shown = await page
      .getByLabel('Passwords', { exact: true })
      .locator('td.code')
      .first()
      .textContent();
    const [first, , last] = recordsOf(await download(page));
    expect(first).toMatchObject({
      name: html,
      '<b>note</b>': "'=1+1",
      balance: '-30',
      password: shown,
    });
    expect(last).toMatchObject({
      '<b>note</b>': "'@A1",
      password: expect.stringMatching(/^x[-=+@x]{7}$/),
    });
  });

  it('ends the worker on Cancel, and can start again', async () => {
    const page = await openDemo();
    await openFile(page, Papa.unparse(inventPeople(3000)));
    await page.getByText('3,000 rows').waitFor();
    // The policy is checked in a worker too, which would stay behind if it ended after the search began.
    await page.getByText('Entropy of each').waitFor();
    // Pressed from inside the page at the first progress, so that no machine can finish first.
    await page.evaluate(() => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector('progress')?.value) return;
        observer.disconnect();
        document.body.dataset.pressed = '';
        [...document.querySelectorAll('button')]
          .find(({ textContent }) => textContent === 'Cancel')
          .click();
      }).observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    await button(page, 'Find duplicates').click();
    await page.locator('[data-pressed]').waitFor();
    await expect.poll(() => page.workers()).toHaveLength(0);
    expect(await page.getByRole('progressbar').count()).toBe(0);
    expect(await button(page, 'Download CSV').count()).toBe(0);

    await openFile(page, PEOPLE);
    await page.getByText('5 rows').waitFor();
    await findDuplicates(page);
    expect(await figure(page, 'People')).toBe('3');
  });

  it('follows the user’s locale in its numbers and in the separator', async () => {
    const page = await openDemo('', { locale: 'de-DE' });
    await openFile(page, PEOPLE);
    await findDuplicates(page);
    expect(await field(page, 'Threshold').getAttribute('aria-valuetext')).toMatch(/^0,\d\d$/);
    expect((await download(page)).text).toMatch(/^\ufeffname;born;email;/);

    // The user's own choice outlasts another search.
    await page.getByRole('radio', { name: 'Commas' }).check();
    await findDuplicates(page);
    expect((await download(page)).text).toMatch(/^\ufeffname,born,email,/);
  });

  it.each([
    ['is', /^0,\d\d$/],
    ['tlh', /^0\.\d\d$/],
  ])('works in the language %s, for which the browser has no data', async (locale, threshold) => {
    const page = await openDemo('', { locale });
    await openFile(page, PEOPLE);
    await findDuplicates(page);
    expect(await field(page, 'Threshold').getAttribute('aria-valuetext')).toMatch(threshold);
  });

  it('has a strict policy in the page itself, and in the response for its worker', async () => {
    const page = await openDemo();
    const inPage = await page.locator('meta[http-equiv]').getAttribute('content');
    expect(inPage).toMatch(/^default-src 'none'/);
    expect(inPage).not.toMatch(/'unsafe-|connect-src/);
    const [worker] = await Promise.all([page.waitForEvent('worker'), openFile(page, PEOPLE)]);
    const response = await page.request.get(worker.url());
    expect(response.headers()['content-security-policy']).toContain(inPage);
  });
});
