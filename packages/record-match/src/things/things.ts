import type { Evidence, Job, Kind, Pairs } from '../base/kind.js';
import { type Progress, stepOf } from '../base/progress.js';
import { readLexicon } from '../words/lexicon.js';
import { type Comparisons, createComparer, marksClash, similaritiesOf } from './compare.js';
import { describePairs, FEATURE_NAMES } from './features.js';
import { findCandidates } from './find-candidates.js';
import { estimateSharing, fitModel, type Model, weighPairs } from './fit-model.js';
import { WEIGHTS } from './weights.js';

/** The slow part of the work, which is the same under any weights. */
export interface Candidates {
  readonly pairs: Pairs;
  readonly comparisons: Comparisons;
  readonly compare: (pairs: Pairs) => Comparisons;
}

export function compareCandidates(job: Job, progress: Progress): Candidates {
  const lexicon = readLexicon(job.fields, job.rowCount, stepOf(progress, 0, 0.2));
  const pairs = findCandidates(lexicon, job, stepOf(progress, 0.2, 0.6));
  const compare = createComparer(lexicon, job.isOneTable);
  return { pairs, compare, comparisons: compare(pairs, stepOf(progress, 0.6, 0.9)) };
}

/** A field's weight is what the pair's log odds would lose without it. */
function createExplainer(
  job: Job,
  compare: Candidates['compare'],
  { habits, runnersUp, prior }: Model,
): Evidence['explain'] {
  return (a, b) => {
    const pair = { left: Int32Array.of(a), right: Int32Array.of(b) };
    const fields = compare(pair);
    const weighWithout = (omitted: number): number => {
      const isKept = (_: unknown, field: number): boolean => field !== omitted;
      const { features } = describePairs(
        job,
        pair,
        fields.filter(isKept),
        habits.filter(isKept),
        runnersUp,
      );
      return weighPairs(features, WEIGHTS, prior)[0];
    };
    const whole = weighWithout(-1);
    return fields.map((sides, field) => {
      const [similarity] = similaritiesOf(sides);
      const weight = whole - weighWithout(field);
      if (Number.isNaN(similarity)) return { comparison: 'blank', weight };
      const isAlike = similarity >= 0.4 && !marksClash(sides, 0);
      return { comparison: similarity === 1 ? 'same' : isAlike ? 'alike' : 'different', weight };
    });
  };
}

function weigh(job: Job, progress: Progress): Evidence {
  const { pairs, comparisons, compare } = compareCandidates(job, progress);
  const model = fitModel(job, pairs, comparisons, WEIGHTS);
  const ofRows = FEATURE_NAMES.filter((name) => name !== 'bias' && name !== 'oneTable');
  const logOdds = weighPairs(model.features, WEIGHTS, model.prior);
  return {
    ...pairs,
    logOdds,
    sharing: job.isOneTable ? 0 : estimateSharing(job, pairs, logOdds, model.features),
    areEqual: Uint8Array.from(model.features.extraWords, (extra) => Number(extra === 0)),
    features: [
      ...ofRows.map((name) => ({ values: model.features[name], penalty: 1 })),
      // What answers most often have to teach is which field decides, so these move more freely.
      ...model.similarities.map((values) => ({ values, penalty: 0.5 })),
    ],
    explain: createExplainer(job, compare, model),
  };
}

export const things: Kind = { name: 'things', threshold: 0.8, weigh };
