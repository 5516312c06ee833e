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
  lowercase: ['letra minúscula', 'letras minúsculas', 'a–z'],
  uppercase: ['letra mayúscula', 'letras mayúsculas', 'A–Z'],
  digit: ['dígito', 'dígitos', '0–9'],
  alphabetical: ['letra', 'letras', 'A–Z, a–z'],
  specialAscii: ['símbolo ASCII', 'símbolos ASCII', 'como ! # o ?'],
  specialUnicode: ['símbolo tipográfico', 'símbolos tipográficos', 'como € † o •'],
  specialLatin: ['símbolo Latin-1', 'símbolos Latin-1', 'como £ § o ¿'],
  special: ['carácter especial', 'caracteres especiales', 'como ! # o €'],
  anyLowercase: ['letra minúscula', 'letras minúsculas'],
  anyUppercase: ['letra mayúscula', 'letras mayúsculas'],
  anyLetter: ['letra', 'letras'],
  anyDigit: ['dígito', 'dígitos'],
  anySymbol: ['símbolo', 'símbolos'],
  caselessLetter: [
    'letra de una escritura sin mayúsculas',
    'letras de una escritura sin mayúsculas',
    'como 中 o ש',
  ],
};
const CHARACTER: Noun = ['carácter', 'caracteres'];
const VERBS = { contains: 'contener', startsWith: 'empezar por', endsWith: 'terminar en' };
const SEQUENCES = {
  alphabetical: 'del alfabeto',
  numerical: 'de una serie numérica ascendente o descendente',
  usQwerty: 'de un teclado QWERTY',
  deQwertz: 'de un teclado QWERTZ',
  frAzerty: 'de un teclado AZERTY',
  cyrillic: 'del alfabeto cirílico',
  ownRows: 'de una secuencia conocida',
};

function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `al menos ${count}`,
    none: count,
    exactly: `exactamente ${count}`,
    atMost: `como máximo ${count}`,
    between: `entre ${range.min} y ${count}`,
  }[kindOf(range)];
}

function have(range: RangeParams, noun: Noun): string {
  const text =
    range.max === 0 ? `no debe contener ${noun[1]}` : `debe tener ${amount(range, noun)}`;
  return text + inBrackets(noun[2]);
}

function list(characters: string): string {
  return spellOut(characters, 'espacio');
}

/** Spanish. The translation is model-written. */
export const es: Language = /* @__PURE__ */ createLanguage({
  subject: 'La contraseña ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `solo puede contener estos caracteres: ${list(characters)}`
        : `debe ${VERBS[match]} uno de estos caracteres: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `debe coincidir con el patrón ${pattern}`,
    characterOccurrences: ({ max }) =>
      `no debe contener el mismo carácter más de ${max === 1 ? 'una vez' : `${max} veces`}`,
    characteristics: ({ min }, rule) =>
      `debe cumplir al menos ${min} de estos requisitos: ${listLines(rule)}`,
    contextWords: () => 'no debe contener nombres ni palabras relacionados con esta cuenta',
    custom: ({ name }) => `debe superar la comprobación «${name}»`,
    dictionary: ({ minBits }) =>
      `no debe ser una contraseña o palabra de uso común${minBits ? ', ni una simple variación' : ''}`,
    dictionarySubstring: () => 'no debe contener una contraseña o palabra de uso común',
    history({ last }) {
      if (last === undefined) return 'debe ser distinta de las contraseñas anteriores';
      if (last === 1) return 'debe ser distinta de la última contraseña';
      return `debe ser distinta de las últimas ${last} contraseñas`;
    },
    illegalCharacters: ({ characters, match }) =>
      `no debe ${VERBS[match]} ninguno de estos caracteres: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `no debe coincidir con el patrón ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `no debe contener ${length} caracteres consecutivos ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => have(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(have(range, CHARACTER), lines)).join(
        ' o bien ',
      ),
    maxBytes: ({ max }) => `debe ocupar como máximo ${counted(max, ['byte', 'bytes'])}`,
    minDistance: ({ min }) =>
      `debe diferenciarse de la contraseña actual en al menos ${counted(min, CHARACTER)}`,
    numberRange: ({ lower, upper, match }) =>
      `no debe ${VERBS[match]} un número entre ${lower} y ${upper - 1}`,
    predictable: () =>
      'no debe ser solo una repetición, una secuencia, una fecha o un dato de esta cuenta',
    pwned: () => 'no debe haber aparecido en una filtración de datos',
    repeatCharacters: ({ length, count }) =>
      `no debe contener el mismo carácter ${length} veces seguidas` +
      (count === 1 ? '' : ` en ${count} o más lugares`),
    source: () => 'debe ser distinta de las contraseñas usadas en otros servicios',
    username: ({ match }) => `no debe ${VERBS[match]} el nombre de usuario`,
    whitespace: ({ match }) => `no debe ${VERBS[match]} espacios, tabulaciones ni saltos de línea`,
  },
  characterClass: (range, name) => have(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${have(range, CHARACTER)} de esta lista: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, ni siquiera al revés`,
  meetBand: (range) =>
    `debe cumplir las reglas para contraseñas que tienen ${amount(range, CHARACTER)}`,
  fitBand: (bands) => `debe tener ${bands.map((range) => amount(range, CHARACTER)).join(' o ')}`,
  beText: 'debe ser un texto',
  unchecked:
    'No se ha podido comprobar si la contraseña aparece en filtraciones de datos. Vuelva a intentarlo',
});
