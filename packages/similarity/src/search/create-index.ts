import { readItems } from '../arguments/inputs.js';
import { checkOptions } from '../arguments/options.js';
import { createRanking, toMatches, type Match } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import { createRanker } from './index/ranker.js';
import { readLimit } from './options/limit.js';
import { refuseNearMisses, refuseUnknownNames } from './options/option-names.js';
import { readCutoff, readScoring, widestCutoff, type Scoring } from './options/scoring.js';
import { createReader, readQuery, readTextCopies } from './options/texts.js';
import type {
  Cutoff,
  GivenOptions,
  KeyOption,
  LimitOption,
  MatchOptions,
  NoKeyOption,
  PlainItem,
  StringItem,
  TextOf,
} from './types.js';

/** Choices that are ready for many queries. Its methods work detached, and as callbacks of `map`. */
export interface SearchIndex<Item, Text = string> {
  /** As `bestMatch`. A cut-off given here replaces that of the index. */
  readonly bestMatch: QueryMethod<Text, Cutoff, Match<Item> | undefined>;
  /** As `search`. A cut-off given here replaces that of the index. */
  readonly search: QueryMethod<Text, Cutoff & LimitOption, Match<Item>[]>;
}

/** The first signature lets `map` pass its index, while a number in a call is a type error. */
type QueryMethod<Text, Options, Result> = ((query: Text) => Result) &
  ((query: Text, options?: Options) => Result);

function readQueryOptions(
  name: string,
  options: unknown,
  scoring: Scoring,
): GivenOptions | undefined {
  // A number is the index that `map` passes.
  if (typeof options === 'number') return undefined;
  checkOptions(options, name);
  refuseNearMisses(options as GivenOptions | undefined, scoring, ['limit']);
  return options as GivenOptions | undefined;
}

/**
 * Prepares choices for many queries. The index gives the same answers as `bestMatch` and `search`.
 * With most built-in scorers it scores only the choices that could win. With `weightedRatio`,
 * `partialTokenSetRatio`, `fuzzySimilarity` or a scorer of your own it scores them all, and
 * saves only reading and preparing them again.
 *
 * @example
 * const index = createIndex(['apple', 'maple', 'grape'], { maxDistance: 2 });
 * index.bestMatch('aple'); // => { item: 'apple', index: 0, score: 1 }
 * @throws {TypeError} If an argument, an option or a text has the wrong type, an option is unknown,
 * or the options of a distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off is out of range, or a scorer returns `NaN`.
 */
export function createIndex<Item extends StringItem, Prepared extends Sequence = string>(
  choices: Iterable<Item>,
  options?: MatchOptions<string, Prepared> & NoKeyOption,
): SearchIndex<Item>;
/** The same for arrays or typed arrays. */
export function createIndex<Item extends PlainItem, Prepared extends Sequence = TextOf<Item>>(
  choices: Iterable<Item>,
  options?: MatchOptions<TextOf<Item>, Prepared> & NoKeyOption,
): SearchIndex<Item, TextOf<Item>>;
/** The same for items of any kind, whose texts `key` picks. */
export function createIndex<Item, Text extends Sequence = string, Prepared extends Sequence = Text>(
  choices: Iterable<Item>,
  options: MatchOptions<Text, Prepared> & KeyOption<Item, Text>,
): SearchIndex<Item, TextOf<Text>>;
export function createIndex(
  choices: Iterable<unknown>,
  options?: GivenOptions,
): SearchIndex<unknown, Sequence> {
  const scoring = readScoring(options);
  refuseUnknownNames(options, scoring);
  const maxCost = readCutoff(scoring, options) ?? widestCutoff(scoring);
  const reader = createReader(scoring, options);
  const items = [...readItems('choices', choices)];
  const rank = createRanker(readTextCopies(reader, 'choices', items), scoring);

  function find(query: unknown, limit: number, cutoff?: GivenOptions): Match<unknown>[] {
    const ranking = createRanking(limit, readCutoff(scoring, cutoff) ?? maxCost);
    rank(readQuery(reader, query), ranking);
    return toMatches(ranking, items, scoring.sign);
  }

  return Object.freeze({
    bestMatch: (query: unknown, cutoff?: unknown) =>
      find(query, 1, readQueryOptions('cutoff', cutoff, scoring)).at(0),
    search: (query: unknown, searchOptions?: unknown) => {
      const given = readQueryOptions('options', searchOptions, scoring);
      return find(query, readLimit(given), given);
    },
  });
}
