import { logit } from '../base/logistic.js';
import { type Progress, stepOf } from '../base/progress.js';
import { findCandidates, type Visit } from './candidates.js';
import { createGroups, type Match, surestFirst } from './groups.js';
import type { List } from './reading/entries.js';
import { createHabitLearner, type Habits } from './weighing/habits.js';
import { createModel, type Model } from './weighing/judge.js';
import { learnChances, type People, UNLISTED_PEOPLE } from './weighing/strangers.js';

/** Odds of about 2 to 1, since merging two people does more harm than missing a duplicate. */
export const THRESHOLD = 0.65;

/** Odds of 1 to 4,000: nobody would set the threshold lower. */
export const LEAST_LOG_ODDS = -8.3;

/** Rounds of grouping and learning from the groups. Later ones change next to nothing. */
const ROUNDS = 3;

/** Pairs of duplicates for each entry. The first guess is generous, as later rounds can take it back. */
const FIRST_GUESS = 0.1;
/** Pairs for each entry that are taken to have been missed, so that a clean list can still show one. */
const MISSED = 0.001;

export interface Learnt {
  readonly model: Model;
  readonly habits: Habits;
  /** The pairs that have much in common, surest first. */
  readonly matches: readonly Match[];
}

/** Weighs the candidates, groups them and learns from the groups, in turn. Training passes the `truth`. */
export function learn(list: List, progress: Progress, truth?: People): Learnt {
  const { job, entries, roles } = list;
  // No more pairs can be found than the shorter of two tables has rows.
  const size = job.isOneTable
    ? entries.length
    : 2 * Math.min(job.leftCount, job.rowCount - job.leftCount);
  let chances = learnChances(
    entries.map((entry) => [entry]),
    roles,
  );
  let habits = createHabitLearner(0, roles).finish((FIRST_GUESS * size) / entries.length);
  let visitPairs = (visit: Visit, report: Progress): void => findCandidates(list, visit, report);
  for (let round = 1; ; round++) {
    const model = createModel(list, chances, habits);
    const learner = createHabitLearner(entries.length, roles);
    const matches: Match[] = [];
    const visit: Visit = (a, b) => {
      const judgement = model.judge(a, b);
      const { logOdds, likeness, reasons } = judgement;
      if (likeness > 0) learner.observe(judgement);
      if (likeness > -2 || logOdds > LEAST_LOG_ODDS)
        matches.push({ a, b, logOdds, reason: reasons.at(0) });
    };
    visitPairs(visit, stepOf(progress, (round - 1) / ROUNDS, round / ROUNDS));
    matches.sort(surestFirst);
    if (round === ROUNDS) return { model, habits, matches };

    const groups = createGroups(entries, [], model);
    groups.join(matches, logit(THRESHOLD));
    const people = truth ?? groups.list();
    const found = people.reduce((total, { length }) => total + (length * (length - 1)) / 2, 0);
    const rate = (found + FIRST_GUESS * UNLISTED_PEOPLE) / (size + UNLISTED_PEOPLE) + MISSED;
    chances = learnChances(people, roles, chances);
    habits = learner.finish((rate * size) / entries.length);
    visitPairs = (next, report) =>
      matches.forEach(({ a, b }, done) => {
        report(done / matches.length);
        next(a, b);
      });
  }
}
