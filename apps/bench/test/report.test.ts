import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { besidePeer, ourTime } from '../src/harness/race.js';
import { finding } from '../src/harness/row.js';
import { drawChart } from '../src/report/chart.js';
import { writeSuite } from '../src/report/page.js';
import { describeMean, formatTables } from '../src/report/tables.js';

const result = (name, findings, withoutWebAssembly) => ({
  row: { name, withoutWebAssembly },
  findings,
});
const raced = (name, ratio, withoutWebAssembly) =>
  result(name, [ourTime(2), besidePeer('quick', ratio, 0)], withoutWebAssembly);

test('shows the fastest peer, whichever has the target, and each figure in a cell of its own', () => {
  const findings = [ourTime(2), besidePeer('slow', 9, 5), besidePeer('quick', 0.5, 0)];
  const results = [
    result('A job', [...findings, finding('heap', 3, 'MB'), finding('peak', 4, 'MB')]),
    result('Alone', [ourTime(7)]),
    result('Broken', undefined),
  ];
  expect(formatTables(results, false).join('\n').split('\n')).toEqual([
    'A peer wins these rows:',
    '| Work | Our time | Fastest peer | Ratio |',
    '| --- | --- | --- | --: |',
    '| A job | 2 ms | quick | 0.5× |',
    '| Work | Peer | Ratio |',
    '| --- | --- | --: |',
    '| A job | slow | 9× |',
    '| Work | Measure | Figure |',
    '| --- | --- | --: |',
    '| A job | heap | 3 MB |',
    '|  | peak | 4 MB |',
    '| Alone | our time | 7 ms |',
    '| Broken | The row failed |  |',
  ]);
});

test('takes the mean over wins and losses alike, and says which rows it left out', () => {
  expect(describeMean([raced('a', 8), raced('b', 0.5), raced('a', 100, true)])).toBe(
    'The geometric mean of the ratios is **2×**, over all 2 rows that have a peer and may use WebAssembly.',
  );
});

test('charts many rows as one bar for each function, with a dot for each row', () => {
  const rows = Array.from({ length: 20 }, (_, at) => raced(`\`a<b\`, ${at}`, at % 2 ? 8 : 0.5));
  const chart = drawChart(rows);
  expect(chart.match(/>a&lt;b</g)).toHaveLength(1);
  expect(chart.match(/<circle/g)).toHaveLength(20);
  expect(chart).toContain('"bold">2×<');
});

test('charts the percentages of a suite that has no race', () => {
  expect(drawChart([result('Shops', [finding('recall', 91.5, '%')])])).toContain('>91.5 %<');
});

test("rewrites one suite's part and chart, and keeps the rest of the page", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'stringent-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, 'benchmarks.md');
  writeFileSync(page, '# By hand\n');
  await writeSuite('one', [raced('Old', 3)], 'Earlier.', folder);
  await writeSuite('two', [raced('Kept', 4)], 'Elsewhere.', folder);
  const rest = readFileSync(page, 'utf8').split('<!-- end of one -->')[1];
  expect(rest).toContain('](charts/two.svg)');

  await writeSuite('one', [result("Costs $& and $'", [ourTime(1)])], 'Later.', folder);
  const [first, second] = readFileSync(page, 'utf8').split('<!-- end of one -->');
  expect(first).toMatch(/^# By hand\n.*Costs \$& and \$'.*Later\./s);
  expect(first).not.toMatch(/Old|Earlier/);
  expect(second).toBe(rest);
  expect(['one', 'two'].map((name) => existsSync(join(folder, `charts/${name}.svg`)))).toEqual([
    false,
    true,
  ]);
});
