// npm run bench -- [suite] [words of a row's name]   prints tables
// npm run bench -- --write [suites]                  also rewrites those suites in docs/benchmarks.md
// Each row goes to standard error as it ends, with its targets.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { titleOf, type Finding, type Result, type Row, type Suite } from './harness/row.js';
import { loadSuite, SUITES } from './harness/suites.js';
import { writeSuite } from './report/page.js';
import { describeMean, formatTables } from './report/tables.js';

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

async function measureApart(suite: string, index: number): Promise<Finding[] | undefined> {
  const child = fork(new URL('harness/run-row.js', import.meta.url), [suite, String(index)], {
    execArgv: [...process.execArgv, '--expose-gc'],
  });
  let findings: Finding[] | undefined;
  child.on('message', (message) => {
    findings = message as Finding[];
  });
  await once(child, 'close');
  return findings;
}

/** A figure with its target, for whoever is tuning. */
function describe({ measure, value, ratio, target }: Finding): string {
  const text = ratio === undefined ? `${measure} ${value}` : `${value} ${measure}`;
  return target ? `${text} (${target.met ? 'target' : 'MISSES'} ${target.text})` : text;
}

async function measureRows(suite: string, rows: Row[], words: string[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, row] of rows.entries()) {
    const title = titleOf(row);
    if (!words.every((word) => title.toLowerCase().includes(word.toLowerCase()))) continue;
    const findings = await measureApart(suite, index);
    if (!findings) process.exitCode = 1;
    console.error(`${title}: ${findings?.map(describe).join('; ') ?? 'FAILED'}`);
    results.push({ row, findings });
  }
  return results;
}

function describeSetting(suite: Suite): string {
  const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}`;
  return suite.describePeer ? `${machine}, beside ${suite.describePeer()}` : machine;
}

/** With a `commit`, the results are written to the page as that commit's. */
async function runSuite(name: string, words: string[], commit?: string): Promise<void> {
  const suite = await loadSuite(name);
  console.log(`\n## ${name}\n`);
  const reason = suite.whySkipped?.();
  if (reason !== undefined) {
    console.log(`Skipped. ${reason}`);
    if (commit !== undefined) process.exitCode = 1;
    return;
  }
  const results = await measureRows(name, suite.rows, words);
  if (results.length === 0) refuse(`no row of ${name} has "${words.join(' ')}" in its name`);
  const setting = describeSetting(suite);
  const blocks = [...formatTables(results, false), describeMean(results), `${setting}.`];
  console.log(blocks.filter((block) => block !== undefined).join('\n\n'));
  if (words.length > 0) return;
  for (const summary of suite.summarize?.(results) ?? []) console.error(describe(summary));
  if (commit !== undefined)
    await writeSuite(name, results, `Measured at ${commit} with ${setting}.`);
}

function currentCommit(): string {
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return execFileSync('git', ['rev-parse', '--short', 'HEAD'], options).trim();
}

const isWriting = process.argv.includes('--write');
const operands = process.argv.slice(2).filter((argument) => argument !== '--write');
const [chosen, words] = isWriting ? [operands, []] : [operands.slice(0, 1), operands.slice(1)];
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown !== undefined)
  refuse(`unknown suite "${unknown}"; the suites are ${SUITES.join(', ')}`);
const commit = isWriting ? currentCommit() : undefined;
console.log('A ratio says how many times as fast as that peer we are.');
for (const suite of chosen.length > 0 ? chosen : SUITES) await runSuite(suite, words, commit);
