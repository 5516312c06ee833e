// What a cold start pays: the CPU time of loading a package in a new process, on all its threads.
import { execFileSync } from 'node:child_process';
import { ourTime } from '../../harness/race.js';
import { atMost, finding, type Row } from '../../harness/row.js';

/** The smallest package that anyone would use in our place: one file of 150 lines. */
const PEER = 'fastest-levenshtein';
const ROUNDS = 21;
const WAYS = ['import', 'require'] as const;

/** The most that each package may take, as a multiple of the time to import the peer. */
const CEILINGS = {
  similarity: 3,
  'password-policy': 3,
  // It loads similarity too.
  'record-match': 4,
  'double-format': 1.5,
  'random-text': 1.5,
};

function millisecondsToLoad(name: string, way: (typeof WAYS)[number]): number {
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

export const rows: Row[] = Object.entries(CEILINGS).map(([name, ceiling]) => ({
  name,
  measure() {
    const loads = [`@stringent/${name}`, PEER].flatMap((loaded) =>
      WAYS.map((way) => ({ loaded, way, times: [] as number[] })),
    );
    for (let round = 0; round < ROUNDS; round++) {
      for (const { loaded, way, times } of loads) times.push(millisecondsToLoad(loaded, way));
    }
    const [imported, required, peerImported, peerRequired] = loads.map(({ times }) =>
      median(times),
    );
    return [
      ourTime(imported),
      atMost(`import over ${PEER}'s import`, imported / peerImported, ceiling, '×'),
      atMost(`require over ${PEER}'s import`, required / peerImported, ceiling, '×'),
      // Most of the peer's import is the start of Node's ESM loader, which require does not pay for.
      finding(`require over ${PEER}'s require`, required / peerRequired, '×'),
    ];
  },
}));
