import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchFirefox, mustSkipBrowserTests } from '@stringent/browser';
import { readTable } from '@stringent/tables';
import { expect, it, onTestFinished } from 'vitest';
import { PEOPLE, serveDemo } from './use-demo.js';

it.skipIf(mustSkipBrowserTests('firefox'))(
  'goes from a file to a download in Firefox',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'stringent-firefox-'));
    const [server, browser] = await Promise.all([
      serveDemo(),
      launchFirefox({ 'browser.download.folderList': 2, 'browser.download.dir': folder }),
    ]);
    onTestFinished(async () => {
      await Promise.all([browser.close(), server.close()]);
      rmSync(folder, { recursive: true });
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

    const waitFor = (text) =>
      page.waitForFunction((words) => document.body.innerText.includes(words), {}, text);
    const press = (label) =>
      page.locator(`::-p-xpath(//button[.="${label}"][@aria-disabled="false"])`).click();
    const open = async (path) => (await page.waitForSelector('input[type=file]')).uploadFile(path);
    async function download(label, extension) {
      await press(label);
      // Firefox makes an empty file first, and then moves the whole one over it.
      const find = () =>
        readdirSync(folder)
          .map((name) => join(folder, name))
          .find(
            (path) =>
              path.includes('-cleaned') &&
              path.endsWith(extension) &&
              readFileSync(path).length > 0,
          );
      await expect.poll(find).toBeDefined();
      return find();
    }

    writeFileSync(join(folder, 'people.csv'), PEOPLE);
    await page.goto(server.resolvedUrls.local[0]);
    await open(join(folder, 'people.csv'));
    await press('Find duplicates');
    await waitFor('Searched in');
    await press('Issue passwords');
    await waitFor('3 passwords');
    const workbook = await download('Download xlsx', '.xlsx');
    await open(workbook);
    await waitFor('Restored: 1 group');
    const csv = await download('Download CSV', '.csv');

    const [{ table }, again] = await Promise.all(
      [workbook, csv].map((path) => readTable(readFileSync(path))),
    );
    expect([again.table.header, again.table.rows]).toEqual([table.header, table.rows]);
    expect(
      table.rows.map(([, , , group, keep, password]) => [group, keep, password.length]),
    ).toEqual([
      ['1', 'yes', 20],
      ['', 'yes', 20],
      ['1', 'no', 0],
      ['', 'yes', 20],
      ['1', 'no', 0],
    ]);
    expect(problems).toEqual([]);
  },
);
