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
  lowercase: ['Kleinbuchstaben', 'Kleinbuchstaben', 'a–z'],
  uppercase: ['Großbuchstaben', 'Großbuchstaben', 'A–Z'],
  digit: ['Ziffer', 'Ziffern', '0–9'],
  alphabetical: ['Buchstaben', 'Buchstaben', 'A–Z, a–z'],
  specialAscii: ['ASCII-Sonderzeichen', 'ASCII-Sonderzeichen', 'z. B. ! # oder ?'],
  specialUnicode: [
    'typografisches Sonderzeichen',
    'typografische Sonderzeichen',
    'z. B. € † oder •',
  ],
  specialLatin: ['Latin-1-Sonderzeichen', 'Latin-1-Sonderzeichen', 'z. B. £ § oder ¿'],
  special: ['Sonderzeichen', 'Sonderzeichen', 'z. B. ! # oder €'],
  anyLowercase: ['Kleinbuchstaben', 'Kleinbuchstaben'],
  anyUppercase: ['Großbuchstaben', 'Großbuchstaben'],
  anyLetter: ['Buchstaben', 'Buchstaben'],
  anyDigit: ['Ziffer', 'Ziffern'],
  anySymbol: ['Symbol', 'Symbole'],
  caselessLetter: [
    'Schriftzeichen ohne Groß- und Kleinschreibung',
    'Schriftzeichen ohne Groß- und Kleinschreibung',
    'z. B. 中 oder ש',
  ],
};
const CHARACTER: Noun = ['Zeichen', 'Zeichen'];
const EDGES = { startsWith: 'beginnen', endsWith: 'enden' };
const SEQUENCES = {
  alphabetical: 'des Alphabets',
  numerical: 'einer auf- oder absteigenden Ziffernfolge',
  usQwerty: 'einer QWERTY-Tastaturreihe',
  deQwertz: 'einer QWERTZ-Tastaturreihe',
  frAzerty: 'einer AZERTY-Tastaturreihe',
  cyrillic: 'des kyrillischen Alphabets',
  ownRows: 'einer bekannten Zeichenfolge',
};

/** The nouns are in the accusative. */
function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `mindestens ${count}`,
    none: `keine ${noun[1]}`,
    exactly: `genau ${count}`,
    atMost: `höchstens ${count}`,
    between: `${range.min} bis ${count}`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: Noun): string {
  const verb = range.min === 0 && range.max !== undefined ? 'darf' : 'muss';
  return `${verb} ${amount(range, noun)}${inBrackets(noun[2])} enthalten`;
}

function list(characters: string): string {
  return spellOut(characters, 'Leerzeichen');
}

/** German. The translation is model-written. */
export const de: Language = /* @__PURE__ */ createLanguage({
  subject: 'Das Passwort ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `darf nur diese Zeichen enthalten: ${list(characters)}`
        : `muss mit einem dieser Zeichen ${EDGES[match]}: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `muss dem Muster ${pattern} entsprechen`,
    characterOccurrences: ({ max }) =>
      `darf kein Zeichen mehr als ${max === 1 ? 'einmal' : `${max}-mal`} enthalten`,
    characteristics: ({ min }, rule) =>
      `muss mindestens ${min} dieser Bedingungen erfüllen: ${listLines(rule)}`,
    contextWords: () => 'darf keine Namen oder Wörter mit Bezug zu diesem Konto enthalten',
    custom: ({ name }) => `muss die Prüfung „${name}“ bestehen`,
    dictionary: ({ minBits }) =>
      `darf kein gängiges Passwort oder Wort sein${minBits ? ', auch keine einfache Abwandlung davon' : ''}`,
    dictionarySubstring: () => 'darf kein gängiges Passwort oder Wort enthalten',
    history({ last }) {
      if (last === undefined) return 'muss sich von früheren Passwörtern unterscheiden';
      if (last === 1) return 'muss sich vom letzten Passwort unterscheiden';
      return `muss sich von den letzten ${last} Passwörtern unterscheiden`;
    },
    illegalCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `darf keines dieser Zeichen enthalten: ${list(characters)}`
        : `darf mit keinem dieser Zeichen ${EDGES[match]}: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `darf nicht dem Muster ${pattern} entsprechen`,
    illegalSequence: ({ sequence, length }) =>
      `darf keine ${length} aufeinanderfolgenden Zeichen ${SEQUENCES[sequence ?? 'ownRows']} enthalten`,
    length: (range) => contain(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(contain(range, CHARACTER), lines)).join(
        ' oder ',
      ),
    maxBytes: ({ max }) => `darf höchstens ${max} Byte lang sein`,
    minDistance: ({ min }) =>
      `muss sich in mindestens ${min} Zeichen vom aktuellen Passwort unterscheiden`,
    numberRange: ({ lower, upper, match }) =>
      match === 'contains'
        ? `darf keine Zahl von ${lower} bis ${upper - 1} enthalten`
        : `darf nicht mit einer Zahl von ${lower} bis ${upper - 1} ${EDGES[match]}`,
    predictable: () =>
      'darf nicht nur aus einer Wiederholung, einer einfachen Zeichenfolge, einem Datum oder einer Angabe zu diesem Konto bestehen',
    pwned: () => 'darf nicht aus einem Datenleck bekannt sein',
    repeatCharacters: ({ length, count }) =>
      `darf nicht ${count === 1 ? '' : `an ${count} oder mehr Stellen `}${length}-mal hintereinander dasselbe Zeichen enthalten`,
    source: () => 'muss sich von anderswo verwendeten Passwörtern unterscheiden',
    username: ({ match }) =>
      match === 'contains'
        ? 'darf den Benutzernamen nicht enthalten'
        : `darf nicht mit dem Benutzernamen ${EDGES[match]}`,
    whitespace: ({ match }) =>
      match === 'contains'
        ? 'darf keine Leerzeichen, Tabulatoren oder Zeilenumbrüche enthalten'
        : `darf nicht mit einem Leerzeichen, Tabulator oder Zeilenumbruch ${EDGES[match]}`,
  },
  characterClass: (range, name) => contain(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${contain(range, ['Zeichen aus dieser Liste', 'Zeichen aus dieser Liste'])}: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, auch nicht rückwärts geschrieben`,
  meetBand: (range) =>
    `muss die Regeln für Passwörter erfüllen, die ${amount(range, CHARACTER)} haben`,
  fitBand: (bands) =>
    `muss ${bands.map((range) => amount(range, CHARACTER)).join(' oder ')} enthalten`,
  beText: 'muss ein Text sein',
  unchecked:
    'Das Passwort konnte nicht auf Datenlecks geprüft werden. Bitte versuchen Sie es erneut',
});
