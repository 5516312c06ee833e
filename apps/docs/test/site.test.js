import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, mustSkipBrowserTests } from '@stringent/browser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, SITE } from '../src/folders.js';
import { readContents } from '../src/guides.js';
import { serveSite } from '../src/serve.js';

const BASE = process.env.DOCS_BASE ?? '/';
const pages = new Map(
  readdirSync(SITE, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(SITE, path), 'utf8')]),
);

/** VitePress checks the files that Markdown links to, but neither headings nor its own menus. */
function isDead(from, href) {
  const { origin, pathname, hash } = new URL(href, `http://site${BASE}${from}`);
  if (origin !== 'http://site') return false;
  const path = decodeURI(pathname)
    .slice(BASE.length)
    .replace(/(?<=^|\/)$/, 'index.html');
  if (!pathname.startsWith(BASE) || !existsSync(join(SITE, path))) return true;
  return hash !== '' && !pages.get(path).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
}

test('no link, image or script is dead', () => {
  const links = [...pages].flatMap(([from, html]) =>
    Array.from(html.matchAll(/<\w[^<>]* (?:href|src)="([^"]*)"/g), ([, href]) => [from, href]),
  );
  expect(links.length).toBeGreaterThan(pages.size);
  expect(links.filter(([from, href]) => isDead(from, href))).toEqual([]);
});

test('the sidebar has every guide', () => {
  const listed = readContents().flatMap(({ items }) => items.map(({ link }) => link));
  const guides = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(guides.filter((name) => !listed.includes(`/docs/${name}`))).toEqual([]);
});

test('the reference shows types as they are written', () => {
  expect(pages.get('reference/similarity/functions/join.html')).toContain('#joinoptions');
  expect(pages.get('reference/record-match/index.html')).toContain(
    '<code>string</code> &amp; <code>{}</code>',
  );
});

describe.skipIf(mustSkipBrowserTests())('on a phone', () => {
  let server, browser, page;
  const errors = [];
  const open = async (path) => {
    await page.goto(server.resolvedUrls.local[0] + path);
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  };

  beforeAll(async () => {
    [server, browser] = await Promise.all([serveSite(0), launchBrowser()]);
    page = await browser.newPage({ viewport: { width: 375, height: 700 } });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.message));
    await open('');
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    expect(errors).toEqual([]);
  });

  test.each([
    ['duplicate', 'docs/matching-records.html'],
    ['typo', 'docs/typo-tolerant-search.html'],
    ['currency', 'docs/formatting-currency.html'],
    ['voucher', 'docs/vouchers-and-codes.html'],
    ['weak password', 'docs/weak-passwords.html'],
    ['createPatternFormatter', 'reference/double-format/functions/createPatternFormatter.html'],
  ])('the first result for "%s" opens %s', async (words, path) => {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(words);
    const first = page.locator('#localsearch-list a').first();
    await expect.poll(() => first.getAttribute('href')).toContain(BASE + path);
    await first.click();
    await page.waitForURL((url) => url.pathname === BASE + path);
  });

  test('no page, table or example scrolls sideways', async () => {
    await open('');
    const articles = [...pages]
      .filter(([path]) => !/^(demo\/|404)/.test(path))
      .map(([path, html]) => [path, /<main.*<\/main>/s.exec(html)[0]]);
    // The pages share one frame, and swapping their text in takes a fraction of the time to load each.
    const tooWide = await page.evaluate(
      (all) =>
        all.flatMap(([path, article]) => {
          document.querySelector('main').outerHTML = article;
          const boxes = [...document.querySelectorAll('html, table, pre')];
          return boxes.some((box) => box.scrollWidth > box.clientWidth) ? [path] : [];
        }),
      articles,
    );
    expect(tooWide).toEqual([]);
  });

  test('the menu leads to the demo', async () => {
    await open('');
    await page.getByRole('button', { name: 'mobile navigation' }).click();
    await page.getByRole('link', { name: 'Demo', exact: true }).click();
    await page.getByText('Match two lists').first().waitFor();
    expect(new URL(page.url()).pathname).toBe(`${BASE}demo/`);
  });
});
