// People as a kind of record. A missed duplicate is an annoyance, but a false one deletes someone.
import type { Evidence, Job, Kind } from '../base/kind.js';
import { logit } from '../base/logistic.js';
import { type Progress, stepOf } from '../base/progress.js';
import { Level } from './comparing/values.js';
import { createGroups, type Groups, type JudgedMatch, type Match } from './groups.js';
import { learn, LEAST_LOG_ODDS, THRESHOLD } from './learn.js';
import { BIRTH, combine, FAMILY, GIVEN, type Profile } from './profile.js';
import { type List, readList } from './reading/entries.js';
import { findFields } from './reading/layout.js';
import type { Judgement, Model } from './weighing/judge.js';
import { DOUBTS, type SignName } from './weighing/relatives.js';
import { weighFields } from './weighing/strangers.js';

export { holdsPeople } from './reading/layout.js';

export const people: Kind = {
  name: 'people',
  threshold: THRESHOLD,
  liftable: [
    'givenName',
    'likeName',
    'familyName',
    'birthDate',
    'sex',
    'suffix',
    'email',
    'namesakes',
  ],
  findFields,
  weigh,
};

/** The log odds of rows that are equal once read, which round to a probability of 1. */
const CERTAIN = 40;

function weigh(job: Job, progress: Progress): Evidence {
  const list = readList(job, stepOf(progress, 0, 0.2));
  const { model, matches } = learn(list, stepOf(progress, 0.2, 0.95));
  const groups = createGroups(list.entries, job.isOneTable ? matches : [], model);
  const judged = job.isOneTable ? settleGroups(groups, matches) : settlePairs(groups, matches);
  const rows = [...judged.map(({ a, b }) => [a.row, b.row]), ...list.copies];
  const valuesOf = (read: (match: JudgedMatch) => number, ofCopies: number): Float32Array =>
    Float32Array.from(rows, (_, at) => (at < judged.length ? read(judged[at]) : ofCopies));

  const groupOf = Int32Array.from(list.profiles.keys());
  for (const group of groups.list()) for (const { row } of group) groupOf[row] = group[0].row;
  for (const [original, copy] of list.copies) groupOf[copy] = groupOf[original];
  const profileOf = (own: readonly number[]): Profile =>
    own.map((row) => list.profiles[row]).reduce(combine);
  return {
    left: Int32Array.from(rows, ([a, b]) => Math.min(a, b)),
    right: Int32Array.from(rows, ([a, b]) => Math.max(a, b)),
    logOdds: valuesOf(({ logOdds }) => logOdds, CERTAIN),
    features: (Object.keys(model.weights) as SignName[]).map((name) => ({
      name,
      values: valuesOf(({ judgement }) => judgement.signs[name], 0),
      penalty: 1,
    })),
    vetoes: rows.map((_, at) => judged.at(at)?.reason),
    vetoGroups(a, b, lifted) {
      // The parts of one of our groups were judged when it was made, and with more to go on.
      if ([...a, ...b].every((row) => groupOf[row] === groupOf[a[0]])) return undefined;
      return model.judge(profileOf(a), profileOf(b)).reasons.find((reason) => !lifted.has(reason));
    },
    explain: (a, b) => explain(list, model, a, b),
  };
}

/** In one table: the joins that make the groups, then one match for each two groups that may be one. */
function settleGroups(groups: Groups, matches: readonly Match[]): JudgedMatch[] {
  const joins = groups.join(matches, logit(THRESHOLD));
  // Two groups may say together what no two of their rows do.
  const reconsidered = groups.reconsider(matches);
  const lateJoins = groups.join(reconsidered, logit(THRESHOLD));
  return [...joins, ...lateJoins, ...keepOpen(groups, groups.reconsider(reconsidered))];
}

/** In two tables, nobody is asked about the relatives of someone who has been found. */
function settlePairs(groups: Groups, matches: readonly Match[]): JudgedMatch[] {
  const sure = matches.filter(({ logOdds, reason }) => !reason && logOdds >= logit(THRESHOLD));
  const found = new Set(sure.flatMap(({ a, b }) => [a, b]));
  return keepOpen(
    groups,
    matches.filter(({ a, b, reason }) => !reason || !(found.has(a) || found.has(b))),
  );
}

function keepOpen(groups: Groups, matches: readonly Match[]): JudgedMatch[] {
  return matches.flatMap((match) => {
    if (!match.reason && match.logOdds < LEAST_LOG_ODDS) return [];
    const judged = groups.rejudge(match);
    return !judged.reason || isWorthAsking(judged.judgement) ? judged : [];
  });
}

/** Odds of 1 to 20. Namesakes who share nothing else are too many to ask about below that. */
const LEAST_ASKED_LOG_ODDS = -3;

/** Relatives with plainly different names are two people, unless they share something personal. */
function isWorthAsking({ pair: { levels }, ties, logOdds, likeness }: Judgement): boolean {
  const [given, isBornApart] = [levels[GIVEN], levels[BIRTH] === Level.Different];
  if (likeness <= 0 || ties.ownId) return likeness > 0;
  if (given === Level.Different || levels[FAMILY] === Level.Different) {
    return !isBornApart && (!!ties.mailbox || (ties.birth && ties.home));
  }
  if (isBornApart) return ties.any && given !== Level.Missing && given !== Level.Partial;
  // A row with no given name would otherwise be asked about for each member of its household.
  return given === Level.Missing
    ? ties.birth || !!ties.mailbox || logOdds > 0
    : ties.any || logOdds > LEAST_ASKED_LOG_ODDS;
}

/** A field weighs what it says against strangers, less the doubts that it raises about relatives. */
function explain(
  { job, profiles, fieldsOf }: List,
  model: Model,
  a: number,
  b: number,
): ReturnType<Evidence['explain']> {
  const { pair, signs } = model.judge(profiles[a], profiles[b]);
  const weights = weighFields(pair, model.chances);
  for (const [name, , field] of DOUBTS) {
    if (field >= 0 && signs[name] > 0)
      weights[field] = Math.min(0, weights[field]) + Math.min(0, model.weights[name]);
  }
  const isBlank = (at: number, row: number): boolean =>
    job.fields[at][Number(row >= job.leftCount)].every(
      ({ cells }) => !cells[row < job.leftCount ? row : row - job.leftCount],
    );
  const filled = fieldsOf.map((fields, at) =>
    isBlank(at, a) || isBlank(at, b)
      ? []
      : fields.filter((field) => pair.levels[field] !== Level.Missing),
  );
  return filled.map((fields) => {
    if (fields.length === 0) return { comparison: 'blank', weight: 0 };
    const level = Math.max(...fields.map((field) => pair.levels[field]));
    // Two columns of phones are compared as one, and share its weight.
    const shares = fields.map(
      (field) => weights[field] / filled.filter((own) => own.includes(field)).length,
    );
    const comparison =
      level === Level.Same ? 'same' : level === Level.Different ? 'different' : 'alike';
    return { comparison, weight: shares.reduce((sum, share) => sum + share) };
  });
}
