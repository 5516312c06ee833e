import { readItems } from '../../arguments/inputs.js';
import { admits, createRanking, offer, toMatches, type Match } from '../../scorer/ranking.js';
import type { GivenOptions } from '../options/given-options.js';
import { nameChoice } from '../options/name-pair.js';
import { refuseNearMisses } from '../options/option-names.js';
import { readCutoff, readScoring, widestCutoff } from '../options/scoring.js';
import { createReader, readQuery, readTexts } from '../options/texts.js';
import { runScan } from './choose-scan.js';
import { createScanner, type Results } from './scanner.js';

/** The best `limit` choices, by one pass over them with a cut-off that tightens as it goes. */
export function scan<Item>(
  givenQuery: unknown,
  choices: Iterable<Item>,
  options: GivenOptions | undefined,
  limit: number,
): Match<Item>[] {
  const scoring = readScoring(options, { reusesTexts: false });
  refuseNearMisses(options, scoring, ['limit']);
  const ranking = createRanking(limit, readCutoff(scoring, options) ?? widestCutoff(scoring));
  const reader = createReader(scoring, options);
  const query = readQuery(reader, givenQuery);
  reader.model = query;
  const items = readItems('choices', choices);
  const texts = readTexts(reader, 'choices', items);

  const results: Results = {
    maxCost: () => ranking.maxCost,
    admits: (cost, index) => admits(ranking, cost, index),
    offer: (cost, index) => offer(ranking, cost, index) && ranking.entries.length === limit,
  };
  runScan(createScanner(query, texts, scoring, results, nameChoice));
  return toMatches(ranking, items, scoring.sign);
}
