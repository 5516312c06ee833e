// Jaro in linear time. An element of `b` takes the first free equal element of `a` within reach.
// The window only moves forward, so the positions of each symbol form a queue, and every position
// leaves it once: taken, or fallen behind.
import { borrow, createScratch, giveBack, reuse } from '../../base/scratch.js';
import { KEPT_LENGTH, toSymbols, viewOf, type Symbols } from '../../sequence/symbols.js';
import { jaroFormula, matchReach } from './formula.js';

const TAKEN = -1;

const LISTS = /* @__PURE__ */ createScratch(() => createLists(KEPT_LENGTH));

/** By UTF-16 unit, the first position in its queue. */
const HEADS = /* @__PURE__ */ createScratch(() => new Int32Array(0x10000));

function createLists(length: number): { next: Int32Array; matched: Int32Array } {
  return { next: new Int32Array(length + 1), matched: new Int32Array(length) };
}

/** `heads` has a zero for each symbol, and is left so. Positions count from 1, and 0 ends a queue. */
function matchByQueues(a: Symbols, b: Symbols, heads: Int32Array, halves: boolean): number {
  const { next, matched } = a.length <= KEPT_LENGTH ? reuse(LISTS) : createLists(a.length);
  for (let position = a.length; position > 0; position--) {
    next[position] = heads[a.codes[position - 1]];
    heads[a.codes[position - 1]] = position;
  }

  const reach = matchReach(a.length, b.length);
  let matches = 0;
  for (let position = 1; position <= b.length; position++) {
    const symbol = b.codes[position - 1];
    let head = heads[symbol];
    while (head !== 0 && head < position - reach) head = next[head];
    if (head !== 0 && head <= position + reach) {
      heads[symbol] = next[head];
      next[head] = TAKEN;
      matched[matches++] = symbol;
    } else {
      heads[symbol] = head;
    }
  }

  let outOfOrder = 0;
  for (let position = 1, match = 0; position <= a.length; position++) {
    const symbol = a.codes[position - 1];
    heads[symbol] = 0;
    if (next[position] === TAKEN && matched[match++] !== symbol) outOfOrder++;
  }
  return jaroFormula(matches, outOfOrder, a.length, b.length, halves);
}

/** Jaro's similarity of any two inputs. */
export function jaroQueues(a: Symbols, b: Symbols, halfTranspositions: boolean): number {
  if (!a.isWide && !b.isWide) {
    const heads = borrow(HEADS);
    const similarity = matchByQueues(a, b, heads, halfTranspositions);
    giveBack(HEADS, heads);
    return similarity;
  }
  // As lists they are numbered afresh, from 1 to at most the length of either.
  const pair = toSymbols(viewOf(a), viewOf(b));
  return matchByQueues(pair.a, pair.b, new Int32Array(a.length + 1), halfTranspositions);
}
