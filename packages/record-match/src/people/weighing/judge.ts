import type { Reason } from '../../base/types.js';
import { compare, type Comparison, findTies } from '../comparing/compare.js';
import { Level } from '../comparing/values.js';
import type { Profile } from '../profile.js';
import type { List } from '../reading/entries.js';
import type { Acquaintances, Habits, SlipKind } from './habits.js';
import { DOUBTS, findVetoes, readSigns, type Signs, weightsFor } from './relatives.js';
import { type Chances, weighFields } from './strangers.js';

export interface Judgement extends Acquaintances {
  readonly signs: Signs;
  /** The log odds of one person, against strangers and relatives together. */
  readonly logOdds: number;
  /** The log odds against strangers, if what differs is left aside. */
  readonly likeness: number;
  /** The vetoes, then the first doubt if relatives are likelier. Any of them keeps the two apart. */
  readonly reasons: readonly Reason[];
}

export interface Model {
  readonly chances: Chances;
  readonly habits: Habits;
  /** Of each sign, in this list. */
  readonly weights: Signs;
  readonly judge: (a: Profile, b: Profile) => Judgement;
  /** The same, but nothing for plain strangers, as most candidates are. */
  readonly judgeIfAlike: (a: Profile, b: Profile) => Judgement | undefined;
}

/** Odds of 1 to 4,000: nobody would set the threshold lower. */
export const LEAST_LOG_ODDS = -8.3;
/** Pairs with this much in common are kept however they differ, since they may be relatives. */
const LEAST_LIKENESS = -2;

/**
 * However much else agrees, these signs pass only as far as their kind of slip is usual in the list.
 * They reach even odds once it is a quarter usual.
 */
const LIMITS: readonly (readonly [keyof Signs, SlipKind])[] = [
  ['decadeSlip', 'decades'],
  ['otherSex', 'sexes'],
  ['onlyName', 'details'],
];

/** One person must beat two rival accounts of a pair: they are strangers, or they are relatives. */
export function createModel(list: List, chances: Chances, habits: Habits): Model {
  const { job, roles, entries } = list;
  const pairCount = job.isOneTable
    ? entries.length ** 2 / 2
    : job.leftCount * (job.rowCount - job.leftCount);
  const prior = Math.log((habits.duplicates * entries.length) / pairCount);
  const weights = weightsFor(habits);
  const scales = Object.values(weights);

  const weighStrangers = (pair: Comparison): { likeness: number; notStrangers: number } => {
    let [likeness, notStrangers] = [prior, prior];
    weighFields(pair, chances).forEach((weight, field) => {
      notStrangers += weight;
      if (pair.levels[field] !== Level.Different) likeness += weight;
    });
    return { likeness, notStrangers };
  };
  const weigh = (
    pair: Comparison,
    { likeness, notStrangers } = weighStrangers(pair),
  ): Judgement => {
    const ties = findTies(pair, roles);
    const signs = readSigns({ pair, ties }, roles, habits);
    let notRelatives = Object.values(signs).reduce((sum, sign, at) => sum + sign * scales[at], 0);
    for (const [name, kind] of LIMITS) {
      const most = Math.log(0.05 + 4 * habits.slips[kind]);
      if (signs[name] && !ties.ownId) notRelatives = Math.min(notRelatives, most);
    }
    const reasons = findVetoes({ pair, ties });
    if (notRelatives < 0) reasons.push(DOUBTS.find(([name]) => signs[name])?.[1] ?? 'namesakes');
    // With no name to back it, a near miss is more often someone else than a slip.
    const isNameless = Math.min(pair.given.level, pair.family.level) >= Level.Different;
    const alike = isNameless && !ties.any ? Math.min(notStrangers, -1) : notStrangers;
    const logOdds = -Math.log(Math.exp(-alike) + Math.exp(-notRelatives - 1));
    return { pair, ties, signs, logOdds, likeness, reasons };
  };
  const judge = (a: Profile, b: Profile): Judgement => weigh(compare(a, b, roles));
  const judgeIfAlike = (a: Profile, b: Profile): Judgement | undefined => {
    const pair = compare(a, b, roles);
    const odds = weighStrangers(pair);
    const isAlike = odds.likeness > LEAST_LIKENESS || odds.notStrangers > LEAST_LOG_ODDS;
    return isAlike ? weigh(pair, odds) : undefined;
  };
  return { chances, habits, weights, judge, judgeIfAlike };
}
