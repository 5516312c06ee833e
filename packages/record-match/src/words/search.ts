// Finds the rows nearest to a row by the cosine of their weighted tokens, through an inverted index.
// A search follows the row's rarest tokens only until it has visited a fixed number of rows, so the
// time for a table grows in line with its rows.
import type { FieldWords, Lexicon } from './lexicon.js';

/** What of each row is searched. */
export interface View {
  readonly fields: readonly FieldWords[];
  /** Trigrams find misspellings. Without them a long common word cannot outweigh a short rare one. */
  readonly hasTrigrams: boolean;
  readonly visits: number;
}

/** Some consecutive rows, from `start` up to `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

export interface Neighbour {
  readonly row: number;
  readonly score: number;
}

/** Gives at most `count` rows that pass `accept`, the nearest first. */
export type Search = (
  row: number,
  count: number,
  accept: (a: number, b: number) => boolean,
) => Neighbour[];

/** The narrowest ranges of a date or an amount, which are its last tokens. */
const NARROW_RANGES = 4;

/** Gives a row's tokens, and leaves the weight of each in `weights` until the next call. */
function createVectorReader(
  lexicon: Lexicon,
  view: View,
  weights: Float32Array,
): (row: number) => Int32Array {
  const { tokens, tokenWeights, types } = lexicon;
  const found = new Int32Array(tokenWeights.length);
  let count = 0;
  const add = (start: number, end: number, scale: number): void => {
    for (let at = start; at < end; at++) {
      const token = tokens.items[at];
      if (weights[token] === 0) found[count++] = token;
      weights[token] = Math.max(weights[token], scale * tokenWeights[token]);
    }
  };
  return (row) => {
    while (count > 0) weights[found[--count]] = 0;
    for (const { starts, items, damping } of view.fields) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const word = items[at];
        const start = tokens.starts[word];
        const end = tokens.starts[word + 1];
        add(start, view.hasTrigrams ? end : start + 1, damping[row]);
        if (types[word] === 'amount' || types[word] === 'date') add(end - NARROW_RANGES, end, 0.5);
      }
    }
    return found.subarray(0, count);
  };
}

export function createSearch(lexicon: Lexicon, view: View, { start, end }: RowRange): Search {
  const tokenCount = lexicon.tokenWeights.length;
  const weights = new Float32Array(tokenCount);
  const readVector = createVectorReader(lexicon, view, weights);

  // For each token, the rows that hold it, and its share of each. A search never reads past its budget.
  const starts = new Int32Array(tokenCount + 1);
  for (let row = start; row < end; row++) for (const token of readVector(row)) starts[token + 1]++;
  for (let token = 0; token < tokenCount; token++) {
    starts[token + 1] = starts[token] + Math.min(starts[token + 1], view.visits);
  }
  const rows = new Int32Array(starts[tokenCount]);
  const shares = new Float32Array(rows.length);
  const ends = starts.slice();
  for (let row = start; row < end; row++) {
    const tokens = readVector(row);
    let squares = 0;
    for (const token of tokens) squares += weights[token] * weights[token];
    for (const token of tokens) {
      if (ends[token] === starts[token + 1]) continue;
      rows[ends[token]] = row - start;
      shares[ends[token]++] = weights[token] / Math.sqrt(squares);
    }
  }

  const scores = new Float32Array(end - start);
  const visited = new Int32Array(2 * view.visits);
  return (query, count, accept) => {
    const tokens = readVector(query).sort();
    let visitedCount = 0;
    for (let index = 0, visits = 0; index < tokens.length && visits < view.visits; index++) {
      const token = tokens[index];
      const weight = weights[token];
      const last = starts[token + 1];
      for (let at = starts[token]; at < last; at++) {
        const row = rows[at];
        // Writing every row and keeping only the new ones is quicker than a branch that cannot be foreseen.
        visited[visitedCount] = row;
        visitedCount += Number(scores[row] === 0);
        scores[row] += weight * shares[at];
      }
      visits += last - starts[token];
    }
    const best: Neighbour[] = [];
    for (let index = 0, least = 0; index < visitedCount; index++) {
      const score = scores[visited[index]];
      scores[visited[index]] = 0;
      if (score <= least) continue;
      const row = start + visited[index];
      if (row === query || !accept(query, row)) continue;
      let place = Math.min(best.length, count - 1);
      for (; place > 0 && best[place - 1].score < score; place--) best[place] = best[place - 1];
      best[place] = { row, score };
      if (best.length === count) least = best[count - 1].score;
    }
    return best;
  };
}
