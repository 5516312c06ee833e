// What a list shows about its people and about how it was typed. Each is a rate, so that a few more
// rows never change much.
import type { Comparison, Ties } from '../comparing/compare.js';
import { GENERATION, Level } from '../comparing/values.js';
import { Form } from '../comparing/words.js';
import { BIRTH, FAMILY, type Role, SEX, SUFFIX, type Word } from '../profile.js';
import { UNLISTED_PEOPLE } from './strangers.js';

export type SlipKind = 'names' | 'births' | 'decades' | 'sexes' | 'details';

export interface Habits {
  /** For each entry: how many pairs are one person, members of a household, and plainly namesakes. */
  readonly duplicates: number;
  readonly households: number;
  readonly namesakes: number;
  /** From 0 to 1: how usual each kind of slip is between rows that are surely one person. */
  readonly slips: Readonly<Record<SlipKind, number>>;
}

/** A pair that has too much in common to be strangers. */
export interface Acquaintances {
  readonly pair: Comparison;
  readonly ties: Ties;
}

/** A slip counts half once this share of sure duplicates have it. */
const USUAL_SLIP_SHARE = 0.05;
/** So many sure duplicates are imagined to be clean, and so many slips may be relatives after all. */
const CLEAN_DUPLICATES = 20;
const STRAY_SLIPS = 2;

/** In how many families two given names must stand for one person before they are taken for one name. */
const TEACHING_FAMILIES = 3;
/** With so many pairs of duplicates for each entry, the usual row is one of seven. */
const MOSTLY_REPEATS = 3;

/** Two given names that stand for one person, the rarer first, and the families that show it. */
interface Lesson {
  readonly words: readonly Word[];
  /** By a number or a mailbox of one's own. */
  readonly proofs: Set<unknown>;
  /** By one birth date and home, which may as well be twins'. */
  readonly hints: Set<unknown>;
}

function noteNickname({ pair, ties }: Acquaintances, lessons: Map<string, Lesson>): void {
  const { left, right } = pair.given;
  if (!left || !right || left === right || pair.form < Form.Like) return;
  if (pair.levels[FAMILY] !== Level.Same || pair.levels[SEX] === Level.Different) return;
  const isProof = ties.ownId || (ties.birth && ties.mailbox === 'own');
  if (!isProof && !(ties.birth && ties.home)) return;
  const words = [left, right].sort((a, b) => a.families - b.families || (a.text < b.text ? -1 : 1));
  const key = `${words[0].text} ${words[1].text}`;
  const lesson = lessons.get(key) ?? { words, proofs: new Set(), hints: new Set() };
  lessons.set(key, lesson);
  (isProof ? lesson.proofs : lesson.hints).add(pair.terms[FAMILY]);
}

/** Hints count only by their `trust`, which is next to none unless the list is mostly mistyped repeats. */
function teachNickname({ words: [rare, usual], proofs, hints }: Lesson, trust: number): void {
  // It takes twice as much to show that two names that we know are one.
  const least = TEACHING_FAMILIES * (rare.isKnown && usual.isKnown ? 2 : 1);
  if (proofs.size + trust * hints.size < least) return;
  rare.formalNames = [...rare.formalNames, usual.sound];
}

function usualness([clean, slips]: number[]): number {
  const share = Math.max(0, slips - STRAY_SLIPS) / (clean + slips + CLEAN_DUPLICATES);
  return share / (share + USUAL_SLIP_SHARE);
}

/**
 * Learns from pairs as they are observed. Slips in names are counted in the family name, and those
 * in the sex among rows with one name and birth date, so that relatives cannot pass for slips.
 */
export function createHabitLearner(
  entryCount: number,
  roles: readonly Role[],
): { observe(those: Acquaintances): void; finish(duplicates: number): Habits } {
  let [households, namesakes] = [0, 0];
  const tallies = { names: [0, 0], births: [0, 0], decades: [0, 0], sexes: [0, 0] };
  const tally = (kind: keyof typeof tallies, level: Level, isSlip: boolean): void => {
    if (level !== Level.Missing) tallies[kind][Number(isSlip)]++;
  };
  const lessons = new Map<string, Lesson>();
  return {
    observe({ pair, ties }) {
      noteNickname({ pair, ties }, lessons);
      const { levels, form, given, yearsApart } = pair;
      const [family, birth, sex] = [levels[FAMILY], levels[BIRTH], levels[SEX]];
      if (form === Form.Other && ties.any && birth >= Level.Different) households++;
      if (given.level !== Level.Same) return;
      const differs = (level: Level, field: number): boolean =>
        level === Level.Different &&
        (ties.any ? field === BIRTH || field === SUFFIX : roles[field] !== 'date');
      if (form === Form.Other || levels.some(differs)) {
        namesakes += Number(family === Level.Same && !ties.mailbox);
        return;
      }
      tally('names', family, family === Level.Slip);
      if (family !== Level.Same || !ties.any) return;
      const isNear = birth === Level.Slip || birth === Level.Close;
      tally('births', birth, isNear && yearsApart < GENERATION);
      tally('decades', birth, yearsApart >= GENERATION);
      if (ties.birth) tally('sexes', sex, sex === Level.Different);
    },
    finish(duplicates) {
      const [names, births, decades, sexes] = Object.values(tallies).map(usualness);
      // Details are taken to change often only in a list that is mostly mistyped repeats.
      const details = names * Math.min(1, duplicates / MOSTLY_REPEATS) ** 2;
      // Fathers and sons are a decade slip apart too, so that counts only beside other slips in dates.
      const slips = { names, births, decades: Math.min(decades, births), sexes, details };
      for (const lesson of lessons.values()) teachNickname(lesson, details);
      const size = entryCount + UNLISTED_PEOPLE;
      return { duplicates, households: households / size, namesakes: namesakes / size, slips };
    },
  };
}
