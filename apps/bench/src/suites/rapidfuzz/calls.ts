import * as similarity from '@stringent/similarity';

type DistanceName = 'levenshtein' | 'damerauLevenshtein';
type SimilarityName = 'jaroWinkler' | 'ratio' | 'partialRatio' | 'tokenSetRatio' | 'weightedRatio';

export type ScorerName = DistanceName | SimilarityName;

/** What both sides are asked. `pairs` does the job of `scorePairs` by a call for each pair. */
export interface Job {
  call: 'pairs' | 'scorePairs' | 'scoreMatrix' | 'bestMatch';
  scorer: ScorerName;
  left: string[];
  right: string[];
}

/** Our way to do a job, which gives its scores. */
export function ourWork({ call, scorer: name, left, right }: Job): () => ArrayLike<number> {
  const scorer: (a: string, b: string) => number = similarity[name];
  const isDistance = name === 'levenshtein' || name === 'damerauLevenshtein';
  const options = isDistance ? { distance: scorer } : { similarity: scorer };
  switch (call) {
    case 'pairs':
      return () => {
        const scores = new Float64Array(left.length);
        for (let index = 0; index < left.length; index++) {
          scores[index] = scorer(left[index], right[index]);
        }
        return scores;
      };
    case 'scorePairs':
      return () => similarity.scorePairs(left, right, options);
    case 'scoreMatrix':
      return () => similarity.scoreMatrix(left, right, options);
    case 'bestMatch':
      return () => left.map((query) => similarity.bestMatch(query, right, options)?.score ?? NaN);
  }
}

/** The operations in a job: its pairs, its cells or its queries. */
export function operationsOf({ call, left, right }: Job): number {
  return call === 'scoreMatrix' ? left.length * right.length : left.length;
}
