import { BIT_PARALLEL_MAX_CELLS, checkCells, readMaxCells } from '../arguments/cells.js';
import type { DistanceOptions, NoCutoff } from '../arguments/common-options.js';
import { checkPair } from '../arguments/inputs.js';
import { readMaxDistance } from '../arguments/options.js';
import { advance, countElements, splitsCharacter } from '../sequence/code-points.js';
import { encodePair } from '../sequence/encode-pair.js';
import type { Sequence } from '../sequence/sequence.js';
import { sellers, type ApproximateMatch } from './sellers.js';

/** On repetitive text, the engine's search for a longer needle can be slower than the sweep. */
const EXACT_MAX_LENGTH = 128;

/** The engine's own search takes a small share of the time of a sweep, and stops at a match. */
function findExactly(needle: string, haystack: string): ApproximateMatch | undefined {
  const start = haystack.indexOf(needle);
  const end = start + needle.length;
  if (start < 0 || splitsCharacter(haystack, start) || splitsCharacter(haystack, end))
    return undefined;
  return { start, end, distance: 0 };
}

/**
 * The part of `haystack` with the least Levenshtein distance from `needle`. Of several it gives the
 * one that ends first, and of those the one that starts first.
 *
 * The work, held to `maxCells` (10¹¹ by default), is length × length.
 *
 * @example
 * findApproximate('nedle', 'a needle in hay'); // { start: 2, end: 8, distance: 1 }
 * @throws {TypeError} If the inputs are not two strings or two lists, or an option has the wrong type.
 * @throws {RangeError} If an option is out of range, an input holds over 2²⁴ elements, or the work
 * passes `maxCells`.
 */
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions & NoCutoff,
): ApproximateMatch;
/** The same with a cut-off: `undefined` if no part is within `maxDistance`. */
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions,
): ApproximateMatch | undefined;
export function findApproximate(
  needle: Sequence,
  haystack: Sequence,
  options?: DistanceOptions,
): ApproximateMatch | undefined {
  checkPair(needle, haystack, 'needle', 'haystack');
  const maxDistance = readMaxDistance(options);
  const maxCells = readMaxCells(options, BIT_PARALLEL_MAX_CELLS);
  checkCells(countElements(needle), countElements(haystack), maxCells);
  if (typeof needle === 'string' && needle.length <= EXACT_MAX_LENGTH) {
    const exact = findExactly(needle, haystack as string);
    if (exact) return exact;
  }
  const match = sellers(encodePair(needle, haystack), maxDistance);
  if (!match) return undefined;
  const start = advance(haystack, 0, match.start);
  const end = advance(haystack, start, match.end - match.start);
  return { start, end, distance: match.distance };
}
