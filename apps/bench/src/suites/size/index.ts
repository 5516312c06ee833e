// The sizes that tools/checks holds to a budget: minified and gzipped, by size-limit.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { atMost, type Finding, type Row } from '../../harness/row.js';

interface Bundle {
  name: string;
  size: number;
  sizeLimit: number;
}

function measureSizes(): Finding[] {
  const cwd = resolve(import.meta.dirname, '../../../../../tools/checks');
  const program = ['node_modules/size-limit/bin.js', '--json'];
  const report = execFileSync(process.execPath, program, { cwd, encoding: 'utf8' });
  return (JSON.parse(report) as Bundle[]).map(({ name, size, sizeLimit }) =>
    atMost(`\`${name}\``, size / 1000, sizeLimit / 1000, 'kB'),
  );
}

export const rows: Row[] = [{ name: 'Minified and gzipped', measure: measureSizes }];
