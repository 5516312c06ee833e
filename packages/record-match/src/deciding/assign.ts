import { keyOf } from '../base/kind.js';
import type { Question } from '../base/types.js';
import {
  type Case,
  LEAST_ASKED,
  leastUnsure,
  probabilityOf,
  rankCandidates,
  toPair,
  toQuestion,
  type Verdicts,
} from './verdicts.js';

/** Gives each left row its best partner: first by the answers, and then the surest pair first. */
export function assign(given: Case): Verdicts {
  const { job, evidence, beliefs, answers, threshold } = given;
  const { copies, rightOffset, isOneToOne } = job;
  const chosen = new Array<Question | undefined>(rightOffset).fill(undefined);
  const isTaken = new Uint8Array(job.jobRows.length);
  for (const { left, right, same } of answers.values()) {
    if (!same || chosen[left] || (isOneToOne && isTaken[right])) continue;
    chosen[left] = toQuestion(left, right - rightOffset, 1);
    isTaken[right] = 1;
  }

  // For each right row of the job, how many of its copies are taken. Copies pair off in their order.
  const takenCounts = new Int32Array(job.rowCount);
  const findPartner = (left: number, jobRow: number): number | undefined => {
    const rights = copies[jobRow];
    while (isTaken[rights[takenCounts[jobRow]]]) takenCounts[jobRow]++;
    const isOpen = (right: number): boolean => !answers.has(keyOf(left, right));
    for (let at = takenCounts[jobRow]; at < rights.length; at++) {
      if (!isTaken[rights[at]] && isOpen(rights[at])) return rights[at];
    }
    return rights.find(isOpen);
  };
  const least = leastUnsure(threshold);
  const open: Question[] = [];
  for (const pair of rankCandidates(given, Math.min(least, LEAST_ASKED))) {
    const probability = probabilityOf(beliefs, pair);
    // The copies of a row are asked about once, since the answer serves them all.
    let isAsked = beliefs.answered.has(pair);
    for (const left of copies[evidence.left[pair]]) {
      const right = chosen[left] ? undefined : findPartner(left, evidence.right[pair]);
      if (right === undefined) continue;
      const isContested = isOneToOne && isTaken[right] && probability >= threshold;
      const reason = beliefs.vetoOf(pair) ?? (isContested ? 'ambiguous' : undefined);
      const question = toQuestion(left, right - rightOffset, probability, reason);
      chosen[left] = question;
      if (probability >= threshold && reason === undefined) isTaken[right] = 1;
      if (!isAsked || isContested) open.push(question);
      isAsked = true;
    }
  }
  const pairs = chosen.flatMap((pair) =>
    pair && (pair.probability >= least || pair.reason) ? toPair(pair, threshold) : [],
  );
  return { pairs, listOpen: () => open };
}
