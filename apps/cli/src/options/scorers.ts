// The names of similarity's exports. They stand apart from the library, so that --help need not load it.

export const DISTANCES = ['levenshtein', 'osa', 'damerauLevenshtein', 'indel', 'hamming'] as const;

const SIMILARITIES = [
  'jaro',
  'jaroWinkler',
  'ratio',
  'partialRatio',
  'tokenSortRatio',
  'tokenSetRatio',
  'partialTokenSortRatio',
  'partialTokenSetRatio',
  'weightedRatio',
  'dice',
  'jaccard',
  'cosine',
  'fuzzySimilarity',
  'levenshteinSimilarity',
  'osaSimilarity',
  'damerauLevenshteinSimilarity',
  'hammingSimilarity',
] as const;

export const SCORER_NAMES = ['tfIdf', ...SIMILARITIES, ...DISTANCES] as const;

export type ScorerName = (typeof SCORER_NAMES)[number];

export function isDistance(name: ScorerName): boolean {
  return (DISTANCES as readonly string[]).includes(name);
}
