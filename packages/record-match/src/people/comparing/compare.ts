import { BIRTH, EMAIL, type Profile, type Role, type Term, type Word } from '../profile.js';
import { compareNames, type NameAgreement, type PartAgreement } from './names.js';
import { Level, levelOfValues, yearsBetween } from './values.js';

/** How two profiles agree. Where a field has several values, the two that agree best count. */
export interface Comparison extends NameAgreement {
  readonly a: Profile;
  readonly b: Profile;
  /** By field. */
  readonly levels: readonly Level[];
  /** By field: the commoner of the two values, where both have one. */
  readonly terms: readonly (Term | undefined)[];
  readonly yearsApart: number;
}

export function compare(a: Profile, b: Profile, roles: readonly Role[]): Comparison {
  const { given, family, form, isReversed } = compareNames(a.names, b.names);
  const levels = [given.level, family.level];
  const terms = [commonerOf(given.left, given.right), commonerOf(family.left, family.right)];
  let yearsApart = 0;
  for (let field = BIRTH; field < roles.length; field++) {
    let best: Level = Level.Missing;
    let term: Term | undefined;
    for (const left of a.values[field]) {
      for (const right of b.values[field]) {
        const level: Level = best === Level.Same ? best : levelOfValues(left, right, roles[field]);
        if (level >= best) continue;
        best = level;
        term = commonerOf(left, right);
        if (field === BIRTH) yearsApart = yearsBetween(left, right);
      }
    }
    levels.push(best);
    terms.push(term);
  }
  return { a, b, given, family, form, isReversed, levels, terms, yearsApart };
}

function commonerOf(a: Term | undefined, b: Term | undefined): Term | undefined {
  return a && b && (a.people >= b.people ? a : b);
}

/** What two profiles share beyond a name. */
export interface Ties {
  readonly birth: boolean;
  /** Whose the shared e-mail address is: ann.lee@ is her own, lees@ the family's, and sunny@ either's. */
  readonly mailbox: 'own' | 'family' | 'either' | undefined;
  /** The names differ, and each profile's address spells its own. Such addresses are never shared. */
  readonly ownMailboxes: boolean;
  /** A number of one's own, and one that is the same but for a slip. */
  readonly ownId: boolean;
  readonly nearId: boolean;
  /** A street address, a phone or a number that few people have. */
  readonly home: boolean;
  readonly any: boolean;
}

/** A value that more people have is an office's, or a default. */
const LARGEST_HOUSEHOLD = 8;

export function findTies(pair: Comparison, roles: readonly Role[]): Ties {
  const { a, b, levels, terms } = pair;
  const shares = (field: number, level: Level): boolean =>
    levels[field] <= level && (terms[field]?.people ?? 0) <= LARGEST_HOUSEHOLD;
  let [ownId, home] = [false, false];
  for (let field = EMAIL + 1; field < roles.length; field++) {
    const role = roles[field];
    if (role === 'text' || role === 'date' || !shares(field, Level.Variant)) continue;
    if (role === 'ownId') ownId = true;
    else home = true;
  }
  const birth = levels[BIRTH] <= Level.Variant && !terms[BIRTH]?.text.endsWith('-');
  const spells = ({ values }: Profile, word: Word | undefined): boolean =>
    word !== undefined && values[EMAIL].some(({ text }) => text.includes(word.text));
  const mirrors = ({ level, left, right }: PartAgreement): boolean =>
    level !== Level.Same &&
    spells(a, left) &&
    spells(b, right) &&
    !(spells(a, right) && spells(b, left));
  const ownMailboxes =
    levels[EMAIL] > Level.Variant && (mirrors(pair.given) || mirrors(pair.family));
  const mailbox = shares(EMAIL, Level.Slip) && !ownMailboxes ? whoseMailbox(pair) : undefined;
  const nearId = roles.some((role, field) => role === 'ownId' && levels[field] === Level.Slip);
  const any = birth || !!mailbox || ownId || home;
  return { birth, mailbox, ownMailboxes, ownId, nearId, home, any };
}

function whoseMailbox({ a, b, given, family, terms }: Comparison): Ties['mailbox'] {
  const mailbox = (terms[EMAIL]?.text ?? '').split('@', 1)[0].replace(/[^\p{L}]/gu, '');
  const families = [family.left, family.right].flatMap((word) => word?.text ?? []);
  const spells = (name: string): boolean => name.length > 2 && mailbox.includes(name);
  const isOwn = [given.left ?? a.names[0]?.given[0], given.right ?? b.names[0]?.given[0]]
    .flatMap((word) => word?.text ?? [])
    .some((name) => spells(name) || families.some((surname) => mailbox === name[0] + surname));
  if (isOwn) return 'own';
  const isFamilys = families.some((surname) =>
    /^(the|los|die|fam\w*)? (e?s|fam\w*|home)?$/.test(mailbox.replace(surname, ' ')),
  );
  return isFamilys ? 'family' : 'either';
}
