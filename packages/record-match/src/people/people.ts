// People as a kind of record. A missed duplicate is an annoyance, but a false one deletes someone.
import { type Evidence, type Job, keyOf, type Kind } from '../base/kind.js';
import { type Progress, stepOf } from '../base/progress.js';
import { Level } from './comparing/values.js';
import {
  createGroups,
  type Groups,
  isSure,
  type JudgedMatch,
  type Match,
  THRESHOLD,
} from './groups.js';
import { learn } from './learn.js';
import { BIRTH, combine, type Entry, FAMILY, GIVEN, type Profile } from './profile.js';
import { type List, readList } from './reading/entries.js';
import { findFields, findIdentifying } from './reading/layout.js';
import { type Judgement, LEAST_LOG_ODDS, type Model } from './weighing/judge.js';
import { DOUBTS, type SignName } from './weighing/relatives.js';
import { weighFields } from './weighing/strangers.js';

export { holdsPeople } from './reading/layout.js';

export const people: Kind = {
  name: 'people',
  threshold: THRESHOLD,
  findFields,
  findIdentifying,
  weigh,
};

/** The log odds of rows that are equal once read, which round to a probability of 1. */
const CERTAIN = 40;

function weigh(job: Job, progress: Progress): Evidence {
  const list = readList(job, stepOf(progress, 0, 0.2));
  const [model, matches] = learn(list, stepOf(progress, 0.2, 0.95));
  const groups = createGroups(list.entries, job.isOneTable ? matches : [], model);
  const joins = job.isOneTable ? matches.flatMap(groups.join) : [];
  const open = (
    job.isOneTable ? findOpenGroups(groups, matches) : findOpenPairs(job, groups, matches)
  )
    .map(groups.rejudge)
    .filter((one) => (one.reason ? isWorthAsking(one.judgement) : one.logOdds > LEAST_LOG_ODDS));
  const judged = [...joins, ...open];
  const rows = [...judged.map(({ a, b }) => [a.row, b.row]), ...list.copies];
  const valuesOf = (read: (match: JudgedMatch) => number, ofCopies: number): Float32Array =>
    Float32Array.from(rows, (_, at) => (at < judged.length ? read(judged[at]) : ofCopies));

  const groupOf = Int32Array.from(list.profiles.keys());
  for (const { row, index } of list.entries) groupOf[row] = groups.groupOf[index].entries[0].row;
  for (const [original, copy] of list.copies) groupOf[copy] = groupOf[original];
  const profileOf = (own: readonly number[]): Profile =>
    own.map((row) => list.profiles[row]).reduce(combine);
  return {
    left: Int32Array.from(rows, ([a, b]) => Math.min(a, b)),
    right: Int32Array.from(rows, ([a, b]) => Math.max(a, b)),
    logOdds: valuesOf(({ logOdds }) => logOdds, CERTAIN),
    features: (Object.keys(model.weights) as SignName[]).map((name) => ({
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

/** One match for each two groups that are still connected. Together they may say what no two rows do. */
function findOpenGroups({ groupOf }: Groups, matches: readonly Match[]): Match[] {
  const seen = new Set<number>();
  return matches.filter(({ a, b }) => {
    const [left, right] = [a, b].map(({ index }) => groupOf[index].entries[0].index);
    const key = keyOf(left, right);
    return left !== right && !seen.has(key) && seen.add(key);
  });
}

/**
 * In two tables, nobody is asked about the relatives of someone who has been found. Nor do two right
 * rows of one person compete for a left row, which would leave both in doubt.
 */
function findOpenPairs(job: Job, { rejudge }: Groups, matches: readonly Match[]): Match[] {
  const partners = new Map<Entry, Entry>();
  for (const { a, b } of matches.filter(isSure).reverse()) partners.set(a, b).set(b, a);
  return matches.filter((match) => {
    const [left, right] = match.a.row < match.b.row ? [match.a, match.b] : [match.b, match.a];
    if (match.reason) return !partners.has(left) && !partners.has(right);
    const best = partners.get(left) ?? right;
    return best === right || job.isOneToOne || !isSure(rejudge({ ...match, a: best, b: right }));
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
function explain(list: List, model: Model, a: number, b: number): ReturnType<Evidence['explain']> {
  const { job, profiles, fieldsOf } = list;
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
  const filled = fieldsOf.map((own, at) =>
    own.filter((field) => pair.levels[field] < Level.Missing && !isBlank(at, a) && !isBlank(at, b)),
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
