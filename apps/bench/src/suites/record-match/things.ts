import { matchRecords } from '@stringent/record-match';
import { atLeast, atMost, finding, type Finding, type Row } from '../../harness/row.js';
import { timed } from '../../harness/time.js';
import { twoCatalogues } from './catalogues.js';

function measureCatalogues(): Finding[] {
  const { left, right, partners } = twoCatalogues(100_000);
  const [{ pairs }, seconds] = timed(() => matchRecords(left, right));
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  // The tenth runs second, on warm code, which is the harder test of the growth.
  const tenth = twoCatalogues(10_000);
  const [, tenthSeconds] = timed(() => matchRecords(tenth.left, tenth.right));
  const same = pairs.filter(({ verdict }) => verdict === 'same');
  const found = same.filter((pair) => partners[pair.left] === pair.right).length;
  const wanted = partners.filter((partner) => partner !== undefined).length;
  return [
    finding('time', seconds, 's'),
    atMost('peak memory', megabytes, 1000, 'MB'),
    atMost('time beside a tenth of the rows', seconds / tenthSeconds, 15, '×'),
    atLeast('matches that are right', (100 * found) / same.length, 97, '%'),
    finding('partners found', (100 * found) / wanted, '%'),
  ];
}

function measureAnswers(): Finding[] {
  const { left, right, partners } = twoCatalogues(20_000);
  const result = matchRecords(left, right);
  const answers = result
    .questions(20)
    .map((pair) => ({ ...pair, same: partners[pair.left] === pair.right }));
  const [, seconds] = timed(() => result.withAnswers(answers).pairs);
  return [atMost('time', seconds, 0.3, 's')];
}

export const thingRows: Row[] = [
  { name: '100,000 products of five columns against 100,000', measure: measureCatalogues },
  { name: 'Twenty answers about 20,000 products against 20,000', measure: measureAnswers },
];
