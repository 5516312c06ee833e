import { foldName } from '../../words/split-words.js';
import { headed } from '../vocabulary/headings.js';
import { isKnownName } from '../vocabulary/known-names.js';
import { SYLLABIC } from '../vocabulary/name-words.js';
import { mostly, type Survey } from './roles.js';

/** The columns that hold the person's own name. `full` is read where the others are blank. */
export interface NameColumns {
  readonly given: readonly Survey[];
  readonly family: readonly Survey[];
  readonly full?: Survey | undefined;
  /** Whether the headings, or many known given names, show which part is which. */
  readonly isLabelled: boolean;
}

const PARTS = ['middle', 'family', 'given', 'name'] as const;

/** Finds the name by the headings, or else by what the columns hold. */
export function findNameColumns(columns: readonly Survey[]): NameColumns {
  const wordy = columns.filter((column) => mostly(column, ({ text }) => /\p{L}/u.test(text)));
  const own = findOwn(wordy);
  const [middle, family, given, plain] = PARTS.map((part) =>
    own.filter(({ label }) => readNameHeading(label)?.part === part),
  );
  const full = plain.find(holdsFullNames);
  if (given.length > 0 && family.length > 0) {
    return { given: [given[0], ...middle], family, full, isLabelled: true };
  }
  // Beside "Vorname" or "Surname", a plain "Name" is the other part, unless it holds both.
  const part = [...given, ...family].at(0);
  const rest =
    part &&
    plain.find(
      ({ cells }) => !mostly(part, ({ row, text }) => foldName(cells[row]).includes(text)),
    );
  if (rest) {
    const surnames = family.length > 0 ? family : [rest];
    return { given: [given.at(0) ?? rest, ...middle], family: surnames, isLabelled: true };
  }

  const unknown = wordy.filter(
    (column) =>
      own.includes(column) || !(headed.detail(column.label) || headed.other(column.label)),
  );
  const first = full ?? own.find((column) => !middle.includes(column)) ?? guessFirst(unknown);
  if (!first || (first !== part && holdsFullNames(first))) {
    return { given: [], family: [], full: first, isLabelled: false };
  }
  const partner = guessPartner(first, unknown, columns);
  const pair = [[first], partner ? [partner] : []];
  const counts = [countKnown(first), partner ? countKnown(partner) : 0];
  if (first === part ? family.includes(first) : counts[1] > counts[0]) pair.reverse();
  const isLabelled = first === part || Math.max(...counts) > 2 * (Math.min(...counts) + 1);
  return { given: pair[0], family: pair[1], isLabelled };
}

/** Which part of a name a heading stands for, and whose: `''` for "Surname", `child` for "Child name". */
export function readNameHeading(label: string): { part: string; owner: string } | undefined {
  const text = label.replace(/^name (first|last|given|middle)$/, '$1 name');
  for (const part of PARTS) {
    const match = headed[part](text);
    if (!match) continue;
    const owner = text
      .replace(match[0], '')
      .replace(/\b(s|of|de|del|du|your|and|y|et)\b/g, '')
      .trim();
    // "Name, Vorname" heads both parts.
    const isBoth = PARTS.some((other) => headed[other](owner)?.[0] === owner);
    return isBoth ? { part: 'name', owner: '' } : { part, owner };
  }
  return headed.subject(text)?.[0] === text ? { part: 'name', owner: text } : undefined;
}

/** "Contact name" is the person's own only in a list with no plain "Name", and "Parent name" never. */
function findOwn(columns: readonly Survey[]): Survey[] {
  const owners = columns.map((column) => {
    const { owner } = readNameHeading(column.label) ?? {};
    // A lone "Member" may as well head a column of yes and no.
    const isFlag = owner === column.label && !isVaried(column);
    return owner === undefined || isFlag || headed.other(owner) ? undefined : owner;
  });
  const chosen = owners.includes('') ? '' : owners.find((owner) => owner && headed.subject(owner));
  return chosen === undefined ? [] : columns.filter((_, index) => owners[index] === chosen);
}

/** The first column with many given names. A later one may have as many, but of parents or managers. */
function guessFirst(columns: readonly Survey[]): Survey | undefined {
  const counts = columns.map(countKnown);
  const most = Math.max(...counts);
  // Towns and firms are named after people too, but far fewer than one in ten of them.
  const isTelling = (column: Survey, index: number): boolean =>
    counts[index] > Math.max(most / 2, Math.min(column.distinct, column.sample.length) / 10);
  return columns.find(isTelling) ?? columns.find(isVaried);
}

/** The parts of a name stand side by side, or around a middle name. */
function guessPartner(
  first: Survey,
  candidates: readonly Survey[],
  columns: readonly Survey[],
): Survey | undefined {
  const scores = candidates.map((column) => {
    const gap = Math.abs(columns.indexOf(column) - columns.indexOf(first));
    const isTooPlain = !isVaried(column) && column.distinct <= first.distinct / 2;
    if (gap === 0 || gap > 2 || isTooPlain) return 0;
    // Surnames are more varied than towns, and shorter than streets and firms.
    return column.distinct / (holdsFullNames(column) ? 2 : 1) / gap;
  });
  const most = Math.max(...scores);
  return most > 0 ? candidates[scores.lastIndexOf(most)] : undefined;
}

function countKnown({ sample }: Survey): number {
  const distinct = new Set(sample.map(({ text }) => text));
  return [...distinct].filter((text) => text.split(' ').some(isKnownName)).length;
}

/** A column of titles or teams has few values, however long the list is. */
export function isVaried({ distinct, filled }: Survey): boolean {
  return distinct > Math.log2(filled) ** 1.5 / 2 || distinct === filled;
}

function holdsFullNames(column: Survey): boolean {
  return mostly(
    column,
    ({ text }) => text.includes(' ') || (SYLLABIC.test(text) && text.length > 2),
  );
}
