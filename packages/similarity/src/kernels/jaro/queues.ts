// Jaro in linear time. An element of `b` takes the first free equal element of `a` within reach.
// The window only moves forward, so the positions of each symbol form a queue, and every position
// leaves it once: taken, or fallen behind.

import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { CODE_POINT_COUNT } from '../../sequence/code-points.js';
import type { EncodedPair } from '../../sequence/encode-pair.js';
import { jaroFormula, matchReach } from './formula.js';

const TAKEN = -1;

/** By symbol, the first position in its queue. Only the pages in use take up memory. */
const HEADS = /* @__PURE__ */ createScratch(() => new Int32Array(CODE_POINT_COUNT));

/** Jaro's similarity of any two inputs. Positions count from 1, and 0 ends a queue. */
export function jaroQueues({ a, b }: EncodedPair, halves: boolean): number {
  // A list's symbols go up to its length, and a string's up to the last code point.
  const isKept = a.length < CODE_POINT_COUNT;
  const heads = isKept ? borrow(HEADS) : new Int32Array(a.length + 1);
  const next = new Int32Array(a.length + 1);
  const matched: number[] = [];
  for (let position = a.length; position > 0; position--) {
    next[position] = heads[a[position - 1]];
    heads[a[position - 1]] = position;
  }

  const reach = matchReach(a.length, b.length);
  for (let position = 1; position <= b.length; position++) {
    const symbol = b[position - 1];
    let head = heads[symbol];
    while (head !== 0 && head < position - reach) head = next[head];
    if (head !== 0 && head <= position + reach) {
      heads[symbol] = next[head];
      next[head] = TAKEN;
      matched.push(symbol);
    } else {
      heads[symbol] = head;
    }
  }

  let outOfOrder = 0;
  for (let position = 1, match = 0; position <= a.length; position++) {
    const symbol = a[position - 1];
    heads[symbol] = 0;
    if (next[position] === TAKEN && matched[match++] !== symbol) outOfOrder++;
  }
  if (isKept) giveBack(HEADS, heads);
  return jaroFormula(matched.length, outOfOrder, a.length, b.length, halves);
}
