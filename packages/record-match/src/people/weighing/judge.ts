import type { Reason } from '../../base/types.js';
import { compare, findTies } from '../comparing/compare.js';
import { Level } from '../comparing/values.js';
import { FAMILY, GIVEN, type Profile } from '../profile.js';
import type { List } from '../reading/entries.js';
import type { Acquaintances, Habits, SlipKind } from './habits.js';
import {
  DOUBTS,
  findVetoes,
  readSigns,
  type SignName,
  type Signs,
  weightsFor,
} from './relatives.js';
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
  /** Of each sign, in this list. */
  readonly weights: Signs;
  readonly judge: (a: Profile, b: Profile) => Judgement;
}

/**
 * However much else agrees, these signs pass only as far as their kind of slip is usual in the list.
 * They reach even odds once it is a quarter usual.
 */
const LIMITS: readonly (readonly [SignName, SlipKind])[] = [
  ['decadeSlip', 'decades'],
  ['otherSex', 'sexes'],
  ['onlyName', 'details'],
];

/** One person must beat two rival accounts of a pair: they are strangers, or they are relatives. */
export function createModel(
  { job, roles, entries }: List,
  chances: Chances,
  habits: Habits,
): Model {
  const pairCount = job.isOneTable
    ? entries.length ** 2 / 2
    : job.leftCount * (job.rowCount - job.leftCount);
  const prior = Math.log((habits.duplicates * entries.length) / pairCount);
  const weights = weightsFor(habits);
  const weightList = Object.values(weights);

  const judge = (a: Profile, b: Profile): Judgement => {
    const pair = compare(a, b, roles);
    const acquaintances = { pair, ties: findTies(pair, roles) };
    let [likeness, differences] = [prior, 0];
    weighFields(pair, chances).forEach((weight, field) => {
      if (pair.levels[field] === Level.Different) differences += weight;
      else likeness += weight;
    });
    let notStrangers = likeness + differences;
    // With no name to back it, a near miss is more often someone else than a slip.
    const isNameless = Math.min(pair.levels[GIVEN], pair.levels[FAMILY]) >= Level.Different;
    if (isNameless && !acquaintances.ties.any) notStrangers = Math.min(notStrangers, -1);

    const signs = readSigns(acquaintances, roles, habits);
    let notRelatives = Object.values(signs).reduce(
      (sum, value, at) => sum + value * weightList[at],
      0,
    );
    for (const [name, kind] of LIMITS) {
      const most = Math.log(0.05 + 4 * habits.slips[kind]);
      if (signs[name] && !signs.ownId) notRelatives = Math.min(notRelatives, most);
    }
    const reasons = findVetoes(acquaintances);
    if (notRelatives < 0)
      reasons.push(DOUBTS.find(([name]) => signs[name] > 0)?.[1] ?? 'namesakes');
    const logOdds = -Math.log(Math.exp(-notStrangers) + Math.exp(-notRelatives - 1));
    return { pair, ties: acquaintances.ties, signs, logOdds, likeness, reasons };
  };
  return { chances, weights, judge };
}
