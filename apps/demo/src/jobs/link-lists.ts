import { link, type SimilarPair } from '@stringent/similarity';

export interface LinkRequest {
  left: string[];
  right: string[];
  options: { minSimilarity: number | undefined; oneToOne: boolean };
}

export interface Linked extends LinkRequest {
  pairs: SimilarPair[];
}

export function linkLists(request: LinkRequest): Linked {
  return { ...request, pairs: link(request.left, request.right, request.options) };
}
