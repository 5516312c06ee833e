// What a cold start pays: the CPU time of loading a package in a new process, on all its threads.
import { execFileSync } from 'node:child_process';
import { ourTime } from '../../harness/race.js';
import { atMost, type Row } from '../../harness/row.js';

/** The smallest package that anyone would use in our place: one file of 150 lines. */
const PEER = 'fastest-levenshtein';
const ROUNDS = 21;

/** The most that each package may take, as a multiple of the peer's time. */
const CEILINGS = {
  similarity: 3,
  'password-policy': 3,
  // It loads similarity too.
  'record-match': 4,
  'double-format': 1.5,
  'random-text': 1.5,
};

function millisecondsToLoad(name: string, way: 'import' | 'require'): number {
  const program = `
    const start = process.cpuUsage();
    ${way === 'import' ? 'await import' : 'require'}('${name}');
    const { user, system } = process.cpuUsage(start);
    console.log((user + system) / 1000);`;
  const flags = [`--input-type=${way === 'import' ? 'module' : 'commonjs'}`, '--eval', program];
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return Number(execFileSync(process.execPath, flags, options));
}

function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

export const rows: Row[] = Object.entries(CEILINGS).flatMap(([name, ceiling]) =>
  (['import', 'require'] as const).map((way) => ({
    name: `${name}, by ${way}`,
    measure() {
      const ours: number[] = [];
      const theirs: number[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(millisecondsToLoad(`@stringent/${name}`, way));
        theirs.push(millisecondsToLoad(PEER, way));
      }
      const multiple = median(ours) / median(theirs);
      return [ourTime(median(ours)), atMost(`CPU time over ${PEER}'s`, multiple, ceiling, '×')];
    },
  })),
);
