// What a list shows about its people and about how it was typed. Each is a rate, so that a few more
// rows never change much.
import type { Comparison, Ties } from '../comparing/compare.js';
import { GENERATION, Level } from '../comparing/values.js';
import { Form } from '../comparing/words.js';
import { BIRTH, FAMILY, SEX, SUFFIX, type Word } from '../profile.js';
import { UNLISTED_PEOPLE } from './strangers.js';

export type SlipKind = 'names' | 'births' | 'decades' | 'sexes';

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

/**
 * Learns from pairs as they are observed. Slips in names are counted in the family name, and those
 * in the sex among rows with one name and birth date, so that relatives cannot pass for slips.
 */
export function createHabitLearner(entryCount: number): {
  observe(acquaintances: Acquaintances): void;
  finish(duplicates: number): Habits;
} {
  let [households, namesakes] = [0, 0];
  const tallies = { names: [0, 0], births: [0, 0], decades: [0, 0], sexes: [0, 0] };
  const tally = (kind: SlipKind, level: Level, isSlip: boolean): void => {
    if (level !== Level.Missing) tallies[kind][Number(isSlip)]++;
  };
  const usualness = ([clean, slips]: number[]): number => {
    const share = Math.max(0, slips - STRAY_SLIPS) / (clean + slips + CLEAN_DUPLICATES);
    return share / (share + USUAL_SLIP_SHARE);
  };
  const lessons = new Map<string, { words: Word[]; families: Set<unknown> }>();
  return {
    observe({ pair: { levels, terms, form, given, yearsApart }, ties }) {
      const [family, birth, sex] = [levels[FAMILY], levels[BIRTH], levels[SEX]];
      if (form === Form.Other && ties.any && birth >= Level.Different) households++;
      const { left, right } = given;
      // Twins may use one mailbox, but few parents choose the same two names of which one is rare.
      const isSure = ties.ownId || (ties.birth && !(left?.isKnown && right?.isKnown));
      if (
        left &&
        right &&
        left !== right &&
        form >= Form.Like &&
        isSure &&
        family === Level.Same &&
        sex !== Level.Different
      ) {
        const words = [left, right].sort(
          (a, b) => a.text.length - b.text.length || (a.text < b.text ? -1 : 1),
        );
        const key = `${words[0].text} ${words[1].text}`;
        const lesson = lessons.get(key) ?? { words, families: new Set() };
        if (ties.ownId || ties.mailbox === 'own') lessons.set(key, lesson);
        lesson.families.add(terms[FAMILY]);
      }
      if (given.level !== Level.Same) return;
      if (birth === Level.Different || levels[SUFFIX] === Level.Different || form === Form.Other) {
        namesakes += Number(family === Level.Same && !ties.mailbox);
        return;
      }
      tally('names', family, family === Level.Slip);
      if (family !== Level.Same || !ties.any) return;
      tally(
        'births',
        birth,
        (birth === Level.Slip || birth === Level.Close) && yearsApart < GENERATION,
      );
      tally('decades', birth, yearsApart >= GENERATION);
      if (ties.birth) tally('sexes', sex, sex === Level.Different);
    },
    finish(duplicates) {
      for (const {
        words: [short, formal],
        families,
      } of lessons.values()) {
        if (families.size >= TEACHING_FAMILIES)
          short.formalNames = [...short.formalNames, formal.sound];
      }
      const [names, births, decades, sexes] = Object.values(tallies).map(usualness);
      const size = entryCount + UNLISTED_PEOPLE;
      // Fathers and sons are a decade slip apart too, so that counts only beside other slips in dates.
      const slips = { names, births, decades: Math.min(decades, births), sexes };
      return { duplicates, households: households / size, namesakes: namesakes / size, slips };
    },
  };
}
