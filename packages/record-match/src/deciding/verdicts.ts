import type { Evidence, MappedJob } from '../base/kind.js';
import type { Answer, Question, Reason, RecordPair } from '../base/types.js';
import type { Beliefs } from './learn.js';

/** All that goes into the verdicts. */
export interface Case {
  readonly job: MappedJob;
  readonly evidence: Evidence;
  readonly beliefs: Beliefs;
  /** By `keyOf` their rows, the latest first. */
  readonly answers: ReadonlyMap<number, Answer>;
  readonly threshold: number;
}

export interface Verdicts {
  readonly pairs: RecordPair[];
  /** The pairs that could be asked about, whatever their verdicts. */
  readonly listOpen: () => Question[];
  readonly groups?: number[][];
}

/** The least probability at which a pair is still listed, as unsure. */
export function leastUnsure(threshold: number): number {
  return Math.min(0.2, threshold * 0.4);
}

/** Four places are more than a probability means, and hide the last digits in which runtimes differ. */
export function probabilityOf({ probabilities }: Beliefs, pair: number): number {
  return Math.round(probabilities[pair] * 10_000) / 10_000;
}

export function toQuestion(
  left: number,
  right: number,
  probability: number,
  reason?: Reason,
): Question {
  return reason === undefined ? { left, right, probability } : { left, right, probability, reason };
}

export function toPair(
  { left, right, probability, reason }: Question,
  threshold: number,
): RecordPair {
  if (reason !== undefined) return { left, right, verdict: 'unsure', probability, reason };
  return { left, right, verdict: probability >= threshold ? 'same' : 'unsure', probability };
}

/** The candidates that are likely enough, or vetoed, and not answered no. The surest come first. */
export function rankCandidates({ beliefs }: Case, least: number): number[] {
  const { probabilities, answered, vetoOf } = beliefs;
  const ranked: number[] = [];
  for (let pair = 0; pair < probabilities.length; pair++) {
    const isListed = probabilityOf(beliefs, pair) >= least || vetoOf(pair) !== undefined;
    if (isListed && answered.get(pair) !== false) ranked.push(pair);
  }
  return ranked.sort((a, b) => probabilities[b] - probabilities[a]);
}

/** Under this, a pair is not worth a question. */
export const LEAST_ASKED = 0.01;
