import { retainedBytes } from '../../../harness/memory.js';
import { duration, race } from '../../../harness/race.js';
import { atLeast, finding, type Finding, type Row } from '../../../harness/row.js';
import { timeInTurns } from '../../../harness/time.js';
import { measureChanges, measureFilter } from './changes.js';
import { ours, withFuzzysort, withMiniSearch, withUFuzzy, type TopTen } from './contenders.js';
import { books, filePaths, toCyrillic, toHan, type List } from './lists.js';
import { keystrokes, makeQueries, QUERY_KINDS, type Query } from './queries.js';

const SIZE = 50_000;
const QUERIES_A_KIND = 60;

function isFound(topTen: TopTen, { text, wanted }: Query): boolean {
  return topTen(text).includes(wanted);
}

/**
 * The peer that misses the fewest queries. Only one that is in the lead is asked its next query,
 * so the first to answer them all is the best, and the others are spared the rest.
 */
function findBestPeer(
  peers: [string, TopTen][],
  queries: Query[],
): { name: string; misses: number } {
  const runs = peers.map(([name, topTen]) => ({ name, topTen, asked: 0, misses: 0 }));
  for (;;) {
    const [leader] = runs.sort((first, second) => first.misses - second.misses);
    if (leader.asked === queries.length) return leader;
    if (!isFound(leader.topTen, queries[leader.asked++])) leader.misses++;
  }
}

function measureQuality(list: List): Finding[] {
  const complete = ours(list);
  const peers = Object.entries({
    fuzzysort: withFuzzysort(list, 'quality'),
    uFuzzy: withUFuzzy(list, 'quality'),
    MiniSearch: withMiniSearch(list),
  });
  return Object.keys(QUERY_KINDS).flatMap((kind) => {
    const queries = makeQueries(list, kind, QUERIES_A_KIND);
    const missed = queries.filter((query) => !isFound(complete, query));
    // With the hardest queries first, a peer that falls behind stays behind.
    const best = findBestPeer(peers, [...new Set([...missed, ...queries])]);
    const percent = (misses: number): number => 100 * (1 - misses / queries.length);
    return [
      atLeast(kind, percent(missed.length), percent(best.misses), '%'),
      finding(`best peer (${best.name})`, percent(best.misses), '%'),
    ];
  });
}

function measureSpeed(list: List): Finding[] {
  const keys = keystrokes(list, 2);
  const typeAll = (topTen: TopTen) => (): number =>
    keys.filter((key) => topTen(key).length > 0).length;
  return race({
    ours: typeAll(ours(list)),
    peers: {
      fuzzysort: typeAll(withFuzzysort(list, 'speed')),
      uFuzzy: typeAll(withUFuzzy(list, 'speed')),
      'uFuzzy with typos off': typeAll(withUFuzzy(list, 'speed', false)),
    },
    operations: keys.length,
    targets: { fuzzysort: 2, uFuzzy: 2 },
    // Each ranks in its own way, so they need only agree that we answer as many keys.
    agree: (mine, theirs) => mine >= theirs && theirs > 0,
  });
}

function measureCosts(size: number): { build: number; key: number; megabytes: number } {
  const list = filePaths(size);
  let complete: TopTen = () => [];
  let build = 0;
  const bytes = retainedBytes(() => {
    const start = performance.now();
    complete = ours(list);
    build = performance.now() - start;
    return complete;
  });
  const keys = keystrokes(list, 2);
  const [time] = timeInTurns([() => keys.map(complete)]);
  return { build, key: time / keys.length, megabytes: bytes / 1e6 };
}

function measureGrowth(): Finding[] {
  const [small, large] = [SIZE, 10 * SIZE].map(measureCosts);
  return [
    duration('one key', large.key),
    finding('time grows', large.key / small.key, '×'),
    duration('building', large.build),
    finding('building grows', large.build / small.build, '×'),
    finding('memory', large.megabytes, 'MB'),
    finding('memory grows', large.megabytes / small.megabytes, '×'),
  ];
}

const LISTS = Object.entries({
  '50,000 file paths': () => filePaths(SIZE),
  '50,000 books by title and author': () => books(SIZE),
  '50,000 books in Cyrillic': () => books(SIZE, toCyrillic),
  '50,000 books in Han characters': () => books(SIZE, toHan),
});

export const autocompleteRows: Row[] = [
  ...LISTS.slice(0, 2).map(([name, load]) => ({
    name: `\`createAutocomplete\`, wanted item in the top ten, ${name}`,
    measure: () => measureQuality(load()),
  })),
  ...LISTS.map(([name, load]) => ({
    name: `\`createAutocomplete\`, typing key by key, ${name}`,
    measure: () => measureSpeed(load()),
  })),
  {
    name: '`createAutocomplete`, one change among 50,000 books',
    measure: () => measureChanges(books(SIZE)),
  },
  {
    name: '`createAutocomplete`, typing with a filter that half of 50,000 books pass',
    measure: () => measureFilter(books(SIZE)),
  },
  { name: 'Growth of `createAutocomplete`, 50,000 → 500,000 file paths', measure: measureGrowth },
];
