import {
  cosine,
  diffText,
  jaroWinkler,
  levenshteinDetailed,
  levenshteinSimilarity,
  sideBySide,
  tokenSetRatio,
  weightedRatio,
  type DiffPart,
  type EditCounts,
  type SideBySideRow,
} from '@stringent/similarity';
import { attempt, type Outcome } from '../attempt.js';

const SCORERS = { levenshteinSimilarity, jaroWinkler, tokenSetRatio, weightedRatio, cosine };

/** Most scorers are made for names and titles, and take too long on whole documents. */
const MAX_SCORED_LENGTH = 2000;

/** How many unchanged lines two columns show around a change. */
export const CONTEXT = 3;

export interface CompareRequest {
  a: string;
  b: string;
  by: 'word' | 'line' | 'grapheme' | 'columns';
  ignoreCase: boolean;
  ignoreWhitespace: boolean;
  maxDistance: number | undefined;
}

export interface Comparison {
  request: CompareRequest;
  /** It is empty for two columns, which have `rows`. */
  parts: DiffPart[];
  rows: SideBySideRow[] | undefined;
  /** Has no value if the texts are further apart than `maxDistance`. */
  counts: Outcome<EditCounts | undefined>;
  scores: [name: string, score: number][];
  milliseconds: number;
}

export function compareTexts(request: CompareRequest): Comparison {
  const { a, b, by, ignoreCase, ignoreWhitespace, maxDistance } = request;
  const started = performance.now();
  const ignored = { ignoreCase, ignoreWhitespace };
  const parts = by === 'columns' ? [] : diffText(a, b, { by, ...ignored });
  const rows = by === 'columns' ? sideBySide(a, b, { context: CONTEXT, ...ignored }) : undefined;
  const counts = attempt(() => levenshteinDetailed(a, b, { maxDistance }));
  const milliseconds = performance.now() - started;
  const scorers = Math.max(a.length, b.length) <= MAX_SCORED_LENGTH ? Object.entries(SCORERS) : [];
  const scores = scorers.map(([name, score]): [string, number] => [name, score(a, b)]);
  return { request, parts, rows, counts, scores, milliseconds };
}
