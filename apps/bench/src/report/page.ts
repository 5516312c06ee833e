// docs/benchmarks.md has a part for each suite, between two comments. The rest is written by hand.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { Result } from '../harness/row.js';
import { drawChart } from './chart.js';
import { describeMean, formatTables } from './tables.js';

const DOCS = resolve(import.meta.dirname, '../../../../docs');

/** A suite that the page lacks gets a section at the end. */
function replacePart(page: string, suite: string, part: string): string {
  const [opening, closing] = [`<!-- suite ${suite} -->`, `<!-- end of ${suite} -->`];
  const marked = `${opening}\n\n${part}\n\n${closing}`;
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 && end < 0) return `${page}\n## ${suite}\n\n${marked}\n`;
  if (start < 0 || end < start) throw new Error(`the page needs ${opening} and then ${closing}`);
  return page.slice(0, start) + marked + page.slice(end + closing.length);
}

/** Rewrites one suite's chart and its part of the page. `setting` says where it was measured. */
export async function writeSuite(
  suite: string,
  results: Result[],
  setting: string,
  folder = DOCS,
): Promise<void> {
  const chart = drawChart(results);
  const chartPath = `charts/${suite}.svg`;
  const part = [
    describeMean(results),
    chart && `![A chart of the tables below](${chartPath})`,
    ...formatTables(results, true),
    setting,
  ].filter((block) => block !== undefined);

  const filepath = join(folder, 'benchmarks.md');
  const page = replacePart(readFileSync(filepath, 'utf8'), suite, part.join('\n\n'));
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  mkdirSync(join(folder, 'charts'), { recursive: true });
  if (chart === undefined) rmSync(join(folder, chartPath), { force: true });
  else writeFileSync(join(folder, chartPath), chart);
}
