// Joins entries into people, surest pair first. Each join is judged on all that is known of both.
import type { Reason } from '../base/types.js';
import { Level } from './comparing/values.js';
import { Form } from './comparing/words.js';
import { BIRTH, combine, EMAIL, type Entry, GIVEN, type Profile, SEX, SUFFIX } from './profile.js';
import type { Judgement, Model } from './weighing/judge.js';
import type { People } from './weighing/strangers.js';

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
  /** Joins the groups of each match in turn, if they reach `least` and nothing keeps them apart. */
  join(matches: readonly Match[], least: number): JudgedMatch[];
  /** One match for each two groups that the matches still connect, judged afresh, surest first. */
  reconsider(matches: readonly Match[]): Match[];
  rejudge(match: Match): JudgedMatch;
  list(): People;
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
  const rivalsOf = new Map<Entry, Entry[]>();
  for (const { a, b } of all.filter(({ reason }) => reason && reason in TELLING)) {
    if (!rivalsOf.get(a)?.push(b)) rivalsOf.set(a, [b]);
    if (!rivalsOf.get(b)?.push(a)) rivalsOf.set(b, [a]);
  }

  /** Whether `vague` is silent on what tells `entry` from a rival, and fits both about as well. */
  const fitsRival = (vague: Group, entry: Entry, logOdds: number): boolean => {
    const target = groupOf[entry.index];
    return [...new Set(rivalsOf.get(entry)?.map(({ index }) => groupOf[index]))].some((rival) => {
      if (rival === vague || rival === target) return false;
      const fit = judge(vague.profile, rival.profile);
      // A person with more entries is the likelier to have yet another.
      const lead = logOdds - fit.logOdds + Math.log(target.entries.length / rival.entries.length);
      if (fit.reasons.length > 0 || lead >= RIVAL_MARGIN) return false;
      const { reasons, pair } = judge(target.profile, rival.profile);
      const field = TELLING[reasons[0]];
      if (field !== GIVEN) return field !== undefined && isSilent(fit.pair.levels[field]);
      // Rivals with one first name differ in a middle name.
      return (
        pair.given.level === Level.Same ||
        fit.pair.form === Form.Nickname ||
        isSilent(fit.pair.given.level)
      );
    });
  };

  const rejudge = ({ a, b }: Match): JudgedMatch => {
    const [left, right] = [groupOf[a.index], groupOf[b.index]];
    const judgement = judge(left.profile, right.profile);
    const { logOdds, reasons } = judgement;
    const isAmbiguous =
      reasons.length === 0 &&
      logOdds > 0 &&
      (fitsRival(left, b, logOdds) || fitsRival(right, a, logOdds));
    return { a, b, logOdds, reason: isAmbiguous ? 'ambiguous' : reasons.at(0), judgement };
  };

  return {
    rejudge,
    join(matches, least) {
      const joins: JudgedMatch[] = [];
      for (const match of matches) {
        const [left, right] = [groupOf[match.a.index], groupOf[match.b.index]];
        if (left === right || match.reason || match.logOdds < least) continue;
        const joined = rejudge(match);
        if (joined.reason || joined.logOdds < least) continue;
        const [smaller, larger] =
          left.entries.length < right.entries.length ? [left, right] : [right, left];
        larger.profile = combine(larger.profile, smaller.profile);
        for (const entry of smaller.entries) (groupOf[entry.index] = larger).entries.push(entry);
        joins.push({ ...joined, logOdds: Math.min(joined.logOdds, match.logOdds) });
      }
      return joins;
    },
    reconsider(matches) {
      const open = new Map<number, Match>();
      for (const { a, b } of matches) {
        const [left, right] = [a, b].map(({ index }) => groupOf[index].entries[0].index);
        const key = Math.min(left, right) * entries.length + Math.max(left, right);
        if (left === right || open.has(key)) continue;
        const { logOdds, reason } = rejudge({ a, b, logOdds: 0, reason: undefined });
        open.set(key, { a, b, logOdds, reason });
      }
      return [...open.values()].sort(surestFirst);
    },
    list: () =>
      groupOf
        .filter((group, index) => group.entries[0].index === index)
        .map((group) => group.entries),
  };
}

function isSilent(level: Level): boolean {
  return level === Level.Missing || level === Level.Partial;
}

export function surestFirst(a: Match, b: Match): number {
  return b.logOdds - a.logOdds;
}
