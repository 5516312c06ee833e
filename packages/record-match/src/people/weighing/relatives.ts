// One person, or two relatives or namesakes? They share a name, a home and often more, so rarity says
// nothing here. The log odds are a sum of the weights of the signs below, which a script has learnt.
import type { Reason } from '../../base/types.js';
import type { Comparison } from '../comparing/compare.js';
import { GENERATION, Level } from '../comparing/values.js';
import { Form } from '../comparing/words.js';
import { BIRTH, EMAIL, FAMILY, GIVEN, type Profile, type Role, SEX, SUFFIX } from '../profile.js';
import { isFeminineOf } from '../vocabulary/name-words.js';
import type { Acquaintances, Habits, SlipKind } from './habits.js';
import { WEIGHTS } from './weights.js';

/** What a pair shows, as a number for each sign: mostly 1 or 0. */
export type Signs = Readonly<Record<SignName, number>>;
export type SignName = keyof typeof WEIGHTS;

/**
 * The signs that speak for two people, in the order in which a reader would name them: each with its
 * reason, its field, and the kind of slip that could explain it. It weighs less where that is usual.
 */
export const DOUBTS: readonly (readonly [SignName, Reason, number, SlipKind?])[] = [
  ['otherSex', 'sex', SEX],
  ['decadeSlip', 'birthDate', BIRTH],
  ['otherBirth', 'birthDate', BIRTH, 'births'],
  ['nearBirth', 'birthDate', BIRTH, 'births'],
  ['ownMailboxes', 'email', EMAIL],
  ['otherNameAndEmail', 'email', EMAIL],
  ['reversedName', 'likeName', GIVEN],
  ['garbledName', 'likeName', GIVEN, 'names'],
  ['likeName', 'likeName', GIVEN, 'names'],
  ['birthSlip', 'birthDate', BIRTH, 'births'],
  ['otherFamily', 'familyName', FAMILY],
  ['onlyName', 'namesakes', -1],
  ['otherNumbers', 'namesakes', -1],
  ['otherContacts', 'namesakes', -1],
  ['otherDetails', 'namesakes', -1],
  ['noGivenName', 'ambiguous', GIVEN],
];

export function readSigns(those: Acquaintances, roles: readonly Role[], habits: Habits): Signs {
  const { pair, ties } = those;
  const { levels, form, family, yearsApart } = pair;
  const [birth, email] = [levels[BIRTH], levels[EMAIL]];
  const isRespelt = mayBeTwins(form);
  const isVague = form >= Form.Initial && form !== Form.Other;
  let [numbers, contacts, details, sharedDetails] = [0, 0, 0, 0];
  for (let field = EMAIL; field < roles.length; field++) {
    const role = roles[field];
    if (levels[field] === Level.Missing || role === 'date') continue;
    if (levels[field] <= Level.Partial) sharedDetails += Number(field !== EMAIL);
    else if (role === 'text') details++;
    else if (role === 'id' || role === 'ownId') numbers++;
    else contacts++;
  }
  const isUntied = Number(!ties.any);
  return {
    bias: 1,
    // The given name.
    nickname: Number(form === Form.Nickname),
    spelling: Number(form === Form.Spelling),
    typo: Number(form === Form.Typo),
    initial: Number(form === Form.Initial),
    likeName: Number(form === Form.Like),
    garbledName: Number(form === Form.Garbled || form === Form.Unknown),
    reversedName: Number(pair.isReversed && !ties.birth),
    noGivenName: Number(form === Form.Missing && family.level !== Level.Missing),
    // The family name, and what stands around the name.
    otherFamily: Number(family.level === Level.Different),
    otherSex: Number(levels[SEX] === Level.Different),
    // The birth date. Twins share one, so it says less where the names are only alike.
    sameBirth: Number(ties.birth && !isRespelt),
    twinsBirth: Number(ties.birth && isRespelt),
    birthSlip: Number(birth === Level.Slip && yearsApart < GENERATION),
    decadeSlip: Number(birth === Level.Slip && yearsApart >= GENERATION),
    nearBirth: Number(birth === Level.Close),
    otherBirth: Number(birth === Level.Different),
    // The e-mail address.
    ownMailbox: Number(ties.mailbox === 'own'),
    sharedMailbox: Number(ties.mailbox === 'either'),
    ownMailboxes: Number(ties.ownMailboxes && form !== Form.Nickname),
    otherNameAndEmail: Number(email === Level.Different && isRespelt),
    // The rest. Someone who has moved is told from a namesake only by a tie.
    ownId: Number(ties.ownId),
    nearId: Number(ties.nearId),
    home: Number(ties.home),
    otherNumbers: Math.min(2, numbers * isUntied + Math.max(0, numbers - 1)),
    otherContacts: Math.min(2, contacts) * isUntied,
    otherDetails: (details / (details + sharedDetails || 1)) * isUntied,
    onlyName: isUntied * Number(birth > Level.Close && (contacts > 0 || details > sharedDetails)),
    // The list: who else is in it.
    duplicates: Math.log10(1 + habits.duplicates / 0.1),
    households: Math.log10(1 + habits.households / 0.05) * Number(isVague && !ties.birth),
    namesakes:
      Math.log10(1 + habits.namesakes / habits.duplicates) *
      Number(!ties.birth && !ties.mailbox && !ties.home),
  };
}

function mayBeTwins(form: Form): boolean {
  return form === Form.Spelling || (form >= Form.Like && form <= Form.Unknown);
}

/** The weight of each sign in a list with these habits. */
export function weightsFor({ slips }: Habits): Signs {
  const weights = Object.entries(WEIGHTS).map(([name, [weight, relief = 0]]) => {
    const kind = DOUBTS.find(([doubt]) => doubt === name)?.[3];
    return [name, weight + (kind ? relief * slips[kind] : 0)];
  });
  return Object.fromEntries(weights) as Signs;
}

/** What a user would say makes two people, whatever else agrees. A number of one's own outweighs one. */
export function findVetoes({ pair, ties }: Acquaintances): Reason[] {
  const { a, b, levels, form, yearsApart } = pair;
  const isVouched = ties.mailbox === 'own' || ties.nearId;
  const isBornApart = levels[BIRTH] === Level.Different;
  const vetoes: Reason[] = [];
  // A father often goes without the suffix that his son has.
  const hasLoneSuffix = a.values[SUFFIX].length > 0 !== b.values[SUFFIX].length > 0;
  if (levels[SUFFIX] === Level.Different || (hasLoneSuffix && !ties.birth)) vetoes.push('suffix');
  // With one name or one birth date, the sex may have been entered wrongly, and is only a doubt.
  const isOtherSex =
    levels[SEX] === Level.Different ? form > Form.Typo : !isVouched && isStyledApart(pair);
  if (isOtherSex && !ties.birth) vetoes.push('sex');
  if (form === Form.Other || (form === Form.Unknown && !isVouched)) vetoes.push('givenName');
  if (isBornApart && yearsApart >= GENERATION) vetoes.push('birthDate');
  if (ties.mailbox === 'family' && mayBeTwins(form)) vetoes.push('likeName');

  const clashes = vetoes.length + Number(isBornApart && yearsApart < GENERATION);
  const isStranger = Math.min(levels[GIVEN], levels[FAMILY]) === Level.Different && !ties.birth;
  return ties.ownId && !isStranger && clashes === 1 ? [] : vetoes;
}

/** Whether the two are styled as relatives are: Mrs and Miss Tull, or Petrov and Petrova. */
function isStyledApart({ a, b, levels, family: { left, right } }: Comparison): boolean {
  if (!left || !right) return false;
  if (left !== right) {
    const isFeminine = isFeminineOf(left.text, right.text) || isFeminineOf(right.text, left.text);
    return isFeminine && levels[SEX] === Level.Missing;
  }
  const is = ({ values }: Profile, standing: string): boolean =>
    values[SEX].some(({ text }) => text.endsWith(standing));
  return (is(a, 'elder') && is(b, 'younger')) || (is(a, 'younger') && is(b, 'elder'));
}
