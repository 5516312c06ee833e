import { ContentMap } from '../../sequence/content-map.js';
import type { Sequence } from '../../sequence/sequence.js';
import type { Vocabulary } from './vocabulary.js';

/** How often a text has each token. */
export interface Vector {
  /** The tokens that the vocabulary has, in rising order, and the count of each. */
  readonly ids: readonly number[];
  readonly counts: readonly number[];
  /** The counts of the tokens that it lacks. */
  readonly unseen: ContentMap<number> | undefined;
  readonly squaredNorm: number;
}

export function toVector(vocabulary: Vocabulary, input: Sequence): Vector {
  const found: number[] = [];
  let unseen: ContentMap<number> | undefined;
  let unseenSquares = 0;
  vocabulary.forEachToken(input, (token) => {
    const id = vocabulary.ids.get(token);
    if (id !== undefined) {
      found.push(id);
      return;
    }
    unseen ??= new ContentMap();
    const before = unseen.get(token) ?? 0;
    unseen.set(token, before + 1);
    unseenSquares += 2 * before + 1;
  });

  const sorted = new Int32Array(found).sort();
  const ids: number[] = [];
  const counts: number[] = [];
  let squaredNorm = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const id = sorted[start];
    while (end < sorted.length && sorted[end] === id) end++;
    const count = end - start;
    ids.push(id);
    counts.push(count);
    squaredNorm += count * count * vocabulary.weights[id];
  }
  squaredNorm += unseenSquares * vocabulary.unseenWeight;
  return { ids, counts, unseen, squaredNorm };
}

/**
 * The known tokens are added in order of id, and the unseen ones as a whole number. The norm and the
 * inverted index add in that order too, so the score is the same to the last bit by every route.
 */
export function dotProduct({ weights, unseenWeight }: Vocabulary, a: Vector, b: Vector): number {
  let product = 0;
  for (let inA = 0, inB = 0; inA < a.ids.length && inB < b.ids.length;) {
    const id = a.ids[inA];
    if (id < b.ids[inB]) inA++;
    else if (id > b.ids[inB]) inB++;
    else product += a.counts[inA++] * b.counts[inB++] * weights[id];
  }
  if (!a.unseen || !b.unseen) return product;
  const [fewer, more] = a.unseen.size < b.unseen.size ? [a.unseen, b.unseen] : [b.unseen, a.unseen];
  let unseenProduct = 0;
  fewer.forEach((count, token) => {
    unseenProduct += count * (more.get(token) ?? 0);
  });
  return product + unseenProduct * unseenWeight;
}

export function toCosine(product: number, squaredNormA: number, squaredNormB: number): number {
  if (product === 0) return 0;
  // One root of the product, not the product of two roots, makes equal vectors score exactly 1.
  return Math.min(1, product / Math.sqrt(squaredNormA * squaredNormB));
}
