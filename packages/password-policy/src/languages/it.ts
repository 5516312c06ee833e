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
  lowercase: ['lettera minuscola', 'lettere minuscole', 'a–z'],
  uppercase: ['lettera maiuscola', 'lettere maiuscole', 'A–Z'],
  digit: ['cifra', 'cifre', '0–9'],
  alphabetical: ['lettera', 'lettere', 'A–Z, a–z'],
  specialAscii: ['simbolo ASCII', 'simboli ASCII', 'come ! # o ?'],
  specialUnicode: ['simbolo tipografico', 'simboli tipografici', 'come € † o •'],
  specialLatin: ['simbolo Latin-1', 'simboli Latin-1', 'come £ § o ¿'],
  special: ['carattere speciale', 'caratteri speciali', 'come ! # o €'],
  anyLowercase: ['lettera minuscola', 'lettere minuscole'],
  anyUppercase: ['lettera maiuscola', 'lettere maiuscole'],
  anyLetter: ['lettera', 'lettere'],
  anyDigit: ['cifra', 'cifre'],
  anySymbol: ['simbolo', 'simboli'],
  caselessLetter: [
    'lettera di una scrittura senza maiuscole',
    'lettere di una scrittura senza maiuscole',
    'come 中 o ש',
  ],
};
const CHARACTER: Noun = ['carattere', 'caratteri'];
const VERBS = { contains: 'contenere', startsWith: 'iniziare con', endsWith: 'terminare con' };
const SEQUENCES = {
  alphabetical: 'dell’alfabeto',
  numerical: 'di una serie numerica crescente o decrescente',
  usQwerty: 'di una tastiera QWERTY',
  deQwertz: 'di una tastiera QWERTZ',
  frAzerty: 'di una tastiera AZERTY',
  cyrillic: 'dell’alfabeto cirillico',
  ownRows: 'di una sequenza nota',
};

function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `almeno ${count}`,
    none: count,
    exactly: `esattamente ${count}`,
    atMost: `al massimo ${count}`,
    between: `da ${range.min} a ${count}`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: Noun): string {
  const text =
    range.max === 0 ? `non deve contenere ${noun[1]}` : `deve contenere ${amount(range, noun)}`;
  return text + inBrackets(noun[2]);
}

function list(characters: string): string {
  return spellOut(characters, 'spazio');
}

/** Italian. The translation is model-written. */
export const it: Language = /* @__PURE__ */ createLanguage({
  subject: 'La password ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `può contenere solo questi caratteri: ${list(characters)}`
        : `deve ${VERBS[match]} uno di questi caratteri: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `deve corrispondere allo schema ${pattern}`,
    characterOccurrences: ({ max }) =>
      `non deve contenere lo stesso carattere più di ${max === 1 ? 'una volta' : `${max} volte`}`,
    characteristics: ({ min }, rule) =>
      `deve soddisfare almeno ${min} di questi requisiti: ${listLines(rule)}`,
    contextWords: () => 'non deve contenere nomi o parole legati a questo account',
    custom: ({ name }) => `deve superare il controllo «${name}»`,
    dictionary: ({ minBits }) =>
      `non deve essere una password o una parola comune${minBits ? ', né una sua semplice variante' : ''}`,
    dictionarySubstring: () => 'non deve contenere una password o una parola comune',
    history({ last }) {
      if (last === undefined) return 'deve essere diversa da quelle precedenti';
      if (last === 1) return 'deve essere diversa dall’ultima utilizzata';
      return `deve essere diversa dalle ultime ${last} utilizzate`;
    },
    illegalCharacters: ({ characters, match }) =>
      `non deve ${VERBS[match]} nessuno di questi caratteri: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `non deve corrispondere allo schema ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `non deve contenere ${length} caratteri consecutivi ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => contain(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(contain(range, CHARACTER), lines)).join(
        ' oppure ',
      ),
    maxBytes: ({ max }) => `deve occupare al massimo ${max} byte`,
    minDistance: ({ min }) =>
      `deve differire da quella attuale per almeno ${counted(min, CHARACTER)}`,
    numberRange: ({ lower, upper, match }) =>
      `non deve ${VERBS[match]} un numero da ${lower} a ${upper - 1}`,
    predictable: () =>
      'non deve essere solo una ripetizione, una sequenza, una data o un’informazione di questo account',
    pwned: () => 'non deve essere comparsa in una violazione di dati',
    repeatCharacters: ({ length, count }) =>
      `non deve contenere lo stesso carattere ${length} volte di seguito` +
      (count === 1 ? '' : ` in ${count} o più punti`),
    source: () => 'deve essere diversa da quelle utilizzate altrove',
    username: ({ match }) => `non deve ${VERBS[match]} il nome utente`,
    whitespace: ({ match }) => `non deve ${VERBS[match]} spazi, tabulazioni o interruzioni di riga`,
  },
  characterClass: (range, name) => contain(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${contain(range, CHARACTER)} di questo elenco: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, nemmeno al contrario`,
  meetBand: (range) =>
    `deve rispettare le regole per le password che hanno ${amount(range, CHARACTER)}`,
  fitBand: (bands) =>
    `deve contenere ${bands.map((range) => amount(range, CHARACTER)).join(' oppure ')}`,
  beText: 'deve essere un testo',
  unchecked:
    'Non è stato possibile verificare se la password è comparsa in violazioni di dati. Riprova',
});
