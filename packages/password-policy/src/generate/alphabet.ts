import {
  alphanumeric,
  createGenerator,
  safeSymbols,
  type Characters,
} from '@stringent/random-text';
import type { ParsedSpec } from '../spec/parse-spec.js';
import { allowedLists, createPermits } from '../spec/permitted-characters.js';
import { membersAmong, type Members } from '../text/character-set.js';
import { normalize, type Normalization } from '../text/normalize.js';
import { readDemands, type Demand } from './demands.js';

function normalizeStrings(characters: unknown, form: Normalization): unknown {
  const convert = (part: unknown): unknown =>
    typeof part === 'string' ? normalize(part, form) : part;
  return Array.isArray(characters) ? characters.map(convert) : convert(characters);
}

/**
 * Lists `characters` less `exclude`, as random-text reads and checks them. Those that
 * normalization would change are left out: they only spell other passwords a second time.
 */
function listCharacters(characters: unknown, exclude: unknown, form: Normalization): string[] {
  const listed: string[] = [];
  try {
    createGenerator({
      length: 1,
      characters: normalizeStrings(characters, form) as Characters,
      exclude: normalizeStrings(exclude, form) as Characters | undefined,
      filter: (character) => listed.push(character) > 0,
    });
  } catch (error) {
    // An empty list is an answer: the caller knows which rules it leaves unmet.
    if (!(error instanceof RangeError && error.cause === 'emptyAlphabet')) throw error;
  }
  return listed.filter((character) => normalize(character, form) === character);
}

/** What the caller said about the alphabet. random-text checks both. */
export interface AlphabetOptions {
  characters: unknown;
  exclude: unknown;
  /** Gives the default alphabet all of each listed class, where some of it was not enough. */
  wholeClasses?: boolean;
}

const NEVER_A_DEFAULT = /[\p{White_Space}\p{Cs}]/gu;

function defaultAlphabet(spec: ParsedSpec, { exclude, wholeClasses }: AlphabetOptions): string[] {
  const permits = createPermits(spec);
  const usable = (members: Members): string[] => {
    const wanted = typeof members === 'string' ? members.replace(NEVER_A_DEFAULT, '') : members;
    return listCharacters(wanted, exclude, spec.form).filter(permits);
  };

  const standard = alphanumeric + safeSymbols;
  const standardCount = [...standard].filter(permits).length;
  const neglected = allowedLists(spec).find((list) => standardCount < new Set(list).size / 2);
  let alphabet = usable(neglected ?? standard);

  const isServed = ({ members, min }: Demand): boolean =>
    min === 0 || membersAmong(alphabet, members).length > 0;
  const serve = (demand: Demand): void => {
    if (!isServed(demand)) alphabet = alphabet.concat(usable(demand.members));
  };

  const { demands, choices } = readDemands(spec);
  demands.forEach(serve);
  // Three of five classes need only three, so the fifth does not bring in all of Chinese.
  for (const choice of choices) {
    for (const demand of choice.demands) {
      if (choice.demands.filter(isServed).length < choice.min) serve(demand);
    }
  }
  if (!wholeClasses) return alphabet;
  const listed = [...demands, ...choices.flatMap((choice) => choice.demands)]
    .filter(({ members, min }) => min > 0 && typeof members === 'string')
    .flatMap(({ members }) => usable(members));
  return [...new Set([...alphabet, ...listed])];
}

/** The distinct characters to draw from. It may be empty. */
export function chooseAlphabet(spec: ParsedSpec, options: AlphabetOptions): string[] {
  const { characters, exclude } = options;
  if (characters === undefined) return defaultAlphabet(spec, options);
  return listCharacters(characters, exclude, spec.form).filter(createPermits(spec));
}
