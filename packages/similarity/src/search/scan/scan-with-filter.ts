// A scan for a query that fits one 32-bit word. Most texts are dropped after a few characters, by a
// count filter: too many of their characters have no unused equal in the query.
import { lowBits, WORD_BITS } from '../../base/bits.js';
import { lastPassing } from '../../base/last-passing.js';
import { isSurrogate } from '../../sequence/code-points.js';
import type { CostByLengths } from '../options/scoring.js';
import { longestUnchecked, type Scanner } from './scanner.js';

/** Longer texts go to the scorer itself, which is quick to tell that the lengths are too unlike. */
const LONGEST_FILTERED = 127;
const NOT_WORKED_OUT = -2;

const REJECTED = 0;
const PASSED = 1;
const HAS_SURROGATE = 2;

/**
 * The positions of each code unit in the query, or `undefined` if it has a surrogate. The last entry,
 * 0, stands for all higher units.
 */
function createMasks(query: string): Int32Array | undefined {
  const units = query.split('').map((unit) => unit.charCodeAt(0));
  if (units.some(isSurrogate)) return undefined;
  const masks = new Int32Array(Math.max(0, ...units) + 2);
  units.forEach((unit, position) => (masks[unit] |= 1 << position));
  return masks;
}

/** Copies `text` to `target`, as indices of `masks`, until too many characters are unmatched. */
function filterText(
  text: string,
  masks: Int32Array,
  positions: number,
  maxUnmatched: number,
  target: Int32Array,
): number {
  const last = masks.length - 1;
  let unused = positions;
  let allowance = maxUnmatched;
  for (let offset = 0; offset < text.length; offset++) {
    let unit = text.charCodeAt(offset);
    if (unit > 0xff && isSurrogate(unit)) return HAS_SURROGATE;
    if (unit > last) unit = last;
    target[offset] = unit;
    const equals = masks[unit] & unused;
    const lowest = equals & -equals;
    unused ^= lowest;
    // Takes one off where there is no equal, without a branch that could not be predicted.
    allowance -= Math.clz32(lowest) >> 5;
    if (allowance < 0) return REJECTED;
  }
  return PASSED;
}

/** The most unmatched characters that a text of this many units may have, or -1 if none will do. */
function maxUnmatchedAt(
  { query: { length }, admits }: Scanner,
  leastCost: CostByLengths,
  units: number,
  index: number,
): number {
  // Surrogate pairs may make it shorter than it looks, so take the length that would suit it best.
  const most = lastPassing(units, (unmatched) => {
    const shared = Math.min(length, units - unmatched);
    return admits(leastCost(shared, length, shared + unmatched), index);
  });
  return units > length + 2 * most ? -1 : most;
}

/** Scans behind the count filter, and tells whether the query and the scorer allowed that. */
export function scanWithFilter(scanner: Scanner): boolean {
  const { query, offer, compareAt } = scanner;
  const { leastCost, costOfDistance, metric } = scanner.scoring;
  if (!leastCost || typeof query !== 'string' || query.length > WORD_BITS) return false;
  const masks = createMasks(query);
  if (!masks) return false;
  const texts = scanner.texts as readonly (string | undefined)[];
  const { length } = query;
  const kernel = metric?.kernels?.word;
  const positions = lowBits(length);
  const longest = longestUnchecked(scanner, LONGEST_FILTERED);
  const symbols = new Int32Array(longest);
  // A text that starts unlike the query earns no prefix bonus, so it has a tighter bound of its own.
  const { prefixBonus } = scanner.scoring.bound;
  const costApart: CostByLengths | undefined =
    prefixBonus && ((shared, a, b) => -prefixBonus.bestScore(0, shared, a, b));
  const firstUnit = query.charCodeAt(0);
  const maxUnmatchedByUnits = new Array<number>(2 * longest + 2).fill(NOT_WORKED_OUT);

  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (text === undefined) continue;
    const units = text.length;
    let isCopied = false;
    if (units <= longest) {
      const startsApart = costApart !== undefined && units > 0 && text.charCodeAt(0) !== firstUnit;
      const slot = 2 * units + Number(startsApart);
      let maxUnmatched = maxUnmatchedByUnits[slot];
      if (maxUnmatched === NOT_WORKED_OUT) {
        maxUnmatched = maxUnmatchedAt(scanner, startsApart ? costApart : leastCost, units, index);
        maxUnmatchedByUnits[slot] = maxUnmatched;
      }
      if (maxUnmatched < 0) continue;
      const outcome = filterText(text, masks, positions, maxUnmatched, symbols);
      if (outcome === REJECTED) continue;
      isCopied = outcome === PASSED;
    }
    const hasTightened =
      kernel && isCopied
        ? offer(costOfDistance(kernel(masks, length, symbols, 0, units), length, units), index)
        : compareAt(index);
    if (hasTightened) maxUnmatchedByUnits.fill(NOT_WORKED_OUT);
  }
  return true;
}
