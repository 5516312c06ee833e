// The count filter: a pair within the cut-off shares at least so many characters.

import { lastPassing } from '../../base/last-passing.js';
import { groupBy, type Grouping } from '../buckets/group-by.js';
import { spanAt, type LengthBucket, type Span } from '../buckets/length-buckets.js';
import type { CostByLengths, Scoring } from '../options/scoring.js';
import { countAt, findAtMost } from './bit-sliced-counts.js';
import { CLASS_COUNT, CLASS_MASK, countMisses, createCharacterIndex } from './character-index.js';

/** Writes the positions before `end` that share enough with the query, and gives their number. */
export type CountFilter = (
  query: Span,
  maxMisses: readonly number[],
  end: number,
  found: Int32Array,
) => number;

/** The fewest characters that a pair within the cut-off shares. It is above both lengths if none is. */
function leastShared(
  leastCost: CostByLengths,
  maxCost: number,
  lengthA: number,
  lengthB: number,
): number {
  const shorter = Math.min(lengthA, lengthB);
  const passes = (unshared: number): boolean =>
    leastCost(shorter - unshared, lengthA, lengthB) <= maxCost;
  return shorter - lastPassing(shorter, passes);
}

/**
 * How many of a query's characters a text may miss, by the length of their common prefix. There is
 * one entry unless the scorer rewards a prefix, and the last entry stands for longer prefixes too.
 */
export function missLimits(
  { bound: { prefixBonus }, sign }: Scoring,
  leastCost: CostByLengths,
  maxCost: number,
  queryLength: number,
  textLength: number,
): number[] {
  const limitOf = (cost: CostByLengths): number =>
    queryLength - leastShared(cost, maxCost, queryLength, textLength);
  if (!prefixBonus) return [limitOf(leastCost)];
  return Array.from({ length: prefixBonus.maxLength + 1 }, (_, prefix) =>
    limitOf((shared, a, b) => sign * prefixBonus.bestScore(prefix, shared, a, b)),
  );
}

function commonPrefix(a: Span, b: Span, maxLength: number): number {
  const most = Math.min(maxLength, a.length, b.length);
  let length = 0;
  while (length < most && a.symbols[a.start + length] === b.symbols[b.start + length]) length++;
  return length;
}

function groupByInitial({ ids, symbols, length }: LengthBucket): Grouping {
  const initials = ids.map((_, position) => symbols[position * length] & CLASS_MASK);
  return groupBy(initials, CLASS_COUNT);
}

export function createCountFilter(bucket: LengthBucket): CountFilter {
  const counts = createCharacterIndex(bucket);
  let byInitial: Grouping | undefined;

  return (query, maxMisses, end, found) => {
    countMisses(counts, query, end);
    let total = findAtMost(counts.digits, maxMisses[0] - counts.base, end, found);
    if (maxMisses.length === 1) return total;
    // The few texts that start as the query does may miss more.
    const { starts, members } = (byInitial ??= groupByInitial(bucket));
    const initial = query.symbols[query.start] & CLASS_MASK;
    for (let next = starts[initial]; next < starts[initial + 1] && members[next] < end; next++) {
      const position = members[next];
      const prefix = commonPrefix(query, spanAt(bucket, position), maxMisses.length - 1);
      const misses = counts.base + countAt(counts.digits, position);
      if (misses > maxMisses[0] && misses <= maxMisses[prefix]) found[total++] = position;
    }
    return total;
  };
}
