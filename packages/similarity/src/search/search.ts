import { readItems } from '../arguments/inputs.js';
import { checkOptions } from '../arguments/options.js';
import { admits, createRanking, offer, toMatches, type Match } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import { readLimit } from './options/limit.js';
import { nameChoice } from './options/name-pair.js';
import { refuseNearMisses } from './options/option-names.js';
import { readCutoff, readScoring, widestCutoff } from './options/scoring.js';
import { createReader, readQuery, readTexts } from './options/texts.js';
import { runScan } from './scan/choose-scan.js';
import { createScanner, type Results } from './scan/scanner.js';
import type {
  GivenOptions,
  KeyOption,
  MatchOptions,
  NoKeyOption,
  PlainItem,
  SearchOptions,
  StringItem,
  TextOf,
} from './types.js';

/** The best `limit` choices, by one pass over them with a cut-off that tightens as it goes. */
function scan<Item>(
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

/**
 * The `limit` choices that score best against the query and are within the cut-off: best first,
 * ties in input order. For many queries against the same choices, `createIndex` is faster.
 *
 * @example
 * search('cart', ['dog', 'card', 'cat'], { limit: 2 });
 * // => [{ item: 'card', index: 1, score: 1 }, { item: 'cat', index: 2, score: 1 }]
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off or `limit` is out of range, or a scorer returns `NaN`.
 */
export function search<Item extends StringItem, Prepared extends Sequence = string>(
  query: string,
  choices: Iterable<Item>,
  options?: SearchOptions<string, Prepared> & NoKeyOption,
): Match<Item>[];
/** The same for arrays or typed arrays. */
export function search<Item extends PlainItem, Prepared extends Sequence = TextOf<Item>>(
  query: TextOf<Item>,
  choices: Iterable<Item>,
  options?: SearchOptions<TextOf<Item>, Prepared> & NoKeyOption,
): Match<Item>[];
/** The same for items of any kind, whose texts `key` picks. */
export function search<Item, Text extends Sequence = string, Prepared extends Sequence = Text>(
  query: Text,
  choices: Iterable<Item>,
  options: SearchOptions<Text, Prepared> & KeyOption<Item, Text>,
): Match<Item>[];
export function search(
  query: unknown,
  choices: Iterable<unknown>,
  options?: GivenOptions,
): Match<unknown>[] {
  checkOptions(options);
  return scan(query, choices, options, readLimit(options));
}

/**
 * The choice that scores best against the query, the first of them on a tie, or `undefined` if none
 * is within the cut-off. For many queries against the same choices, `createIndex` is faster.
 *
 * @example
 * bestMatch('instal', ['init', 'install', 'list'], { maxDistance: 2 });
 * // => { item: 'install', index: 1, score: 1 }
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off is out of range, or a scorer returns `NaN`.
 */
export function bestMatch<Item extends StringItem, Prepared extends Sequence = string>(
  query: string,
  choices: Iterable<Item>,
  options?: MatchOptions<string, Prepared> & NoKeyOption,
): Match<Item> | undefined;
/** The same for arrays or typed arrays. */
export function bestMatch<Item extends PlainItem, Prepared extends Sequence = TextOf<Item>>(
  query: TextOf<Item>,
  choices: Iterable<Item>,
  options?: MatchOptions<TextOf<Item>, Prepared> & NoKeyOption,
): Match<Item> | undefined;
/** The same for items of any kind, whose texts `key` picks. */
export function bestMatch<Item, Text extends Sequence = string, Prepared extends Sequence = Text>(
  query: Text,
  choices: Iterable<Item>,
  options: MatchOptions<Text, Prepared> & KeyOption<Item, Text>,
): Match<Item> | undefined;
export function bestMatch(
  query: unknown,
  choices: Iterable<unknown>,
  options?: GivenOptions,
): Match<unknown> | undefined {
  return scan(query, choices, options, 1).at(0);
}
