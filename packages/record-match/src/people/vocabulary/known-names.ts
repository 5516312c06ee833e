import { fold } from '@stringent/similarity';
import { foldName } from '../../words/split-words.js';
import { GIVEN_NAMES } from './given-names.js';
import { NICKNAMES } from './nicknames.js';

/** Most changes to a name shorter than this give another name. */
export const SHORT_NAME = 5;

interface KnownNames {
  readonly names: ReadonlySet<string>;
  /** By the sound of a short form: the sounds of the formal names that it may stand for. */
  readonly formalNames: ReadonlyMap<string, readonly string[]>;
}

let known: KnownNames | undefined;

function readKnownNames(): KnownNames {
  const formalNames = new Map<string, string[]>();
  for (const line of NICKNAMES.split(',')) {
    const [formal, ...forms] = fold(line).split(' ').map(soundOf);
    for (const form of forms) formalNames.set(form, [...(formalNames.get(form) ?? []), formal]);
  }
  return { names: new Set(foldName(`${GIVEN_NAMES} ${NICKNAMES}`).split(' ')), formalNames };
}

export function isKnownName(word: string): boolean {
  return (known ??= readKnownNames()).names.has(word);
}

export function formalNamesOf(sound: string): readonly string[] {
  return (known ??= readKnownNames()).formalNames.get(sound) ?? [];
}

/**
 * Evens out the spellings of one name, such as Katharina and Catarina, or Jürgen and Juergen. It is
 * much stricter than a phonetic code, which would also take Peter for Petra.
 */
export function soundOf(word: string): string {
  return word
    .replaceAll('ph', 'f')
    .replace(/(?<=..[^aeiou])(?:ie|ey)$/, 'y')
    .replace(/(?<=[aou])e(?=.)/g, '')
    .replace(/(?<=[^s])h(?![aeiouy])|(?<=[tc])h/g, '')
    .replace(/[kyw]|\Bz/g, (letter) => 'csiv'['kzyw'.indexOf(letter)])
    .replace(/([^aeiou\d])\1/g, '$1');
}
