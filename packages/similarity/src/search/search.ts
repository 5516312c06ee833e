import { checkOptions } from '../arguments/options.js';
import type { Match } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import type { GivenOptions } from './options/given-options.js';
import { readLimit } from './options/limit.js';
import { scan } from './scan/scan.js';
import type {
  KeyOption,
  NoKeyOption,
  PlainItem,
  SearchOptions,
  StringItem,
  TextOf,
} from './types.js';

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
