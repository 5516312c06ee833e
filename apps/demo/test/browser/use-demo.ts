import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@stringent/browser';
import axe from 'axe-core';
import Papa from 'papaparse';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const PEOPLE = `name,born,email
Katherine Oyelaran,1988-03-14,k.oyelaran@example.org
Tariq Benhaddou,1990-04-26,tariq@example.net
Catherine Oyelaran,1988-03-14,k.oyelaran@example.org
Søren Kjeldgaard,1983-01-30,soren@example.com
Katherine Oyelaran,1988-03-14,k.oyelaran@example.org
`;

const DESKTOP = { width: 1280, height: 720 };

export const TWINS = `name,born,street
Oliver Brandt,2001-05-06,Lindenweg 4
Amelia Brandt,2001-05-06,Lindenweg 4
Tariq Benhaddou,1990-04-26,Rue Neuve 12
Walter Okoro Sr.,1960-01-02,Mill Lane 9
Walter Okoro Jr.,1960-01-02,Mill Lane 9
`;

/** Serves the built page as `npm start` does. */
export function serveDemo() {
  return preview({ root: fileURLToPath(new URL('../..', import.meta.url)), preview: { port: 0 } });
}

/** Returns a function that opens the page in Chromium. */
export function useDemo() {
  let server;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveDemo(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  // A new tab costs more than most tests do, and the page stores nothing, so tests take turns in one.
  const tabs = new Map();
  const problems = [];
  let visits = 0;

  async function openTab(locale, origin) {
    const context = await browser.newContext({ locale });
    context.setDefaultTimeout(60_000);
    context.on('weberror', (event) => problems.push(event.error()));
    context.on('console', (message) => {
      if (message.type() === 'error') problems.push(message.text());
    });
    context.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) problems.push(request.url());
    });
    return context.newPage();
  }

  /** The test fails if the page logs an error or asks another origin for anything. */
  return async function openDemo(hash = '', options = {}) {
    const { locale = 'en-US', colorScheme = 'light', viewport = DESKTOP } = options;
    const [url] = server.resolvedUrls.local;
    if (!tabs.has(locale)) tabs.set(locale, await openTab(locale, new URL(url).origin));
    const page = tabs.get(locale);
    onTestFinished(async () => {
      page.removeAllListeners('dialog');
      await page.unrouteAll();
      expect(problems.splice(0)).toEqual([]);
    });
    await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(viewport)]);
    // With only another hash, the browser would keep the last test's page.
    await page.goto(`${url}?${visits++}${hash}`);
    return page;
  };
}

/** Waits until the counts and the questions follow the last decision. */
export const settled = (page) => page.locator('.overview[aria-busy=false]').waitFor();

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const field = (page, label) =>
  page.getByLabel(label, { exact: true }).locator('visible=true');

/** The hint or error that belongs to a field. */
export const noteOf = (page, label) =>
  field(page, label).evaluate((control) => control.nextElementSibling.textContent);

export const figure = (page, name) => page.locator(`dt:text-is("${name}") + dd`).textContent();

export function openFile(page, contents, name = 'people.csv', label = 'People file') {
  const file = { name, mimeType: 'text/csv', buffer: Buffer.from(contents) };
  return page.getByLabel(label, { exact: true }).setInputFiles(file);
}

export async function download(page, label = 'Download CSV') {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    // A stuck click gives up first, because only its error says what it was waiting for.
    button(page, label).click({ timeout: 50_000 }),
  ]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export const recordsOf = ({ text }) =>
  Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;

/** Each row of a new download as its group, if any, and whether it is kept. */
export const downloadVerdicts = async (page) =>
  recordsOf(await download(page)).map((row) => `${row.duplicate_group} ${row.keep}`.trim());

export async function findDuplicates(page) {
  await button(page, 'Find duplicates').click();
  await page.getByText('Searched in').waitFor();
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
}

export async function issuePasswords(page) {
  await button(page, 'Issue passwords').click();
  await page.getByText('Each stays with its person').waitFor();
}

export const downloadPasswords = async (page) =>
  recordsOf(await download(page)).map(({ password }) => password);

/** Invented people, none like another. */
export function inventPeople(count) {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const syllable = () => 'bdfghklmnprstvz'[below(15)] + 'aeiou'[below(5)];
  const word = () => Array.from({ length: 4 }, syllable).join('');
  return Array.from({ length: count }, () => ({
    name: `${word()} ${word()}`,
    born: `${1950 + below(50)}-0${1 + below(9)}-${10 + below(19)}`,
    email: `${word()}@example.org`,
  }));
}
