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
  uppercase: ['letra maiúscula', 'letras maiúsculas', 'A–Z'],
  digit: ['dígito', 'dígitos', '0–9'],
  alphabetical: ['letra', 'letras', 'A–Z, a–z'],
  specialAscii: ['símbolo ASCII', 'símbolos ASCII', 'como ! # ou ?'],
  specialUnicode: ['símbolo tipográfico', 'símbolos tipográficos', 'como € † ou •'],
  specialLatin: ['símbolo Latin-1', 'símbolos Latin-1', 'como £ § ou ¿'],
  special: ['caractere especial', 'caracteres especiais', 'como ! # ou €'],
  anyLowercase: ['letra minúscula', 'letras minúsculas'],
  anyUppercase: ['letra maiúscula', 'letras maiúsculas'],
  anyLetter: ['letra', 'letras'],
  anyDigit: ['dígito', 'dígitos'],
  anySymbol: ['símbolo', 'símbolos'],
  caselessLetter: [
    'letra de uma escrita sem maiúsculas',
    'letras de uma escrita sem maiúsculas',
    'como 中 ou ש',
  ],
};
const CHARACTER: Noun = ['caractere', 'caracteres'];
const VERBS = { contains: 'conter', startsWith: 'começar com', endsWith: 'terminar com' };
const SEQUENCES = {
  alphabetical: 'do alfabeto',
  numerical: 'de uma sequência numérica crescente ou decrescente',
  usQwerty: 'de um teclado QWERTY',
  deQwertz: 'de um teclado QWERTZ',
  frAzerty: 'de um teclado AZERTY',
  cyrillic: 'do alfabeto cirílico',
  ownRows: 'de uma sequência conhecida',
};

function amount(range: RangeParams, noun: Noun): string {
  const count = counted(lastNumber(range), noun);
  return {
    atLeast: `pelo menos ${count}`,
    none: count,
    exactly: `exatamente ${count}`,
    atMost: `no máximo ${count}`,
    between: `entre ${range.min} e ${count}`,
  }[kindOf(range)];
}

function have(range: RangeParams, noun: Noun): string {
  const text = range.max === 0 ? `não pode conter ${noun[1]}` : `deve ter ${amount(range, noun)}`;
  return text + inBrackets(noun[2]);
}

function list(characters: string): string {
  return spellOut(characters, 'espaço');
}

/** Portuguese, as written in Brazil. The translation is model-written. */
export const pt: Language = /* @__PURE__ */ createLanguage({
  subject: 'A senha ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `só pode conter estes caracteres: ${list(characters)}`
        : `deve ${VERBS[match]} um destes caracteres: ${list(characters)}`,
    allowedRegex: ({ pattern }) => `deve corresponder ao padrão ${pattern}`,
    characterOccurrences: ({ max }) =>
      `não pode conter o mesmo caractere mais de ${max === 1 ? 'uma vez' : `${max} vezes`}`,
    characteristics: ({ min }, rule) =>
      `deve cumprir pelo menos ${min} destes requisitos: ${listLines(rule)}`,
    contextWords: () => 'não pode conter nomes ou palavras relacionados a esta conta',
    custom: ({ name }) => `deve passar na verificação “${name}”`,
    dictionary: ({ minBits }) =>
      `não pode ser uma senha ou palavra comum${minBits ? ', nem uma simples variação' : ''}`,
    dictionarySubstring: () => 'não pode conter uma senha ou palavra comum',
    history({ last }) {
      if (last === undefined) return 'deve ser diferente das senhas anteriores';
      if (last === 1) return 'deve ser diferente da última senha';
      return `deve ser diferente das últimas ${last} senhas`;
    },
    illegalCharacters: ({ characters, match }) =>
      `não pode ${VERBS[match]} nenhum destes caracteres: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `não pode corresponder ao padrão ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `não pode conter ${length} caracteres consecutivos ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => have(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(have(range, CHARACTER), lines)).join(
        ' ou ',
      ),
    maxBytes: ({ max }) => `deve ocupar no máximo ${counted(max, ['byte', 'bytes'])}`,
    minDistance: ({ min }) =>
      `deve diferir da senha atual em pelo menos ${counted(min, CHARACTER)}`,
    numberRange: ({ lower, upper, match }) =>
      `não pode ${VERBS[match]} um número de ${lower} a ${upper - 1}`,
    predictable: () =>
      'não pode ser apenas uma repetição, uma sequência, uma data ou um dado desta conta',
    pwned: () => 'não pode ter aparecido em um vazamento de dados',
    repeatCharacters: ({ length, count }) =>
      `não pode conter o mesmo caractere ${length} vezes seguidas` +
      (count === 1 ? '' : ` em ${count} ou mais lugares`),
    source: () => 'deve ser diferente das senhas usadas em outros serviços',
    username: ({ match }) => `não pode ${VERBS[match]} o nome de usuário`,
    whitespace: ({ match }) => `não pode ${VERBS[match]} espaços, tabulações ou quebras de linha`,
  },
  characterClass: (range, name) => have(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${have(range, CHARACTER)} desta lista: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, nem mesmo de trás para frente`,
  meetBand: (range) => `deve cumprir as regras para senhas que têm ${amount(range, CHARACTER)}`,
  fitBand: (bands) => `deve ter ${bands.map((range) => amount(range, CHARACTER)).join(' ou ')}`,
  beText: 'deve ser um texto',
  unchecked:
    'Não foi possível verificar se a senha apareceu em vazamentos de dados. Tente novamente',
});
