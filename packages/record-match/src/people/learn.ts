import { type Progress, stepOf } from '../base/progress.js';
import { findCandidates } from './candidates.js';
import { createGroups, type Match } from './groups.js';
import type { Entry } from './profile.js';
import type { List } from './reading/entries.js';
import { createHabitLearner } from './weighing/habits.js';
import { createModel, type Model } from './weighing/judge.js';
import { learnChances, type People, UNLISTED_PEOPLE } from './weighing/strangers.js';

/** Rounds of grouping and learning from the groups. Later ones change next to nothing. */
const ROUNDS = 3;

/** Pairs of duplicates for each entry. The first guess is generous, as later rounds can take it back. */
const FIRST_GUESS = 0.1;
/** Pairs for each entry that are taken to have been missed, so that a clean list can still show one. */
const MISSED = 0.001;

/**
 * Weighs the candidates, groups them and learns from the groups, in turn. It gives the last model,
 * and the pairs that have much in common, surest first. Training passes the `truth`.
 */
export function learn(list: List, progress: Progress, truth?: People): [Model, Match[]] {
  const { job, entries, roles } = list;
  // No more pairs can be found than the shorter of two tables has rows.
  const shorter = Math.min(job.leftCount, job.rowCount - job.leftCount);
  const size = job.isOneTable ? entries.length : 2 * shorter;
  const singles = entries.map((entry) => [entry]);
  const guess = createHabitLearner(0, roles).finish((FIRST_GUESS * size) / entries.length);
  let model = createModel(list, learnChances(singles, roles), guess);
  let candidates: Iterable<{ a: Entry; b: Entry }> = findCandidates(list, stepOf(progress, 0, 0.8));
  for (let round = 1; ; round++) {
    const learner = createHabitLearner(entries.length, roles);
    const matches: Match[] = [];
    for (const { a, b } of candidates) {
      const judgement = model.judgeIfAlike(a, b);
      if (!judgement) continue;
      if (judgement.likeness > 0) learner.observe(judgement);
      matches.push({ a, b, logOdds: judgement.logOdds, reason: judgement.reasons.at(0) });
    }
    candidates = matches.sort((one, other) => other.logOdds - one.logOdds);
    progress(0.8 + (0.2 * round) / ROUNDS);
    if (round === ROUNDS) return [model, matches];

    const { join, groupOf } = createGroups(entries, [], model);
    matches.forEach(join);
    const people = truth ?? [...new Set(groupOf)].map((group) => group.entries);
    const found = people.reduce((total, { length }) => total + (length * (length - 1)) / 2, 0);
    const rate = (found + FIRST_GUESS * UNLISTED_PEOPLE) / (size + UNLISTED_PEOPLE) + MISSED;
    const habits = learner.finish((rate * size) / entries.length);
    model = createModel(list, learnChances(people, roles, model.chances), habits);
  }
}
