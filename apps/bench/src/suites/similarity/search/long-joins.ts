import {
  cosine,
  dice,
  jaccard,
  jaroWinkler,
  levenshteinSimilarity,
  ratio,
  similarPairs,
  tokenSetRatio,
  words,
  type JoinOptions,
  type Scorer,
} from '@stringent/similarity';
import { atMost, finding, type Finding, type Row } from '../../../harness/row.js';
import { timed } from '../../../harness/time.js';
import { documents, sentences, streetAddresses } from './prose.js';

/** A scorer, its cut-off, and the seconds that the join may take. */
type Case = [similarity: Scorer, minSimilarity: number, maxSeconds?: number];

/** One run is timed, as a program joins a list once, before the engine has optimized anything. */
function timeJoin(
  name: string,
  items: string[],
  options: JoinOptions,
  maxSeconds?: number,
): Finding {
  const [pairs, seconds] = timed(() => Array.from(similarPairs(items, options)));
  if (pairs.length === 0) throw new Error(`${name} found none of the near copies`);
  return maxSeconds === undefined
    ? finding(name, seconds, 's')
    : atMost(name, seconds, maxSeconds, 's');
}

function joinsRow(name: string, createItems: () => string[], cases: Case[]): Row {
  return {
    name: `\`similarPairs\`, ${name}`,
    measure() {
      const items = createItems();
      return cases.map(([similarity, minSimilarity, maxSeconds]) =>
        timeJoin(
          `${similarity.name} ${minSimilarity}`,
          items,
          { similarity, minSimilarity },
          maxSeconds,
        ),
      );
    },
  };
}

function shingles(text: string): string[] {
  const parts = words(text);
  return parts.slice(2).map((last, start) => `${parts[start]} ${parts[start + 1]} ${last}`);
}

const documentsRow: Row = {
  name: '`similarPairs`, 20,000 documents of up to 4,000 characters, by runs of three words',
  measure() {
    const options = { similarity: jaccard, tokenize: shingles, minSimilarity: 0.8 };
    return [
      timeJoin('jaccard 0.8', documents(20_000), options, 8),
      atMost('peak memory of the process', process.resourceUsage().maxRSS / 1e3, 1000, 'MB'),
    ];
  },
};

export const longJoinRows: Row[] = [
  joinsRow('30,000 street addresses', () => streetAddresses(30_000), [
    [ratio, 0.9],
    [levenshteinSimilarity, 0.8],
  ]),
  joinsRow('3,000 rows of twelve words', () => sentences(3000), [
    [tokenSetRatio, 0.9, 0.5],
    [jaroWinkler, 0.9, 1],
    [dice, 0.8, 0.3],
  ]),
  joinsRow('30,000 rows of twelve words', () => sentences(30_000), [
    [tokenSetRatio, 0.9, 10],
    [jaroWinkler, 0.9, 40],
    [dice, 0.8, 6],
    [cosine, 0.8],
    [ratio, 0.9],
  ]),
  documentsRow,
];
