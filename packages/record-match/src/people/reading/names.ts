// Reads names: takes off titles and suffixes, and tells the given names from the family name.
import { memoize } from '../../base/table.js';
import { foldName } from '../../words/split-words.js';
import { createTerm, type Name, type Word } from '../profile.js';
import { formalNamesOf, isKnownName, SHORT_NAME, soundOf } from '../vocabulary/known-names.js';
import {
  generationOf,
  generationOfAside,
  HONOUR,
  isTitle,
  PARTICLE,
  standingOf,
  SYLLABIC,
} from '../vocabulary/name-words.js';
import type { Layout } from './layout.js';
import type { Survey } from './roles.js';

/** What stands around a name. */
interface Marks {
  readonly sex: string | undefined;
  readonly suffix: string | undefined;
}

/** A row's name, then the name that it was born with, if it gives one. */
export interface NameReading extends Marks {
  readonly names: readonly Name[];
}

type Words = readonly string[];

interface NameCell extends Marks {
  readonly words: Words;
  /** How many of the words stand before a comma, or 0 if no comma parts them. */
  readonly beforeComma: number;
  readonly hasTitle: boolean;
  readonly isCouple: boolean;
  readonly birthName: string | undefined;
}

/** The names of all rows, one table after the other. */
export function readNames(layouts: readonly Layout[], rowCounts: readonly number[]): NameReading[] {
  const wordOf = memoize(createWord);
  const [readGiven, readFamily, readFull] = (['given', 'family', 'full'] as const).map((part) =>
    memoize((cell) => readNameCell(cell, part)),
  );
  const readings = layouts.flatMap(({ name: columns }, side) => {
    const isFamilyFirst = !!columns.full && putsFamilyFirst(columns.full, readFull);
    return Array.from({ length: rowCounts[side] }, (_, row): NameReading => {
      const givenCells = columns.given.map(({ cells }) => readGiven(cells[row]));
      const familyCells = columns.family.map(({ cells }) => readFamily(cells[row]));
      const whole = readFull(columns.full?.cells[row] ?? '');
      let parts = [wordsOf(givenCells), wordsOf(familyCells)];
      let { isLabelled } = columns;
      if (parts[0].length + parts[1].length === 0) {
        [parts, isLabelled] = [partName(whole, isFamilyFirst), whole.beforeComma > 0];
      } else if (!parts[1].length && familyCells.length > 0 && givenCells[0].words.length > 1) {
        // The whole name was typed into the first box.
        [parts, isLabelled] = [partName(givenCells[0], false), false];
      }
      const cells = [...givenCells, ...familyCells, whole];
      const birthName = cells.find((cell) => cell.birthName)?.birthName;
      const forms = birthName ? [parts, [parts[0], birthName.split(' ', MAX_WORDS)]] : [parts];
      const isCouple = cells.some((cell) => cell.isCouple);
      return {
        names: forms
          .filter(([given, family]) => given.length + family.length > 0)
          .map((form) => createName(form, wordOf, { isLabelled, isCouple })),
        sex: cells.find(({ sex }) => sex)?.sex,
        suffix: cells.find(({ suffix }) => suffix)?.suffix,
      };
    });
  });
  countUses(readings.flatMap(({ names }) => names));
  return readings.map(({ names, sex, suffix }) => ({
    names: names.map(placeLoneWord),
    sex,
    suffix,
  }));
}

function wordsOf(cells: readonly NameCell[]): Words {
  return cells.length === 1 ? cells[0].words : cells.flatMap(({ words }) => words);
}

function createName(
  [given, family]: Words[],
  wordOf: (text: string) => Word,
  { isLabelled, isCouple }: Pick<Name, 'isLabelled' | 'isCouple'>,
): Name {
  const all = [...given, ...family];
  const kept = family.filter((word, at) => at === family.length - 1 || !PARTICLE.test(word));
  const joined = (SYLLABIC.test(all[0]) ? [...family, ...given] : all).join('');
  // A key starts at the first word of the alphabet, so that the family name may come first or last.
  // But where a son is named for his grandfather, only the order tells Ali Hassan from Hassan Ali.
  const start = all.every(isKnownName) ? 0 : all.indexOf(all.toSorted()[0]);
  const key = [...all.slice(start), ...all.slice(0, start)].join(' ') + (isCouple ? ' &' : '');
  return { given: given.map(wordOf), family: kept.map(wordOf), joined, key, isLabelled, isCouple };
}

/** A cell with more words than this is not a name, and aligning words takes quadratic time. */
const MAX_WORDS = 6;

const ASIDE = /\([^)]*\)|["“„«][^"”“»]*["”“»]/g;
const BIRTH_NAME = /(?<=\S)[ ,(]+(?:n[ée]e|geb\.|geborene|formerly|born) ([^\d()]+)\)?/i;
const COUPLE = /\S\s*[&+]\s*\S|\S (and|und|et|и) \S/i;

/** These are names too, so they mark a generation only after a whole name. Jun and Sen need a dot. */
const DOUBTFUL_SUFFIX = /^(junior|senior|neto|filho|fils|hijo|pere|padre|ii)$/;

function readNameCell(cell: string, part: 'given' | 'family' | 'full'): NameCell {
  const born = BIRTH_NAME.exec(cell);
  const pieces = (born ? cell.replace(born[0], ' ') : cell)
    .replace(ASIDE, ' ')
    .split(/[,，、]/)
    .map((piece) => foldName(piece).replace(/\b(ma?c) (?=\S)/, '$1'));
  const wordCount = pieces.join(' ').trim().split(/ +/).length;
  const words: string[] = [];
  let [beforeComma, hasTitle] = [0, false];
  let sex: string | undefined;
  let suffix = cell
    .match(ASIDE)
    ?.flatMap((aside) => foldName(aside).split(' '))
    .map(generationOfAside)
    .find(Boolean);
  for (const piece of pieces) {
    const start = words.length;
    for (const word of piece.split(' ').filter(Boolean)) {
      const canBeName = /^(jun|sen)$/.test(word)
        ? !/\b(jun|sen)\./i.test(cell)
        : DOUBTFUL_SUFFIX.test(word) && wordCount <= (part === 'full' ? 2 : 1);
      const generation = canBeName ? undefined : generationOf(word);
      // Herr and Lord are family names too.
      const canBeTitle = words.length === start && (wordCount > 1 || part === 'given');
      if (generation && (words.length > 0 || word === 'jr')) suffix = generation;
      else if (canBeTitle && isTitle(word)) [hasTitle, sex] = [true, sex ?? standingOf(word)];
      else if (!HONOUR.test(word) || (words.length === 0 && word === 'md')) words.push(word);
    }
    if (start > 0 && words.length > start) beforeComma ||= start;
  }
  const [isCouple, birthName] = [COUPLE.test(cell), born ? foldName(born[1]) : undefined];
  words.splice(MAX_WORDS);
  return { words, beforeComma, hasTitle, sex, suffix, isCouple, birthName };
}

/** The given names and the family name in a whole name. */
function partName({ words, beforeComma, hasTitle }: NameCell, isFamilyFirst: boolean): Words[] {
  if (beforeComma > 0) return [words.slice(beforeComma), words.slice(0, beforeComma)];
  const [first = '', ...rest] = words;
  if (SYLLABIC.test(first)) {
    const parts = rest.length > 0 ? [rest.join(''), first] : [first.slice(1), first[0]];
    return parts.map((part) => (part ? [part] : []));
  }
  // Mrs Patel has no given name.
  if (rest.length === 0) return hasTitle ? [[], words] : [words, []];
  // An initial is never the family name.
  const endsInInitial = rest[rest.length - 1].length === 1;
  if (first.length > 1 && (isFamilyFirst || endsInInitial)) return [rest, [first]];
  const particle = words.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  const start = particle < 0 ? rest.length : particle;
  return [words.slice(0, start), words.slice(start)];
}

/**
 * The family name comes first if more known given names come second than first, as in "Иванов Иван"
 * and "Nagy Anna". It takes more than one, because a single family may be called Thomas.
 */
function putsFamilyFirst({ sample }: Survey, read: (cell: string) => NameCell): boolean {
  const names = sample
    .map(({ cell }) => read(cell))
    .filter((one) => !one.beforeComma && one.words.length > 1);
  const [firsts, seconds] = [0, 1].map(
    (place) => new Set(names.map(({ words }) => words[place]).filter(isKnownName)).size,
  );
  return seconds > firsts + 1;
}

function createWord(text: string): Word {
  const [sound, isKnown] = [soundOf(text), isKnownName(text)];
  const formalNames = isKnown || text.length >= SHORT_NAME ? formalNamesOf(sound) : [];
  const word = { sound, isKnown, formalNames, families: 0, lean: Number(isKnown) };
  // A spread would give each word a shape of its own, which is far slower to read.
  return Object.assign(word, createTerm(text));
}

function countUses(names: readonly Name[]): void {
  const seen = new Set<string>();
  for (const { given, family } of names) {
    if (given.length === 0 || family.length === 0) continue;
    given[0].lean++;
    family[0].lean--;
    const key = `${given[0].text} ${family[0].sound}`;
    if (given[0].text.length > 1 && !seen.has(key)) given[0].families++;
    seen.add(key);
  }
}

/** A word on its own is the family name if the list mostly uses it as one, whichever box it is in. */
function placeLoneWord(name: Name): Name {
  const isFamilyName =
    name.given.length === 1 && name.family.length === 0 && name.given[0].lean < 0;
  return isFamilyName ? { ...name, given: [], family: name.given } : name;
}
