import { mustSkipBrowserTests } from '@stringent/browser';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  expectAccessible,
  field,
  figure,
  openFile,
  recordsOf,
  settled,
  useDemo,
} from './use-demo.js';

const count = async (page, name) => Number(await figure(page, name));

/** Whether it is on the screen with nothing over it. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { x, bottom, width } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, bottom - 2));
  });

async function matchSamples(page) {
  await button(page, 'Try two sample lists').press('Enter');
  await button(page, 'Match the lists').press('Enter');
  await settled(page);
}

describe.skipIf(mustSkipBrowserTests())('matching two lists', () => {
  const openDemo = useDemo();

  it('is done by keyboard on a dark German phone, and carries on from its answers', async () => {
    const viewport = { width: 375, height: 700 };
    const page = await openDemo('#match', { viewport, colorScheme: 'dark', locale: 'de-DE' });
    await matchSamples(page);
    await page.locator('.evidence[data-side]').first().waitFor();
    await expect.poll(() => isInView(page.locator('.overview'))).toBe(true);
    const open = await count(page, 'Unsure pairs');
    const decisions = page.getByRole('button', { name: 'Take back' });
    for (const [key, taken] of [
      ['y', 1],
      ['u', 0],
      ['n', 1],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => decisions.count()).toBe(taken);
      await settled(page);
      if (taken === 0) expect(await count(page, 'Unsure pairs')).toBe(open);
    }
    const bar = page.locator('.last-decision p');
    expect(await bar.textContent()).toMatch(/are different items\.$/);
    expect(await bar.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    const first = page.getByRole('button', { name: 'Not the same' }).first();
    await bar.evaluate((box) => (box.style.minHeight = '10rem'));
    await expect
      .poll(async () => {
        await first.evaluate((control) => control.scrollIntoView({ block: 'end' }));
        return isInView(first);
      })
      .toBe(true);
    await expectAccessible(page);

    const matches = await download(page, 'Download matches');
    const same = recordsOf(matches).filter(({ verdict }) => verdict === 'same');
    expect(same).toHaveLength(await count(page, 'Matches'));
    expect(same).toContainEqual(
      expect.objectContaining({ SKU: 'S-1001', 'match_Article no.': '70951' }),
    );
    for (const side of ['first', 'second']) {
      const rest = recordsOf(await download(page, `Download the rest of the ${side} list`));
      expect(rest).toHaveLength(await count(page, `Only in the ${side}`));
    }

    const { name, bytes } = await download(page, 'Download answers');
    await page.reload();
    await matchSamples(page);
    await field(page, 'Open answers').focus();
    await openFile(page, bytes, name, 'Open answers');
    await expect.poll(() => isInView(page.getByText('Took 1 answer'))).toBe(true);
    await settled(page);
    expect(await download(page, 'Download matches')).toEqual(matches);
    await openFile(page, bytes, 'again.csv', 'Open answers');
    await page.getByText('Took 1 answer from again.csv').waitFor();
    expect(await decisions.count()).toBe(1);
    expect(await page.getByText('download your answers above').count()).toBe(0);

    await field(page, 'Must agree').last().press('Space');
    await page.getByText('from before your last change').waitFor();
    await button(page, 'Match the lists').press('Enter');
    await expect.poll(() => count(page, 'Matches')).toBeLessThan(same.length);
  });

  it('compares the columns that the user pairs, and shows what is left of each list', async () => {
    const page = await openDemo('#match');
    const ours = 'item,stock\nNorvik kettle KT-200,4\nGarden hose 25 m,7\nOak bookshelf,1';
    const theirs = 'title,was\nDesk lamp,Norvik kettle KT-200\nGarden hose 25 m,Wool rug';
    await openFile(page, ours, 'ours.csv', 'First list');
    await openFile(page, theirs, 'theirs.csv', 'Second list');
    for (const [column, partner, leftOver] of [
      ['title', 'Garden hose 25 m', 'Desk lamp'],
      ['was', 'Norvik kettle KT-200', 'Wool rug'],
    ]) {
      if (column === 'title') await button(page, 'Add a pair').click();
      await field(page, 'In the second list').selectOption({ label: column });
      await button(page, 'Match the lists').click();
      await field(page, 'Second').check();
      await page.getByLabel('Rows left over').getByText(leftOver).waitFor();
      const matches = recordsOf(await download(page, 'Download matches'));
      expect(matches).toMatchObject([{ item: partner, [`match_${column}`]: partner }]);
    }
  });
});
