import type { Match } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import type { GivenOptions } from './options/given-options.js';
import { scan } from './scan/scan.js';
import type {
  KeyOption,
  MatchOptions,
  NoKeyOption,
  PlainItem,
  StringItem,
  TextOf,
} from './types.js';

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
