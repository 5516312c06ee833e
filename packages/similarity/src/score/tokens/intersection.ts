import { checkPair } from '../../arguments/inputs.js';
import { checkOptions, readBoolean } from '../../arguments/options.js';
import type { Sequence } from '../../sequence/sequence.js';
import { characters } from '../../text/tokenizers.js';
import { readTokenize, toBag, type Intersection, type TokenizeOptions } from './bag.js';
import { overlap } from './overlap.js';

/** Options of {@link intersection}. */
export interface IntersectionOptions extends TokenizeOptions {
  /** Counts a token as often as it occurs, not once. False by default. */
  multiset?: boolean | undefined;
}

/**
 * Counts the tokens of each input and those that they share, for scores of your own such as the
 * overlap coefficient. The tokens are characters by default.
 *
 * @example
 * intersection('aab', 'aac'); // { sizeA: 2, sizeB: 2, shared: 1 }
 * intersection('aab', 'aac', { multiset: true }); // { sizeA: 3, sizeB: 3, shared: 2 }
 * @throws {TypeError} If the inputs are not both strings or both arrays, or an option has the wrong
 *   type.
 * @throws {RangeError} If an input is too long.
 */
export function intersection(
  a: Sequence,
  b: Sequence,
  options?: IntersectionOptions,
): Intersection {
  checkPair(a, b);
  checkOptions(options);
  const tokenize = readTokenize(options, characters);
  const multiset = readBoolean('multiset', options?.multiset);
  return overlap(toBag(a, tokenize), toBag(b, tokenize), multiset);
}
