// similarity beside native RapidFuzz: C++ with SIMD, on one thread.
import { atLeast, type Finding, type Result, type Row } from '../../harness/row.js';
import { geometricMean } from '../../report/races.js';
import { createRandom, flatten, loadMisspellings, randomText } from '../similarity/data.js';
import type { Job, ScorerName } from './calls.js';
import { findPython, HOW_TO_GET_IT, raceNative, versionOfPeer } from './native.js';
import {
  addresses,
  documents,
  halfNearCopies,
  inCyrillic,
  names,
  titles,
  words,
  type Texts,
} from './texts.js';

type Sides = Pick<Job, 'left' | 'right'>;

const QUERIES = 10;

function row(
  name: string,
  call: Job['call'],
  scorer: ScorerName,
  load: () => Sides,
  floor = 1,
): Row {
  return { name, measure: () => raceNative({ call, scorer, ...load() }, floor) };
}

function pair(scorer: ScorerName, what: string, load: () => Sides): Row {
  // RapidFuzz gets all the pairs in one call, while we are called once for each.
  return row(`\`${scorer}\`, a pair of ${what}`, 'pairs', scorer, load, 0.7);
}

function matrix(scorer: ScorerName, what: string, texts: Texts, size: number, floor?: number): Row {
  const name = `\`scoreMatrix\` with \`${scorer}\`, a cell of ${size} × ${size} ${what}`;
  const load = (): Sides => ({ left: texts(size, 1), right: texts(size, 2) });
  return row(name, 'scoreMatrix', scorer, load, floor);
}

function best(scorer: ScorerName, what: string, texts: Texts, size: number, floor?: number): Row {
  const name = `\`bestMatch\` with \`${scorer}\`, in ${size.toLocaleString('en-US')} ${what}`;
  const load = (): Sides => {
    const right = texts(size, 2);
    const spread = right.filter((_, index) => index % (size / QUERIES) === size / QUERIES - 1);
    return { left: halfNearCopies(spread, texts(QUERIES, 1)), right };
  };
  return row(name, 'bestMatch', scorer, load, floor);
}

function pairsOf(texts: Texts, count: number): () => Sides {
  return () => {
    const left = texts(count, 1);
    return { left, right: halfNearCopies(left, texts(count, 2)) };
  };
}

function randomPairs(length: number, count: number): () => Sides {
  return () => {
    const random = createRandom(length);
    const draw = (): string[] =>
      Array.from({ length: count }, () => flatten(randomText(random, length)));
    return { left: draw(), right: draw() };
  };
}

function misspellings(): Sides {
  const pairs = loadMisspellings();
  return { left: pairs.map(([wrong]) => wrong), right: pairs.map(([, right]) => right) };
}

function needles(): Sides {
  const right = documents(2000)(20, 2);
  const excerpts = right.map((text, index) => text.slice(90 * index, 90 * index + 100));
  return { left: halfNearCopies(excerpts, documents(100)(20, 1)), right };
}

/** The rows whose mean has a target of its own. */
const CORE_ROWS = [
  pair('levenshtein', 'a misspelling and its correction', misspellings),
  pair('levenshtein', 'addresses', pairsOf(addresses, 5000)),
  pair('levenshtein', '256 random characters', randomPairs(256, 300)),
  pair('levenshtein', '10,000 random characters', randomPairs(10_000, 2)),
  pair('damerauLevenshtein', '500 random characters', randomPairs(500, 10)),
  pair('ratio', 'addresses', pairsOf(addresses, 5000)),
  pair('jaroWinkler', 'addresses', pairsOf(addresses, 5000)),
  pair('weightedRatio', 'addresses', pairsOf(addresses, 5000)),
  pair('partialRatio', '100 and 2,000 characters', needles),
  matrix('levenshtein', 'words', words, 1000),
  matrix('levenshtein', 'Cyrillic names', inCyrillic(names), 1000),
  matrix('levenshtein', 'addresses', addresses, 500),
  matrix('ratio', 'names', names, 1000),
  matrix('ratio', 'addresses', addresses, 500, 1.1),
  matrix('jaroWinkler', 'names', names, 700),
  matrix('tokenSetRatio', 'addresses', addresses, 200),
  matrix('weightedRatio', 'names', names, 200),
  best('levenshtein', 'words', words, 50_000),
  best('jaroWinkler', 'names', names, 20_000),
  best('ratio', 'addresses', addresses, 20_000, 1.1),
  best('weightedRatio', 'addresses', addresses, 3000),
];

const LONGER_ROWS = [
  pair('levenshtein', 'titles', pairsOf(titles, 2000)),
  pair('ratio', 'titles', pairsOf(titles, 2000)),
  pair('ratio', 'Cyrillic addresses', pairsOf(inCyrillic(addresses), 5000)),
  pair('ratio', 'documents of 4,000 characters', pairsOf(documents(4000), 10)),
  pair('jaroWinkler', 'titles', pairsOf(titles, 2000)),
  matrix('levenshtein', 'titles', titles, 300),
  matrix('ratio', 'titles', titles, 300),
  matrix('jaroWinkler', 'addresses', addresses, 300),
  matrix('jaroWinkler', 'titles', titles, 200),
  matrix('tokenSetRatio', 'titles', titles, 150),
  matrix('weightedRatio', 'titles', titles, 80),
  best('levenshtein', 'addresses', addresses, 20_000),
  best('levenshtein', 'titles', titles, 5000),
  best('ratio', 'titles', titles, 5000),
  best('ratio', 'Cyrillic addresses', inCyrillic(addresses), 20_000),
  best('jaroWinkler', 'Cyrillic addresses', inCyrillic(addresses), 10_000),
  best('jaroWinkler', 'titles', titles, 5000),
  best('tokenSetRatio', 'titles', titles, 2000),
  best('weightedRatio', 'titles', titles, 1000),
  best('weightedRatio', 'Cyrillic titles', inCyrillic(titles), 1000),
];

const BATCH_ROWS = (['levenshtein', 'ratio', 'jaroWinkler'] as const).flatMap((scorer) =>
  Object.entries({ names, addresses, titles }).map(([what, texts]) => {
    const name = `\`scorePairs\` with \`${scorer}\`, a pair among 5,000 ${what}`;
    return row(name, 'scorePairs', scorer, pairsOf(texts, 5000));
  }),
);

export const rows: Row[] = [...CORE_ROWS, ...LONGER_ROWS, ...BATCH_ROWS];

export function whySkipped(): string | undefined {
  return findPython() === undefined ? HOW_TO_GET_IT : undefined;
}

export function describePeer(): string {
  return `RapidFuzz ${versionOfPeer()}`;
}

function meanOf(results: Result[]): number {
  return geometricMean(results.map(({ findings }) => findings?.at(-1)?.ratio ?? NaN));
}

export function summarize(results: Result[]): Finding[] {
  const core = results.filter((result) => CORE_ROWS.includes(result.row));
  const batches = results.filter((result) => BATCH_ROWS.includes(result.row));
  return [
    atLeast(`The geometric mean of the first ${core.length} rows is`, meanOf(core), 1.3, '×'),
    atLeast('That of the rows of `scorePairs` is', meanOf(batches), 1.3, '×'),
    atLeast(`That of all ${results.length} rows is`, meanOf(results), 1.3, '×'),
  ];
}
