import { link, scorePairs, type SimilarPair } from '@stringent/similarity';

export interface LinkRequest {
  left: string[];
  right: string[];
  /** With none, each item is scored with the one in the same place of the other list. */
  options: { minSimilarity: number | undefined; oneToOne: boolean } | undefined;
}

export interface Linked extends LinkRequest {
  pairs: SimilarPair[];
}

export function linkLists(request: LinkRequest): Linked {
  const { left, right, options } = request;
  if (options) return { ...request, pairs: link(left, right, options) };
  if (left.length !== right.length) throw new Error('Give both lists the same number of items.');
  const pairs = Array.from(scorePairs(left, right), (score, at) => ({
    left: at,
    right: at,
    score,
  }));
  return { ...request, pairs };
}
