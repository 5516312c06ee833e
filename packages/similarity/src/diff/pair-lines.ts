// Pairs the old lines of a changed block with the new lines that they are like, keeping the order
// of both. Each old line is compared with a few candidates, and the heaviest chain of like pairs wins.
import { mix } from '../sequence/hash.js';

/** An old line and a new one, at the end of a chain of pairs. */
export interface LinePair {
  readonly oldLine: number;
  readonly newLine: number;
  /** The weight of the whole chain. */
  readonly weight: number;
  readonly previous: LinePair | undefined;
}

/** Unrelated lines of prose or code seldom share this much of their trigrams. */
const LEAST_LIKENESS = 0.35;

/** A small block has all its pairs compared. In a large one a line looks this far up and down. */
const SMALL_BLOCK_PAIRS = 4096;
const LEAST_REACH = 4;

/** A run this long that only one new line has leads to that line, however far it has moved. */
const CLUE_LENGTH = 8;
const MOST_CLUES = 2 ** 21;
const MOST_FOLLOWED = 8;

/** A hash of every `size` units in a row, with those that overlap the line's ends. */
function hashRuns(line: string, size: number): number[] {
  const text = line.trim().toLowerCase().replace(/\s+/g, ' ');
  const hashes: number[] = [];
  for (let end = 1; end < text.length + size; end++) {
    let hash = 0;
    const last = Math.min(end, text.length);
    for (let index = Math.max(0, end - size); index < last; index++) {
      hash = mix(hash, text.charCodeAt(index));
    }
    // The shift leaves an integer that engines keep without a box.
    hashes.push(mix(hash, end - last) >> 2);
  }
  return hashes;
}

function toTrigrams(line: string): number[] {
  return hashRuns(line, 3).sort((first, second) => first - second);
}

/** Dice's coefficient of two sorted lists, or 0 if their lengths alone make them unlike. */
function likeness(a: readonly number[], b: readonly number[]): number {
  const half = (a.length + b.length) / 2;
  if (Math.min(a.length, b.length) < LEAST_LIKENESS * half) return 0;
  let shared = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const difference = a[inA] - b[inB];
    if (difference === 0) shared++;
    if (difference <= 0) inA++;
    if (difference >= 0) inB++;
  }
  return shared / half;
}

/** For each run, the one line that has it, or −1 if several do. */
function findClues(lines: readonly string[]): Map<number, number> {
  const clues = new Map<number, number>();
  for (let line = 0; line < lines.length && clues.size < MOST_CLUES; line++) {
    for (const hash of hashRuns(lines[line].slice(0, SMALL_BLOCK_PAIRS), CLUE_LENGTH)) {
      clues.set(hash, (clues.get(hash) ?? line) === line ? line : -1);
    }
  }
  return clues;
}

/** Gives the new lines that are worth comparing with an old line. */
function createCandidateFinder(
  oldLines: readonly string[],
  newLines: readonly string[],
): (oldLine: number, lastMatch: number) => Set<number> {
  const reach = Math.max(LEAST_REACH, Math.floor(SMALL_BLOCK_PAIRS / oldLines.length));
  const clues = reach < newLines.length ? findClues(newLines) : undefined;
  return (oldLine, lastMatch) => {
    const found = new Set<number>();
    for (const hash of clues ? hashRuns(oldLines[oldLine], CLUE_LENGTH) : []) {
      const line = clues?.get(hash) ?? -1;
      if (line >= 0 && found.size < MOST_FOLLOWED) found.add(line);
    }
    // The partner may follow that of the line before, or lie as far into the block as this line.
    for (const middle of [
      lastMatch + 1,
      Math.floor((oldLine * newLines.length) / oldLines.length),
    ]) {
      const end = Math.min(newLines.length, middle + reach + 1);
      for (let line = Math.max(0, middle - reach); line < end; line++) found.add(line);
    }
    return found;
  };
}

/** The pairs, in order. */
export function pairLines(oldLines: readonly string[], newLines: readonly string[]): LinePair[] {
  if (oldLines.length === 0 || newLines.length === 0) return [];
  const findCandidates = createCandidateFinder(oldLines, newLines);
  const newTrigrams = newLines.map(toTrigrams);
  // A Fenwick tree of the heaviest chains, by the new line at which they end.
  const chains = new Array<LinePair | undefined>(newLines.length + 1).fill(undefined);
  const heaviestBefore = (newLine: number): LinePair | undefined => {
    let best: LinePair | undefined;
    for (let node = newLine; node > 0; node &= node - 1) {
      if ((chains[node]?.weight ?? 0) > (best?.weight ?? 0)) best = chains[node];
    }
    return best;
  };

  let lastMatch = -1;
  oldLines.forEach((text, oldLine) => {
    const trigrams = toTrigrams(text);
    const pairs: LinePair[] = [];
    let most = 0;
    for (const newLine of findCandidates(oldLine, lastMatch)) {
      const share = likeness(trigrams, newTrigrams[newLine]);
      if (share < LEAST_LIKENESS) continue;
      if (share > most) [most, lastMatch] = [share, newLine];
      const previous = heaviestBefore(newLine);
      // The power makes one close pair outweigh several loose ones that would cross it.
      pairs.push({ oldLine, newLine, weight: (previous?.weight ?? 0) + share ** 4, previous });
    }
    for (const pair of pairs) {
      for (let node = pair.newLine + 1; node < chains.length; node += node & -node) {
        if (pair.weight > (chains[node]?.weight ?? 0)) chains[node] = pair;
      }
    }
  });

  const chain: LinePair[] = [];
  for (let pair = heaviestBefore(newLines.length); pair; pair = pair.previous) chain.push(pair);
  return chain.reverse();
}
