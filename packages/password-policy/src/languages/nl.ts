import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import {
  counted,
  inBrackets,
  kindOf,
  lastNumber,
  listLines,
  mapBands,
  spellOut,
  withLines,
  type Noun,
} from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

const CLASSES: Record<CharacterClass, Noun> = {
  lowercase: ['kleine letter', 'kleine letters', 'a–z'],
  uppercase: ['hoofdletter', 'hoofdletters', 'A–Z'],
  digit: ['cijfer', 'cijfers', '0–9'],
  alphabetical: ['letter', 'letters', 'A–Z, a–z'],
  specialAscii: ['ASCII-symbool', 'ASCII-symbolen', 'zoals ! # of ?'],
  specialUnicode: ['typografisch symbool', 'typografische symbolen', 'zoals € † of •'],
  specialLatin: ['Latin-1-symbool', 'Latin-1-symbolen', 'zoals £ § of ¿'],
  special: ['speciaal teken', 'speciale tekens', 'zoals ! # of €'],
  anyLowercase: ['kleine letter', 'kleine letters'],
  anyUppercase: ['hoofdletter', 'hoofdletters'],
  anyLetter: ['letter', 'letters'],
  anyDigit: ['cijfer', 'cijfers'],
  anySymbol: ['symbool', 'symbolen'],
  caselessLetter: [
    'letter uit een schrift zonder hoofdletters',
    'letters uit een schrift zonder hoofdletters',
    'zoals 中 of ש',
  ],
};
const CHARACTER: Noun = ['teken', 'tekens'];
const EDGES = { startsWith: 'beginnen met', endsWith: 'eindigen op' };
const SEQUENCES = {
  alphabetical: 'uit het alfabet',
  numerical: 'uit een op- of aflopende cijferreeks',
  usQwerty: 'van een QWERTY-toetsenbord',
  deQwertz: 'van een QWERTZ-toetsenbord',
  frAzerty: 'van een AZERTY-toetsenbord',
  cyrillic: 'uit het cyrillische alfabet',
  ownRows: 'uit een bekende reeks',
};

function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `minimaal ${count}`,
    none: `geen ${noun[1]}`,
    exactly: `precies ${count}`,
    atMost: `maximaal ${count}`,
    between: `${range.min} tot en met ${count}`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: Noun): string {
  const verb = range.min === 0 && range.max !== undefined ? 'mag' : 'moet';
  return `${verb} ${amount(range, noun)}${inBrackets(noun[2])} bevatten`;
}

function list(characters: string): string {
  return spellOut(characters, 'spatie');
}

/** Dutch. The translation is model-written. */
export const nl: Language = /* @__PURE__ */ createLanguage({
  subject: 'Het wachtwoord ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `mag alleen deze tekens bevatten: ${list(characters)}`
        : `moet ${EDGES[match]} een van deze tekens: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `moet overeenkomen met het patroon ${pattern}`,
    characterOccurrences: ({ max }) => `mag geen enkel teken meer dan ${max} keer bevatten`,
    characteristics: ({ min }, rule) =>
      `moet aan minimaal ${min} van deze eisen voldoen: ${listLines(rule)}`,
    contextWords: () => 'mag geen naam of woord bevatten dat bij dit account hoort',
    custom: ({ name }) => `moet de controle ‘${name}’ doorstaan`,
    dictionary: ({ minBits }) =>
      `mag geen veelgebruikt wachtwoord of woord zijn${minBits ? ', ook geen eenvoudige variant daarvan' : ''}`,
    dictionarySubstring: () => 'mag geen veelgebruikt wachtwoord of woord bevatten',
    history({ last }) {
      if (last === undefined) return 'moet verschillen van eerdere wachtwoorden';
      if (last === 1) return 'moet verschillen van het vorige wachtwoord';
      return `moet verschillen van de laatste ${last} wachtwoorden`;
    },
    illegalCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `mag geen van deze tekens bevatten: ${list(characters)}`
        : `mag niet ${EDGES[match]} een van deze tekens: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `mag niet overeenkomen met het patroon ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `mag geen ${length} opeenvolgende tekens ${SEQUENCES[sequence ?? 'ownRows']} bevatten`,
    length: (range) => contain(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(contain(range, CHARACTER), lines)).join(
        ' of ',
      ),
    maxBytes: ({ max }) => `mag maximaal ${counted(max, ['byte', 'bytes'])} lang zijn`,
    minDistance: ({ min }) =>
      `moet minimaal ${counted(min, CHARACTER)} verschillen van het huidige wachtwoord`,
    numberRange: ({ lower, upper, match }) =>
      match === 'contains'
        ? `mag geen getal van ${lower} tot en met ${upper - 1} bevatten`
        : `mag niet ${EDGES[match]} een getal van ${lower} tot en met ${upper - 1}`,
    predictable: () =>
      'mag niet alleen bestaan uit een herhaling, een reeks, een datum of een gegeven van dit account',
    pwned: () => 'mag niet bekend zijn uit een datalek',
    repeatCharacters: ({ length, count }) =>
      `mag niet ${count === 1 ? '' : `op ${count} of meer plaatsen `}${length} keer achter elkaar hetzelfde teken bevatten`,
    source: () => 'moet verschillen van wachtwoorden die elders worden gebruikt',
    username: ({ match }) =>
      match === 'contains'
        ? 'mag de gebruikersnaam niet bevatten'
        : `mag niet ${EDGES[match]} de gebruikersnaam`,
    whitespace: ({ match }) =>
      match === 'contains'
        ? 'mag geen spaties, tabs of regeleinden bevatten'
        : `mag niet ${EDGES[match]} een spatie, tab of regeleinde`,
  },
  characterClass: (range, name) => contain(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${contain(range, ['teken uit deze lijst', 'tekens uit deze lijst'])}: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, ook niet achterstevoren`,
  meetBand: (range) =>
    `moet voldoen aan de regels voor wachtwoorden met ${amount(range, CHARACTER)}`,
  fitBand: (bands) =>
    `moet ${bands.map((range) => amount(range, CHARACTER)).join(' of ')} bevatten`,
  beText: 'moet tekst zijn',
  unchecked: 'Het wachtwoord kon niet worden gecontroleerd op datalekken. Probeer het opnieuw',
});
