import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import { inBrackets, spellOut } from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

const CLASSES: Record<CharacterClass, [noun: string, hint?: string]> = {
  lowercase: ['lowercase letter', 'a to z'],
  uppercase: ['uppercase letter', 'A to Z'],
  digit: ['digit', '0 to 9'],
  alphabetical: ['letter', 'A to Z, a to z'],
  specialAscii: ['ASCII symbol', 'such as ! # or ?'],
  specialUnicode: ['typographic symbol', 'such as € † or •'],
  specialLatin: ['Latin-1 symbol', 'such as £ § or ¿'],
  special: ['special character', 'such as ! # or €'],
  anyLowercase: ['lowercase letter'],
  anyUppercase: ['uppercase letter'],
  anyLetter: ['letter'],
  anyDigit: ['digit'],
  anySymbol: ['symbol'],
  caselessLetter: ['caseless letter', 'such as 中 or ש'],
};
const VERBS = { contains: 'contain', startsWith: 'start with', endsWith: 'end with' };
const SEQUENCES = {
  alphabetical: 'from the alphabet',
  numerical: 'that count up or down',
  usQwerty: 'from a QWERTY keyboard',
  deQwertz: 'from a QWERTZ keyboard',
  frAzerty: 'from an AZERTY keyboard',
  cyrillic: 'from the Cyrillic alphabet',
  ownRows: 'that form a sequence',
};

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function amount({ min, max }: RangeParams, noun: string): string {
  if (max === undefined) return `at least ${counted(min, noun)}`;
  if (max === 0) return `no ${noun}s`;
  if (min === max) return `exactly ${counted(max, noun)}`;
  return `${min === 0 ? 'at most' : `${min} to`} ${counted(max, noun)}`;
}

function lengths(range: RangeParams): string {
  return amount(range, 'character');
}

function list(characters: string): string {
  return spellOut(characters, 'space', ' to ');
}

/** A nested rule's line shares the "must" of the sentence that it stands in. */
function asClause(line: string): string {
  return line.replace(/^Must /, '');
}

function band(range: RangeParams, lines: readonly string[]): string {
  return [`have ${lengths(range)}`, ...lines.map(asClause)].join(' and ');
}

/** English, which a policy speaks by default. */
export const en: Language = /* @__PURE__ */ createLanguage({
  subject: 'The password ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      `must ${VERBS[match]} ${match === 'contains' ? 'only' : 'one of'}: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `must match the pattern ${pattern}`,
    characterOccurrences: ({ max }) =>
      `must not use any character more than ${max === 1 ? 'once' : `${max} times`}`,
    characteristics: ({ min }, { nestedLines }) =>
      `must meet at least ${min} of these: ${nestedLines.flat().map(asClause).join('; ')}`,
    contextWords: () => 'must not contain a name or word that is tied to this account',
    custom: ({ name }) => `must pass the ${name} check`,
    dictionary: ({ minBits }) =>
      `must not be a common password or word${minBits ? ', or a plain variation of one' : ''}`,
    dictionarySubstring: () => 'must not contain a common password or word',
    history({ last }) {
      if (last === undefined) return 'must differ from earlier passwords';
      return `must differ from the last ${last === 1 ? 'password' : `${last} passwords`}`;
    },
    illegalCharacters: ({ characters, match }) =>
      `must not ${VERBS[match]} any of: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `must not match the pattern ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `must not have ${length} characters in a row ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => `must have ${lengths(range)}`,
    lengthComplexity: ({ bands }, { nestedLines }) =>
      `must ${bands.map((range, index) => band(range, nestedLines[index])).join('; or ')}`,
    maxBytes: ({ max }) => `must take at most ${counted(max, 'byte')}`,
    minDistance: ({ min }) =>
      `must differ from the current password by at least ${counted(min, 'character')}`,
    numberRange: ({ lower, upper, match }) =>
      `must not ${VERBS[match]} a number from ${lower} to ${upper - 1}`,
    predictable: () =>
      'must not be just a repetition, a sequence, a date or a detail of this account',
    pwned: () => 'must not be known from a data breach',
    repeatCharacters: ({ length, count }) =>
      `must not have the same character ${length} times in a row` +
      (count === 1 ? '' : ` in ${count} or more places`),
    source: () => 'must differ from passwords that are used elsewhere',
    username: ({ match }) => `must not ${VERBS[match]} the username`,
    whitespace: ({ match }) => `must not ${VERBS[match]} a space, tab or line break`,
  },
  characterClass: (range, name) =>
    `must have ${amount(range, CLASSES[name][0])}${inBrackets(CLASSES[name][1])}`,
  characterList: (range, characters) => `must have ${lengths(range)} from: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, even backwards`,
  foundBackwards: (requirement, { type }) =>
    `${requirement}${type === 'username' ? '' : ' spelled'} backwards`,
  meetBand: (range) => `must meet the rules for passwords of ${lengths(range)}`,
  fitBand: (bands) => `must have ${bands.map(lengths).join(', or ')}`,
  beText: 'must be text',
  unchecked: 'The password could not be checked against data breaches; try again',
});
