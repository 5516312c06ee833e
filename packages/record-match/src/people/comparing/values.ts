import { osa } from '@stringent/similarity';
import type { Role, Term } from '../profile.js';

/** How well two values agree, best first. */
export const Level = {
  Same: 0,
  /** Another way to write the same thing: a nickname, or a spelling that sounds the same. */
  Variant: 1,
  /** One edit apart. */
  Slip: 2,
  /** One is a part of the other: an initial, half of a double name, or the year of a date. */
  Partial: 3,
  Close: 4,
  Different: 5,
  /** One of the two is blank. */
  Missing: 6,
} as const;
export type Level = (typeof Level)[keyof typeof Level];

/** Up to this share of a value may be mistyped: two letters in five. */
const MAX_EDIT_SHARE = 0.4;
/** However long a value is, more edits than this are no accident. */
const MAX_EDITS = 3;

/** The number of edits between two terms, or `Infinity` if there are too many for slips. */
function countEdits(a: Term, b: Term): number {
  const length = Math.max(a.text.length, b.text.length);
  const maxDistance = Math.min(MAX_EDITS, Math.floor(length * MAX_EDIT_SHARE));
  if (Math.abs(a.text.length - b.text.length) > maxDistance) return Infinity;
  // An edit brings in at most one character that the other text lacks.
  if (countBits(a.characters & ~b.characters) > maxDistance) return Infinity;
  if (countBits(b.characters & ~a.characters) > maxDistance) return Infinity;
  return osa(a.text, b.text, { maxDistance });
}

export function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export function levelOfSpellings(a: Term, b: Term): Level {
  const edits = countEdits(a, b);
  if (edits === 1) return Level.Slip;
  if (a.text.startsWith(b.text) || b.text.startsWith(a.text)) return Level.Partial;
  return edits === Infinity ? Level.Different : Level.Close;
}

export function levelOfValues(a: Term, b: Term, role: Role): Level {
  if (a === b) return Level.Same;
  switch (role) {
    case 'birth':
      return levelOfBirths(a, b);
    case 'sex':
      // Only the sex counts here, and not the generation that may follow it.
      return a.text.split(' ')[0] === b.text.split(' ')[0] ? Level.Same : Level.Different;
    case 'email':
      return levelOfEmails(a, b);
    case 'phone':
      // One may lack its area code.
      if (a.text.endsWith(b.text) || b.text.endsWith(a.text)) return Level.Variant;
      return countEdits(a, b) === 1 ? Level.Slip : Level.Different;
    case 'address': {
      const level = levelOfSpellings(a, b);
      const isOneHouse = level < Level.Different && /\d/.test(a.text) && haveSameDigits(a, b);
      return isOneHouse ? Level.Variant : level;
    }
    case 'text':
      return levelOfSpellings(a, b);
    case 'ownId': {
      // Relatives who join together get numbers that differ only at the end.
      const isSlip = a.characters === b.characters || a.text.slice(-2) === b.text.slice(-2);
      return isSlip && countEdits(a, b) === 1 ? Level.Slip : Level.Different;
    }
    default:
      return Level.Different;
  }
}

/** People born this many years apart may be parent and child. */
export const GENERATION = 12;

/** It is 0 if either year is unknown. */
export function yearsBetween(a: Term, b: Term): number {
  return Math.abs(Number(a.text.slice(0, 4)) - Number(b.text.slice(0, 4))) || 0;
}

function levelOfBirths(a: Term, b: Term): Level {
  const years = yearsBetween(a, b);
  const [day, otherDay] = [a.text.slice(4), b.text.slice(4)];
  // No life is that long, so one of the two is an age and the other a date.
  if (years > 5000) return Level.Missing;
  if (a.text.startsWith('-') || b.text.startsWith('-')) {
    if (day === otherDay) return Level.Variant;
    return day === '----' || otherDay === '----' ? Level.Missing : Level.Different;
  }
  if (day === '----' || otherDay === '----')
    return [Level.Partial, Level.Close][years] ?? Level.Different;
  const edits = osa(a.text, b.text);
  if (edits === 1 || (years === 0 && day === otherDay.slice(2) + otherDay.slice(0, 2)))
    return Level.Slip;
  return years <= 1 || (edits === 2 && years < GENERATION) ? Level.Close : Level.Different;
}

/**
 * Namesakes and relatives have addresses that are alike: ann.lee@ and ann.lee2@, j.lee@ and k.lee@,
 * or one mailbox at two firms. Only what is left over is taken for a slip.
 */
function levelOfEmails(a: Term, b: Term): Level {
  const edits = countEdits(a, b);
  const isOneBox = b.text.startsWith(a.text.slice(0, a.text.indexOf('@') + 1) || a.text);
  if (edits === Infinity) return isOneBox ? Level.Close : Level.Different;
  if (edits > 2 || Math.abs(a.text.length - b.text.length) > 1) return Level.Close;
  const [[boxA, domainA = ''], [boxB, domainB = '']] = [a, b].map(({ text }) => text.split('@'));
  const [partA, partB] =
    boxA === boxB ? [domainA, domainB].map((text) => text.split('.')[0]) : [boxA, boxB];
  // Two mailboxes are easily one letter apart, but gmial is no provider beside gmail.
  const longest = Math.max(partA.length, partB.length) + Number(boxA === boxB);
  const isShort = partA !== partB && longest <= 3 + 2 * edits;
  const isOtherInitial = boxA !== boxB && boxA.slice(1) === boxB.slice(1);
  if (isShort || isOtherInitial || !haveSameDigits(a, b)) return Level.Close;
  return boxA === boxB && edits === 1 ? Level.Variant : Level.Slip;
}

function haveSameDigits(a: Term, b: Term): boolean {
  return a.text.replace(/\D/g, '') === b.text.replace(/\D/g, '');
}
