import {
  cosine,
  diffText,
  jaroWinkler,
  levenshteinDetailed,
  levenshteinSimilarity,
  tokenSetRatio,
  weightedRatio,
  type DiffPart,
  type EditCounts,
} from '@stringent/similarity';
import { attempt, type Outcome } from '../attempt.js';

const SCORERS = { levenshteinSimilarity, jaroWinkler, tokenSetRatio, weightedRatio, cosine };

/** Most scorers are made for names and titles, and take too long on whole documents. */
const MAX_SCORED_LENGTH = 2000;

export interface CompareRequest {
  a: string;
  b: string;
  by: 'word' | 'line' | 'grapheme';
  maxDistance: number | undefined;
}

export interface Comparison {
  request: CompareRequest;
  parts: DiffPart[];
  /** Has no value if the texts are further apart than `maxDistance`. */
  counts: Outcome<EditCounts | undefined>;
  scores: [name: string, score: number][];
  milliseconds: number;
}

export function compareTexts(request: CompareRequest): Comparison {
  const { a, b, by, maxDistance } = request;
  const started = performance.now();
  const parts = diffText(a, b, { by });
  const counts = attempt(() => levenshteinDetailed(a, b, { maxDistance }));
  const milliseconds = performance.now() - started;
  const scorers = Math.max(a.length, b.length) <= MAX_SCORED_LENGTH ? Object.entries(SCORERS) : [];
  const scores = scorers.map(([name, score]): [string, number] => [name, score(a, b)]);
  return { request, parts, counts, scores, milliseconds };
}
