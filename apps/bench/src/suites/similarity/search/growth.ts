import { createIndex, search } from '@stringent/similarity';
import { retainedBytes } from '../../../harness/memory.js';
import { finding, type Finding, type Row } from '../../../harness/row.js';
import { timeInTurns } from '../../../harness/time.js';
import { addresses, misspellings, words } from './inputs.js';
import { countPairs, joinMegabytes } from './join.js';

/** A measure on the first tenth of the items and on all of them. */
function growth(
  measure: string,
  unit: string,
  items: string[],
  take: (items: string[]) => number,
): Finding[] {
  const small = take(items.slice(0, items.length / 10));
  const large = take(items);
  return [
    finding(`${measure}, at the larger size`, large, unit),
    finding(`${measure} grows`, large / small, '×'),
  ];
}

function milliseconds(work: () => unknown): number {
  return timeInTurns([work])[0];
}

/** All that a short piece of work allocates, garbage included. */
function allocatedKilobytes(work: () => unknown): number {
  const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc?.();
  globalThis.gc?.();
  const before = inUse();
  work();
  return (inUse() - before) / 1e3;
}

function joinGrowth(items: string[]): Finding[] {
  // First, as the engine may hold on to an earlier join and let it go during the measure.
  const memory = growth('memory', 'MB', items, joinMegabytes);
  return [
    ...growth('time', 'ms', items, (some) => milliseconds(() => countPairs(some))),
    ...memory,
    ...growth('found', 'pairs', items, countPairs),
  ];
}

export const growthRows: Row[] = [
  {
    name: 'Growth of `search`, 25,000 → 250,000 words',
    measure() {
      const items = words(250_000);
      const queries = misspellings(20);
      const timeOfQuery = (some: string[]): number =>
        milliseconds(() => queries.map((query) => search(query, some))) / queries.length;
      return [
        ...growth('time', 'ms', items, timeOfQuery),
        ...growth('allocated', 'KB', items, (some) =>
          allocatedKilobytes(() => search(queries[0], some)),
        ),
      ];
    },
  },
  {
    name: 'Growth of `createIndex`, 25,000 → 250,000 words',
    measure() {
      const items = words(250_000);
      const queries = misspellings(200);
      const timeOfQuery = (some: string[]): number => {
        const index = createIndex(some);
        return (1e3 * milliseconds(() => queries.map(index.search))) / queries.length;
      };
      return [
        ...growth('build', 'ms', items, (some) => milliseconds(() => createIndex(some))),
        ...growth('query', 'µs', items, timeOfQuery),
        ...growth('memory', 'MB', items, (some) => retainedBytes(() => createIndex(some)) / 1e6),
      ];
    },
  },
  {
    name: 'Growth of `similarPairs` within 2, 25,000 → 250,000 words',
    measure: () => joinGrowth(words(250_000)),
  },
  {
    name: 'Growth of `similarPairs` within 2, 50,000 → 500,000 e-mail addresses',
    measure: () => joinGrowth(addresses(500_000)),
  },
];
