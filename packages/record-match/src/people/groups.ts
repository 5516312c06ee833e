// Joins entries into people, surest pair first. Each join is judged on all that is known of both.
import { logit } from '../base/logistic.js';
import type { Reason } from '../base/types.js';
import { Level } from './comparing/values.js';
import { Form } from './comparing/words.js';
import { BIRTH, combine, EMAIL, type Entry, GIVEN, type Profile, SEX, SUFFIX } from './profile.js';
import type { Judgement, Model } from './weighing/judge.js';

/** Odds of about 2 to 1, since merging two people does more harm than missing a duplicate. */
export const THRESHOLD = 0.65;

/** Two entries, and how they or their groups were judged. */
export interface Match {
  readonly a: Entry;
  readonly b: Entry;
  readonly logOdds: number;
  readonly reason: Reason | undefined;
}

export type JudgedMatch = Match & { readonly judgement: Judgement };

interface Group {
  readonly entries: Entry[];
  profile: Profile;
}

export interface Groups {
  /** By the index of an entry. */
  readonly groupOf: readonly Group[];
  /** Judges the groups of a match's entries. */
  readonly rejudge: (match: Match) => JudgedMatch;
  /** Joins the groups of a match, if it is still sure of them, and then gives it as judged. */
  readonly join: (match: Match) => JudgedMatch[];
}

export function isSure({ logOdds, reason }: Match): boolean {
  return !reason && logOdds >= logit(THRESHOLD);
}

/** A rival that fits nearly as well, within odds of 4 to 1, leaves a match in doubt. */
const RIVAL_MARGIN = Math.log(4);

/** The reasons that show two people, rather than too little to show one, and the field of each. */
const TELLING: Readonly<Partial<Record<Reason, number>>> = {
  givenName: GIVEN,
  email: EMAIL,
  birthDate: BIRTH,
  sex: SEX,
  suffix: SUFFIX,
};

/** At first each entry is a group of its own. The matches show who has a rival. */
export function createGroups(
  entries: readonly Entry[],
  all: readonly Match[],
  { judge }: Model,
): Groups {
  const groupOf = entries.map((entry): Group => ({ entries: [entry], profile: entry }));
  const rivalsOf = entries.map((): Entry[] => []);
  for (const { a, b } of all.filter(({ reason }) => reason && reason in TELLING)) {
    rivalsOf[a.index].push(b);
    rivalsOf[b.index].push(a);
  }

  /** Whether `vague` is silent on what tells `entry` from a rival, and fits both about as well. */
  const fitsRival = (vague: Group, entry: Entry, logOdds: number): boolean => {
    const target = groupOf[entry.index];
    return [...new Set(rivalsOf[entry.index].map(({ index }) => groupOf[index]))].some((rival) => {
      if (rival === vague || rival === target) return false;
      const fit = judge(vague.profile, rival.profile);
      // A person with more entries is the likelier to have yet another.
      const lead = logOdds - fit.logOdds + Math.log(target.entries.length / rival.entries.length);
      if (fit.reasons.length > 0 || lead >= RIVAL_MARGIN) return false;
      const { reasons, pair } = judge(target.profile, rival.profile);
      const field = TELLING[reasons[0]];
      if (field === undefined) return false;
      const level = fit.pair.levels[field];
      if (level === Level.Missing || level === Level.Partial) return true;
      // Rivals with one first name differ in a middle name.
      return (
        field === GIVEN && (pair.given.level === Level.Same || fit.pair.form === Form.Nickname)
      );
    });
  };

  const rejudge = ({ a, b }: Match): JudgedMatch => {
    const [left, right] = [groupOf[a.index], groupOf[b.index]];
    const judgement = judge(left.profile, right.profile);
    const { logOdds, reasons } = judgement;
    const isLikely = reasons.length === 0 && logOdds > 0;
    const hasRival = isLikely && (fitsRival(left, b, logOdds) || fitsRival(right, a, logOdds));
    return { a, b, logOdds, reason: hasRival ? 'ambiguous' : reasons.at(0), judgement };
  };

  const join = (match: Match): JudgedMatch[] => {
    const [smaller, larger] = [groupOf[match.b.index], groupOf[match.a.index]].sort(
      (one, other) => one.entries.length - other.entries.length,
    );
    const judged = smaller !== larger && isSure(match) && rejudge(match);
    if (!judged || !isSure(judged)) return [];
    larger.profile = combine(larger.profile, smaller.profile);
    for (const entry of smaller.entries) (groupOf[entry.index] = larger).entries.push(entry);
    return [{ ...judged, logOdds: Math.min(judged.logOdds, match.logOdds) }];
  };
  return { groupOf, rejudge, join };
}
