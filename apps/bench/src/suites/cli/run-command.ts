import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const PACKAGE = dirname(
  createRequire(import.meta.url).resolve('@stringent/cli/package.json'),
);
export const BINARY = join(PACKAGE, 'bin/stringent.js');

/** Loaded before the command, to print the most memory that its process ever held, in KiB. */
const PEAK_PROBE = `data:text/javascript,
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS));`;

/** Runs Node and gives what it printed. */
export function runNode(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`the command failed: ${stderr}`);
  return stdout;
}

interface Cost {
  seconds: number;
  megabytes: number;
}

/** Runs a command on CSV texts from file to file, and measures the whole process. */
export function measureCommand(command: string, tables: string[], ...options: string[]): Cost {
  const folder = mkdtempSync(join(tmpdir(), 'stringent-bench-'));
  try {
    const files = tables.map((csv, place) => {
      const path = join(folder, `${place}.csv`);
      writeFileSync(path, csv);
      return path;
    });
    const args = [command, ...files, ...options, '-o', join(folder, 'out.csv')];
    const start = performance.now();
    const peak = runNode('--import', PEAK_PROBE, BINARY, ...args);
    return { seconds: (performance.now() - start) / 1e3, megabytes: (Number(peak) * 1024) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function measureLink(
  left: readonly string[],
  right: readonly string[],
  threads: number,
): Cost {
  const tables = [left, right].map(
    (titles) => `id,title\n${titles.map((title, id) => `${id},${title}\n`).join('')}`,
  );
  return measureCommand('link', tables, '--on', 'title', '--threads', String(threads));
}
