// Lines two names up part by part, and finds the least safe form that a given name takes in them.
import type { Name, Word } from '../profile.js';
import { SHORT_NAME } from '../vocabulary/known-names.js';
import { Level } from './values.js';
import { Form, formOf, isName, levelOfWords } from './words.js';

/** How one part of two names agrees, and the two words that decided it. */
export interface PartAgreement {
  readonly level: Level;
  readonly left?: Word | undefined;
  readonly right?: Word | undefined;
}

export interface NameAgreement {
  readonly given: PartAgreement;
  readonly family: PartAgreement;
  readonly form: Form;
  /** Whether they agree only once turned round, and make sense either way: Ali Hassan and Hassan Ali. */
  readonly isReversed: boolean;
}

type Words = readonly Word[];

const MISSING: PartAgreement = { level: Level.Missing };

/**
 * Where each has gone by several names, the best agreement counts. But their fullest names must not
 * conflict, so that Chris cannot bridge Christopher and Christina, nor García bridge García López and
 * García Pérez.
 */
export function compareNames(lefts: readonly Name[], rights: readonly Name[]): NameAgreement {
  if (lefts.length === 1 && rights.length === 1) return compareTwo(lefts[0], rights[0]);
  const all = lefts.flatMap((left) => rights.map((right) => compareTwo(left, right)));
  if (all.length === 0)
    return { given: MISSING, family: MISSING, form: Form.Missing, isReversed: false };
  const given = bestOf(all.map((one) => one.given));
  let family = bestOf(all.map((one) => one.family));
  let form = Math.min(...all.map((one) => one.form)) as Form;
  const has = (names: readonly Name[], { key }: Name): boolean =>
    names.some((one) => one.key === key);
  if (!has(lefts, rights[0]) && !has(rights, lefts[0])) {
    const { left, right } = all[0].given;
    const areNames =
      left && right && (left === right || (isName(left, right) && isName(right, left)));
    if (areNames && all[0].form === Form.Other) form = Form.Other;
    const areDouble = [lefts, rights].every(([name]) => name.given.length + name.family.length > 2);
    if (areDouble && all[0].family.level === Level.Different) family = all[0].family;
  }
  return { given, family, form, isReversed: all.every((one) => one.isReversed) };
}

function bestOf(parts: readonly PartAgreement[]): PartAgreement {
  return parts.reduce((best, next) => (next.level < best.level ? next : best));
}

function compareTwo(a: Name, b: Name): NameAgreement {
  if (a.key === b.key || (a.joined === b.joined && a.isCouple === b.isCouple)) {
    const name = a.family.length > 0 ? a : b;
    const [given, family] = [name.given.at(0), name.family.at(0)].map((word) =>
      compareWords(word, word),
    );
    return { given, family, form: formOfPart(given), isReversed: false };
  }
  const fits = ({ given, family }: NameAgreement): boolean =>
    Math.min(given.level, family.level) <= Level.Slip;
  const straight = compareInOrder(a, b);
  if (fits(straight)) return straight;
  // The parts of one name may have changed places. It is the one whose words are less at home.
  const swapped = leanOf(a) < leanOf(b) ? compareInOrder(swap(a), b) : compareInOrder(a, swap(b));
  if (!fits(swapped)) return straight;
  const isReversed = [a, b].every(({ given, family }) => given[0]?.isKnown && family[0]?.isKnown);
  return { ...swapped, isReversed };
}

function compareInOrder(a: Name, b: Name): NameAgreement {
  let given = compareWords(a.given.at(0), b.given.at(0));
  const family = compareFamilies(a, b);
  const forms = [formOfPart(given), formOfMiddles(a, b)];
  const [fewer, more] = a.given.length < b.given.length ? [a, b] : [b, a];
  if (forms[0] === Form.Other && fewer.given.length === 1 && more.given.includes(fewer.given[0])) {
    // Anna Katharina may go by Katharina, or have a sister of that name.
    given = { level: Level.Partial, left: fewer.given[0], right: fewer.given[0] };
    forms[0] = Form.Like;
  }
  if (areCrossed(a, b) || a.isCouple !== b.isCouple) forms.push(Form.Other);
  if (!(a.isLabelled && b.isLabelled) && mayBeGiven(family, given)) forms.push(formOfPart(family));
  const form = forms.includes(Form.Other) ? Form.Other : (Math.max(...forms) as Form);
  return { given, family, form, isReversed: false };
}

/** Whether what stands as the family names may be twins' given names, as in "Tanaka Yuki". */
function mayBeGiven({ level, left, right }: PartAgreement, first: PartAgreement): boolean {
  if (!left || !right || left === right) return false;
  if (left.isKnown && right.isKnown && level < Level.Different) return true;
  // Kim is a given name too, but "Kim Ji-won" ends in a syllable of one.
  const longest = Math.max(left.text.length, right.text.length, (first.left?.text.length ?? 0) + 1);
  return longest < SHORT_NAME || !(first.left?.isKnown || first.right?.isKnown);
}

/** Zhang Wei Ming may be the brother of Zhang Ming Wei, and García López the cousin of López García. */
function areCrossed(a: Name, b: Name): boolean {
  const [left, right] = [a.family.at(-1), b.family.at(-1)];
  const hasWithin = ({ given, family }: Name, word: Word): boolean =>
    given.includes(word, 1) || family.includes(word);
  return !!left && !!right && left !== right && hasWithin(a, right) && hasWithin(b, left);
}

function compareWords(left: Word | undefined, right: Word | undefined): PartAgreement {
  return left && right ? { level: levelOfWords(left, right), left, right } : MISSING;
}

/** Each word of the shorter family name must be in the other, where it may pass for a middle name. */
function compareFamilies(a: Name, b: Name): PartAgreement {
  if (a.family.length === 0 || b.family.length === 0) return MISSING;
  if (a.family.length + b.family.length === 2 && a.given.length <= 1 && b.given.length <= 1) {
    return compareWords(a.family[0], b.family[0]);
  }
  const [better, worse] = [
    findAll(a.family, b.family, b.given.slice(1)),
    findAll(b.family, a.family, a.given.slice(1)),
  ].sort((one, other) => one.level - other.level);
  const isHalf = worse.level === Level.Different && better.level < Level.Partial;
  return isHalf ? { ...better, level: Level.Partial } : better;
}

/** A middle name that only one has says nothing, nor does its initial, but John A. is not John B. */
function formOfMiddles(a: Name, b: Name): Form {
  if (a.given.length < 2 || b.given.length < 2) return Form.Same;
  const [left, right] = [a.given.slice(1), b.given.slice(1)];
  const form = Math.min(
    formOfPart(findAll(left, right, b.family)),
    formOfPart(findAll(right, left, a.family)),
  );
  return form <= Form.Initial ? Form.Same : (form as Form);
}

/** The worst of the best matches that each word has among the others, or as it is among their neighbours. */
function findAll(words: Words, others: Words, neighbours: Words): PartAgreement {
  const find = (word: Word): PartAgreement =>
    bestOf((neighbours.includes(word) ? [word] : others).map((other) => compareWords(word, other)));
  return words.map(find).reduce((worst, next) => (next.level > worst.level ? next : worst));
}

function formOfPart({ level, left, right }: PartAgreement): Form {
  return left && right ? formOf(left, right, level) : Form.Missing;
}

function leanOf({ given, family }: Name): number {
  return (given.at(0)?.lean ?? 0) - (family.at(0)?.lean ?? 0);
}

function swap(name: Name): Name {
  return { ...name, given: name.family, family: name.given };
}
