import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import {
  inBrackets,
  kindOf,
  lastNumber,
  listLines,
  mapBands,
  spellOut,
  type Noun,
} from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

const CLASSES: Record<CharacterClass, Noun> = {
  lowercase: ['lettre minuscule', 'lettres minuscules', 'a–z'],
  uppercase: ['lettre majuscule', 'lettres majuscules', 'A–Z'],
  digit: ['chiffre', 'chiffres', '0–9'],
  alphabetical: ['lettre', 'lettres', 'A–Z, a–z'],
  specialAscii: ['symbole ASCII', 'symboles ASCII', 'par exemple ! # ou ?'],
  specialUnicode: ['symbole typographique', 'symboles typographiques', 'par exemple € † ou •'],
  specialLatin: ['symbole Latin-1', 'symboles Latin-1', 'par exemple £ § ou ¿'],
  special: ['caractère spécial', 'caractères spéciaux', 'par exemple ! # ou €'],
  anyLowercase: ['lettre minuscule', 'lettres minuscules'],
  anyUppercase: ['lettre majuscule', 'lettres majuscules'],
  anyLetter: ['lettre', 'lettres'],
  anyDigit: ['chiffre', 'chiffres'],
  anySymbol: ['symbole', 'symboles'],
  caselessLetter: [
    'lettre d’une écriture sans majuscules',
    'lettres d’une écriture sans majuscules',
    'par exemple 中 ou ש',
  ],
};
const CHARACTER: Noun = ['caractère', 'caractères'];
const VERBS = { contains: 'contenir', startsWith: 'commencer par', endsWith: 'se terminer par' };
const SEQUENCES = {
  alphabetical: 'de l’alphabet',
  numerical: 'd’une suite de chiffres croissante ou décroissante',
  usQwerty: 'd’un clavier QWERTY',
  deQwertz: 'd’un clavier QWERTZ',
  frAzerty: 'd’un clavier AZERTY',
  cyrillic: 'de l’alphabet cyrillique',
  ownRows: 'd’une suite connue',
};

/** French puts a no-break space before a colon or a semicolon. */
const COLON = '\u00a0: ';
const SEMICOLON = '\u00a0; ';

/** Zero takes the singular. */
function counted(count: number, [one, several]: Noun): string {
  return `${count} ${count < 2 ? one : several}`;
}

function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `au moins ${count}`,
    none: count,
    exactly: `exactement ${count}`,
    atMost: `au maximum ${count}`,
    between: `entre ${range.min} et ${count}`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: Noun): string {
  const text =
    range.max === 0 ? `ne doit pas contenir de ${noun[1]}` : `doit contenir ${amount(range, noun)}`;
  return text + inBrackets(noun[2]);
}

function band(range: RangeParams, lines: readonly string[]): string {
  return (
    contain(range, CHARACTER) + inBrackets(lines.length > 0 ? lines.join(SEMICOLON) : undefined)
  );
}

function list(characters: string): string {
  return COLON + spellOut(characters, 'espace');
}

/** French. The translation is model-written. */
export const fr: Language = /* @__PURE__ */ createLanguage({
  subject: 'Le mot de passe ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `ne doit contenir que ces caractères${list(characters)}`
        : `doit ${VERBS[match]} l’un de ces caractères${list(characters)}`,
    allowedRegex: ({ pattern }) => `doit correspondre au motif ${pattern}`,
    characterOccurrences: ({ max }) =>
      `ne doit pas contenir le même caractère plus ${max === 1 ? 'd’une' : `de ${max}`} fois`,
    characteristics: ({ min }, rule) =>
      `doit remplir au moins ${min} de ces conditions${COLON}${listLines(rule, SEMICOLON)}`,
    contextWords: () => 'ne doit pas contenir de nom ni de mot lié à ce compte',
    custom: ({ name }) => `doit satisfaire au contrôle «\u00a0${name}\u00a0»`,
    dictionary: ({ minBits }) =>
      `ne doit pas être un mot ou un mot de passe courant${minBits ? ', ni une simple variante' : ''}`,
    dictionarySubstring: () => 'ne doit pas contenir de mot ni de mot de passe courant',
    history({ last }) {
      if (last === undefined) return 'doit être différent des mots de passe précédents';
      if (last === 1) return 'doit être différent du dernier mot de passe';
      return `doit être différent des ${last} derniers mots de passe`;
    },
    illegalCharacters: ({ characters, match }) =>
      `ne doit ${VERBS[match]} aucun de ces caractères${list(characters)}`,
    illegalRegex: ({ pattern }) => `ne doit pas correspondre au motif ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `ne doit pas contenir ${length} caractères consécutifs ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => contain(range, CHARACTER),
    lengthComplexity: (params, rule) => mapBands(params, rule, band).join(' ou '),
    maxBytes: ({ max }) => `ne doit pas dépasser ${counted(max, ['octet', 'octets'])}`,
    minDistance: ({ min }) =>
      `doit différer du mot de passe actuel d’au moins ${counted(min, CHARACTER)}`,
    numberRange: ({ lower, upper, match }) =>
      `ne doit pas ${VERBS[match]} un nombre compris entre ${lower} et ${upper - 1}`,
    predictable: () =>
      'ne doit pas se limiter à une répétition, à une suite, à une date ou à une information liée à ce compte',
    pwned: () => 'ne doit pas figurer dans une fuite de données',
    repeatCharacters: ({ length, count }) =>
      `ne doit pas contenir le même caractère ${length} fois de suite` +
      (count === 1 ? '' : ` à ${count} endroits ou plus`),
    source: () => 'doit être différent des mots de passe utilisés ailleurs',
    username: ({ match }) => `ne doit pas ${VERBS[match]} le nom d’utilisateur`,
    whitespace: ({ match }) =>
      match === 'contains'
        ? 'ne doit pas contenir d’espace, de tabulation ni de saut de ligne'
        : `ne doit pas ${VERBS[match]} un espace, une tabulation ou un saut de ligne`,
  },
  characterClass: (range, name) => contain(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${contain(range, CHARACTER)} de cette liste${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, même à l’envers`,
  meetBand: (range) =>
    `doit respecter les règles des mots de passe qui comptent ${amount(range, CHARACTER)}`,
  fitBand: (bands) =>
    `doit contenir ${bands.map((range) => amount(range, CHARACTER)).join(' ou ')}`,
  beText: 'doit être du texte',
  unchecked:
    'Impossible de vérifier si le mot de passe figure dans une fuite de données. Veuillez réessayer',
});
