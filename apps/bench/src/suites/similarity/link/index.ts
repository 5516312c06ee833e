import {
  createIndex,
  createTfIdf,
  dice,
  fold,
  link,
  weightedRatio,
  words,
  type SearchIndex,
  type SimilarPair,
} from '@stringent/similarity';
import { retainedBytes } from '../../../harness/memory.js';
import { race } from '../../../harness/race.js';
import { atMost, figure, finding, type Finding, type Row } from '../../../harness/row.js';
import { timed } from '../../../harness/time.js';
import { nearCopies, twoShops, type Lists } from './catalogue.js';
import { createPostingLists } from './posting-lists.js';

function indexOf(titles: string[]): SearchIndex<string> {
  return createIndex(titles, { similarity: createTfIdf(titles) });
}

/** For work that is too slow to repeat. */
function secondsOf(work: () => unknown): number {
  return timed(work)[1];
}

function raceBestMatch({ left, right }: Lists, target: number): Finding[] {
  const index = indexOf(right);
  const plainBest = createPostingLists(right);
  return race({
    ours: () => left.map((title) => index.bestMatch(title)?.score ?? 0),
    peers: { 'plain posting lists': () => left.map((title) => plainBest(title)) },
    operations: left.length,
    targets: { best: target },
    // The plain lists add in single precision.
    agree: (ours, theirs) => ours.every((score, place) => Math.abs(score - theirs[place]) < 1e-5),
  });
}

function measureQuality(): Finding[] {
  const { left, right, partners } = twoShops(600, 500);
  const partnered = partners.filter((partner) => partner !== undefined).length;
  const share = (name: string, pairs: SimilarPair[]): Finding => {
    const correct = pairs.filter((pair) => partners[pair.left] === pair.right);
    return finding(name, (100 * correct.length) / partnered, '%');
  };
  return [
    share('by default', link(left, right)),
    share('one to one', link(left, right, { oneToOne: true })),
    share('TF-IDF on words', link(left, right, { tokenize: words, prepare: fold })),
    share('`dice`', link(left, right, { similarity: dice, prepare: fold })),
    share('`weightedRatio`', link(left, right, { similarity: weightedRatio, prepare: fold })),
  ];
}

function measureGrowth(): Finding[] {
  const sizes = [twoShops(1000, 10_000), twoShops(10_000, 100_000)];
  // The engine holds on to the last texts that it split, until other work takes their place.
  link(sizes[0].left, sizes[0].left);
  const growth = (measure: string, unit: string, take: (lists: Lists) => number): Finding => {
    const [small, large] = sizes.map(take);
    const value = `${figure(small, unit)} → ${figure(large, unit)} (${figure(large / small, '×')})`;
    return { measure, value };
  };
  return [
    growth('index memory', 'MB', ({ right }) => retainedBytes(() => indexOf(right)) / 1e6),
    growth('time', 's', ({ left, right }) => secondsOf(() => link(left, right))),
  ];
}

export const linkRows: Row[] = [
  {
    name: "`link`: titles linked to their partner, in two shops' generated lists",
    measure: measureQuality,
  },
  {
    name: "TF-IDF index of 100,000 titles: the best for another shop's title",
    measure() {
      const lists = twoShops(100, 100_000);
      const building = secondsOf(() => indexOf(lists.right));
      return [...raceBestMatch(lists, 2), atMost('learning and indexing', building, 2, 's')];
    },
  },
  {
    name: 'TF-IDF index of 100,000 titles: the best for a title with two typos',
    measure: () => raceBestMatch(nearCopies(100, 100_000), 10),
  },
  { name: 'Growth of `link`, 1,000 × 10,000 → 10,000 × 100,000 titles', measure: measureGrowth },
];
