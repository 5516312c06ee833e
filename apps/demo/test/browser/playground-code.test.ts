// Runs the code that each panel shows, as it is, and compares what it prints with the page.
import { execFileSync } from 'node:child_process';
import { mustSkipBrowserTests } from '@stringent/browser';
import { describe, expect, it } from 'vitest';
import { button, expectAccessible, field, figure, useDemo } from './use-demo.js';

const textsOf = (page, selector) => page.locator(`${selector}:visible`).allTextContents();
const resultsOf = (page) => textsOf(page, 'output');

async function comparisonOf(page) {
  const diff = await page.locator('.edits').evaluate((edits) => {
    const marks = { DEL: ['[-', '-]'], INS: ['{+', '+}'] };
    const show = (nodes) =>
      nodes
        .map((node) => marks[node.nodeName]?.join(node.textContent) ?? node.textContent)
        .join('');
    const showCell = ({ childNodes: [number, ...parts] }) =>
      parts.length > 0
        ? `${number.textContent} ${show(parts)}`
        : number.textContent.replace(/ lines?/, '');
    const rows = [...edits.querySelectorAll('tbody tr')].map((row) =>
      [...row.cells].map(showCell).join(' | ').replaceAll('\n', ''),
    );
    return rows.length > 0 ? rows.join('\n') : show([...edits.childNodes]);
  });
  const counts = [];
  for (const name of ['Distance', 'Insertions', 'Deletions', 'Substitutions']) {
    counts.push(`${name.toLowerCase()}: ${await figure(page, name)}`);
  }
  const scores = await textsOf(page, '.scores > div');
  return [diff.replaceAll('↵', ''), `{ ${counts.join(', ')} }`, ...scores];
}

const suggestionsOf = (page) =>
  page.locator('.found li').evaluateAll((items) =>
    items.map((item) => {
      const marked = [...item.querySelectorAll('mark')].map((mark) => mark.textContent);
      return `${item.textContent} | ${marked.join(', ')}`;
    }),
  );

const linksOf = (page) =>
  page
    .locator('tbody tr:visible')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' | ')),
    );

const randomTextOf = (page) => textsOf(page, ':is(output, .figures dd)');

async function verdictOf(page) {
  const lines = await page.locator('.checklist li:visible').evaluateAll((items) =>
    items.map((item) => {
      const sign = { met: '✓', unmet: '✗', unknown: '?' }[item.className];
      const indent = item.parentElement.closest('li') ? '  ' : '';
      return `${indent}${sign} ${item.querySelector('[lang]').textContent}`;
    }),
  );
  const accepts = await page.getByText('The policy accepts this password.').isVisible();
  return [...lines, accepts ? 'accepted' : 'refused', ...(await resultsOf(page))];
}

const AWKWARD = 'It\'s "quoted" \\ `${here}` 😀 // ';

/** Each panel has a way to read its results, and input unlike that which it starts with. */
const PANELS = {
  compare: [
    comparisonOf,
    async (page) => {
      await field(page, 'First text').fill(`${AWKWARD.repeat(4)}\nif (a < b) x += 1;`);
      await field(page, 'Second text').fill(`${AWKWARD.repeat(4)}\nif (a >= b)\nx -= 1;`);
    },
  ],
  search: [
    suggestionsOf,
    async (page) => {
      await field(page, 'List').fill(`${AWKWARD}\n\n장바구니\nQuotation marks`);
      await field(page, 'Search').fill('qout');
      await field(page, 'Only items that contain').fill('OT');
      await field(page, 'Favour items that contain').fill("'");
    },
  ],
  link: [
    linksOf,
    async (page) => {
      await field(page, 'Our list').fill(`${AWKWARD}kettle\nNorvik kettle\nNorvik kettle`);
      await field(page, 'Lowest score').fill('');
      await page.getByLabel('at most once').uncheck();
    },
  ],
  numbers: [
    resultsOf,
    async (page) => {
      await page.getByLabel('exact decimal string').uncheck();
      await page.getByLabel('from the package').check();
      await page.getByLabel('sets the groups').check();
      await field(page, 'Number').fill('-12345678.675');
      await field(page, 'Locale').fill('hi');
      await field(page, 'Rounding increment').fill('5');
    },
  ],
  random: [
    randomTextOf,
    async (page) => {
      await field(page, 'Hiragana').check();
      await field(page, 'A class of your own').fill('\'"\\😀');
      await field(page, 'Template').fill('');
      await button(page, 'Draw again').click();
    },
  ],
  password: [
    verdictOf,
    async (page) => {
      await field(page, 'Standard').selectOption('activeDirectory');
      await field(page, 'Language').selectOption('pl');
      await page.getByRole('radio', { name: 'JSON' }).check();
      const { rules } = JSON.parse(await field(page, 'Policy as JSON').inputValue());
      rules.push({ type: 'custom', name: 'zxcvbn' });
      await field(page, 'Policy as JSON').fill(JSON.stringify({ rules }));
      await field(page, 'Password').fill(AWKWARD);
    },
  ],
};

/** Gives what the code printed. */
async function expectCodeToPrintThePage(page, readResults) {
  await expect.poll(() => page.locator('[aria-busy=true]:visible').count()).toBe(0);
  const input = await page.locator('pre:visible').textContent();
  const options = { input, cwd: import.meta.dirname, encoding: 'utf8' } as const;
  const printed = execFileSync(process.execPath, ['--input-type=module'], options);
  expect(printed).toBe(`${(await readResults(page)).join('\n')}\n`);
  return printed;
}

describe.skipIf(mustSkipBrowserTests())('the code of the playground', () => {
  const openDemo = useDemo();

  it.each(Object.entries(PANELS))('prints what #%s shows', async (id, [readResults, change]) => {
    const page = await openDemo(`#${id}`, { viewport: { width: 375, height: 700 } });
    await page.locator('pre:visible').waitFor();
    const first = await expectCodeToPrintThePage(page, readResults);
    await expectAccessible(page);
    await change(page);
    expect(await expectCodeToPrintThePage(page, readResults)).not.toBe(first);
  });

  it('prints the scores of two lists line by line', async () => {
    const page = await openDemo('#link');
    await page.getByLabel('the line beside it').check();
    await page.getByText('5 of our 5 items got a score').waitFor();
    await expectCodeToPrintThePage(page, linksOf);
    await field(page, 'Our list').fill('Kettle');
    await page.getByRole('alert').getByText('the same number of items').waitFor();
  });

  it('prints the two columns of a comparison that ignores case and white space', async () => {
    const page = await openDemo('#compare', { viewport: { width: 375, height: 700 } });
    await field(page, 'First text').fill(`${'same\n'.repeat(6)}the red hen\ngone\n`);
    await field(page, 'Second text').fill(`${'  SAME\n'.repeat(6)}Note\nthe grey hen\n`);
    for (const label of ['Side by side', 'Ignore case', 'Ignore white space']) {
      await page.getByLabel(label).check();
    }
    const printed = await expectCodeToPrintThePage(page, comparisonOf);
    expect(printed).toMatch(/^3 unchanged\n[^]*7 the \[-red-] hen \| 8 the {\+grey\+} hen/);
    await expectAccessible(page);
  });
});
