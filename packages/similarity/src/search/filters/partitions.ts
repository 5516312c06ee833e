// The partition filter of Li, Deng, Wang and Feng (2011), "Pass-Join". Cut a text into k + 1
// segments: whatever lies within k edits of it holds one of them unchanged, near the same place.

import { countBits } from '../../base/bits.js';
import { mix } from '../../sequence/hash.js';
import { groupBy, type Grouping } from '../buckets/group-by.js';
import type { LengthBucket, Span } from '../buckets/length-buckets.js';

/** The same stretch of every text in a bucket. */
export interface Segment {
  readonly start: number;
  readonly size: number;
}

/** Enough pairs to tell a column that varies from one that does not. */
const SAMPLE_PAIRS = 512;

/**
 * How much each column tells texts apart: the surprise that two texts agree in it, given that they
 * agree in the one before. A prefix or a domain that many texts share thus weighs next to nothing.
 */
function weighColumns({ ids, symbols, length }: LengthBucket): Float64Array {
  const trials = new Int32Array(length);
  const agreements = new Int32Array(length);
  for (let pair = 0; pair < Math.min(SAMPLE_PAIRS, ids.length); pair++) {
    // Multiples of irrational numbers spread evenly, whatever order the texts are in.
    const first = Math.floor(((pair * Math.SQRT2) % 1) * ids.length) * length;
    const second = Math.floor(((pair * Math.PI + 0.5) % 1) * ids.length) * length;
    let agreed = true;
    for (let column = 0; column < length; column++) {
      const agrees = symbols[first + column] === symbols[second + column];
      if (agreed) trials[column]++;
      if (agreed && agrees) agreements[column]++;
      agreed = agrees;
    }
  }
  // The small additions count a column that was seldom tried as one of ordinary text.
  return Float64Array.from(trials, (tried, column) =>
    Math.log((tried + 2) / (agreements[column] + 0.25)),
  );
}

/**
 * Cuts a bucket's texts into `count` segments that tell them apart about equally well, with `spacing`
 * columns between them. The texts must be long enough for a column in each.
 */
export function chooseSegments(bucket: LengthBucket, count: number, spacing: number): Segment[] {
  const weights = weighColumns(bucket);
  const segments: Segment[] = [];
  let start = 0;
  for (let later = count - 1; later > 0; later--) {
    const share = weights.subarray(start).reduce((sum, weight) => sum + weight) / (later + 1);
    const lastEnd = bucket.length - later * (1 + spacing);
    let end = start + 1;
    let weight = weights[start];
    while (end < lastEnd && weight + (weights[end] * (1 + spacing)) / 2 < share)
      weight += weights[end++];
    segments.push({ start, size: end - start });
    start = end + spacing;
  }
  segments.push({ start, size: bucket.length - start });
  return segments;
}

/** For each segment, the positions of a bucket's texts by the hash of that segment. */
export interface Partitions {
  readonly length: number;
  readonly tables: readonly Table[];
  /** Drops a hash's low bits, which leaves its slot. */
  readonly shift: number;
  /** The slots that `lookUp` chose: a table's number, then the start and the end of its run. */
  readonly runs: number[];
  runCount: number;
  /** For each text, the last call that found it, so that two segments do not find it twice. */
  readonly lastFound: Int32Array;
  calls: number;
}

interface Table extends Segment, Grouping {
  /** Beside `members`, so that a run is read in order. */
  readonly parities: Int32Array;
}

function hash(symbols: Int32Array, start: number, length: number): number {
  let value = 0;
  for (let offset = start; offset < start + length; offset++) {
    value = mix(value, symbols[offset]);
  }
  return value;
}

/** A bit for each class of symbol that occurs an odd number of times. An unshared symbol flips one. */
function parityOf(symbols: Int32Array, start: number, length: number): number {
  let parity = 0;
  for (let offset = start; offset < start + length; offset++) parity ^= 1 << symbols[offset];
  return parity;
}

export function createPartitions(bucket: LengthBucket, segments: readonly Segment[]): Partitions {
  const { ids, symbols, length } = bucket;
  // From one to two slots for each text.
  const shift = Math.clz32(ids.length);
  const parities = ids.map((_, position) => parityOf(symbols, position * length, length));
  const tables = segments.map(({ start, size }) => {
    const slots = ids.map(
      (_, position) => hash(symbols, position * length + start, size) >>> shift,
    );
    const { starts, members } = groupBy(slots, 2 ** (32 - shift));
    return {
      start,
      size,
      starts,
      members,
      parities: members.map((position) => parities[position]),
    };
  });
  const lastFound = new Int32Array(ids.length);
  return { length, tables, shift, runs: [], runCount: 0, lastFound, calls: 0 };
}

/** Chooses the slots that may hold a match for the query, and gives how many texts are in them. */
export function lookUp(partitions: Partitions, { symbols, start, length }: Span): number {
  const { tables, runs, shift } = partitions;
  const gap = length - partitions.length;
  let runCount = 0;
  let textCount = 0;
  for (let before = 0; before < tables.length; before++) {
    // Some unchanged segment has no more edits on each side of it than there are segments.
    const after = tables.length - 1 - before;
    const table = tables[before];
    const first = Math.max(0, table.start + Math.max(-before, gap - after));
    const last = Math.min(length - table.size, table.start + Math.min(before, gap + after));
    for (let offset = first; offset <= last; offset++) {
      const slot = hash(symbols, start + offset, table.size) >>> shift;
      const runStart = table.starts[slot];
      const runEnd = table.starts[slot + 1];
      if (runStart === runEnd) continue;
      runs[runCount++] = before;
      runs[runCount++] = runStart;
      runs[runCount++] = runEnd;
      textCount += runEnd - runStart;
    }
  }
  partitions.runCount = runCount;
  return textCount;
}

/**
 * Writes the positions before `end`, from the chosen slots, of the texts that may have at most
 * `maxUnshared` symbols, theirs and the query's, without a partner. Gives their number.
 */
export function findInSlots(
  partitions: Partitions,
  query: Span,
  maxUnshared: number,
  end: number,
  found: Int32Array,
): number {
  const { tables, runs, runCount, lastFound } = partitions;
  const call = ++partitions.calls;
  const parity = parityOf(query.symbols, query.start, query.length);
  let total = 0;
  for (let run = 0; run < runCount; run += 3) {
    const { members, parities } = tables[runs[run]];
    const runEnd = runs[run + 2];
    for (let entry = runs[run + 1]; entry < runEnd; entry++) {
      const position = members[entry];
      if (position >= end) break;
      if (countBits(parities[entry] ^ parity) > maxUnshared || lastFound[position] === call)
        continue;
      lastFound[position] = call;
      found[total++] = position;
    }
  }
  return total;
}
