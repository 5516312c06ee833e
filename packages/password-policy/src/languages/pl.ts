import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import {
  inBrackets,
  kindOf,
  lastNumber,
  listLines,
  mapBands,
  spellOut,
  withLines,
} from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

/** In the accusative. `many` is the genitive plural, which also follows "do" and a negation. */
type Noun = readonly [one: string, few: string, many: string, hint?: string];

const CLASSES: Record<CharacterClass, Noun> = {
  lowercase: ['małą literę', 'małe litery', 'małych liter', 'a–z'],
  uppercase: ['wielką literę', 'wielkie litery', 'wielkich liter', 'A–Z'],
  digit: ['cyfrę', 'cyfry', 'cyfr', '0–9'],
  alphabetical: ['literę', 'litery', 'liter', 'A–Z, a–z'],
  specialAscii: ['symbol ASCII', 'symbole ASCII', 'symboli ASCII', 'np. ! # lub ?'],
  specialUnicode: [
    'symbol typograficzny',
    'symbole typograficzne',
    'symboli typograficznych',
    'np. € † lub •',
  ],
  specialLatin: ['symbol Latin-1', 'symbole Latin-1', 'symboli Latin-1', 'np. £ § lub ¿'],
  special: ['znak specjalny', 'znaki specjalne', 'znaków specjalnych', 'np. ! # lub €'],
  anyLowercase: ['małą literę', 'małe litery', 'małych liter'],
  anyUppercase: ['wielką literę', 'wielkie litery', 'wielkich liter'],
  anyLetter: ['literę', 'litery', 'liter'],
  anyDigit: ['cyfrę', 'cyfry', 'cyfr'],
  anySymbol: ['symbol', 'symbole', 'symboli'],
  caselessLetter: [
    'znak pisma bez wielkich liter',
    'znaki pisma bez wielkich liter',
    'znaków pisma bez wielkich liter',
    'np. 中 lub ש',
  ],
};
const CHARACTER: Noun = ['znak', 'znaki', 'znaków'];
/** All three take the genitive here. */
const VERBS = { contains: 'zawierać', startsWith: 'zaczynać się od', endsWith: 'mieć na końcu' };
const SEQUENCES = {
  alphabetical: 'alfabetu',
  numerical: 'rosnącego lub malejącego ciągu cyfr',
  usQwerty: 'z klawiatury QWERTY',
  deQwertz: 'z klawiatury QWERTZ',
  frAzerty: 'z klawiatury AZERTY',
  cyrillic: 'cyrylicy',
  ownRows: 'znanej sekwencji',
};

/** "Few" is for the numbers that end in 2, 3 or 4, but not in 12, 13 or 14. */
function counted(count: number, [one, few, many]: Noun): string {
  if (count === 1) return `1 ${one}`;
  const isFew = [2, 3, 4].includes(count % 10) && ![12, 13, 14].includes(count % 100);
  return `${count} ${isFew ? few : many}`;
}

function amount(range: RangeParams, noun: Noun): string {
  const last = lastNumber(range);
  const count = counted(last, noun);
  return {
    atLeast: `co najmniej ${count}`,
    none: count,
    exactly: `dokładnie ${count}`,
    atMost: `najwyżej ${count}`,
    between: `od ${range.min} do ${last} ${noun[2]}`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: Noun): string {
  const verb = kindOf(range) === 'atMost' ? 'może' : 'musi';
  const text =
    range.max === 0 ? `nie może zawierać ${noun[2]}` : `${verb} zawierać ${amount(range, noun)}`;
  return text + inBrackets(noun[3]);
}

function list(characters: string): string {
  return spellOut(characters, 'spacja');
}

/** Polish. The translation is model-written. */
export const pl: Language = /* @__PURE__ */ createLanguage({
  subject: 'Hasło ',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      ({
        contains: 'może zawierać tylko te znaki: ',
        startsWith: 'musi zaczynać się od jednego z tych znaków: ',
        endsWith: 'musi kończyć się jednym z tych znaków: ',
      })[match] + list(characters),
    allowedRegex: ({ pattern }) => `musi pasować do wzorca ${pattern}`,
    characterOccurrences: ({ max }) =>
      `nie może zawierać żadnego znaku więcej niż ${max === 1 ? 'raz' : `${max} razy`}`,
    characteristics: ({ min }, rule) =>
      `musi spełniać co najmniej ${min} z tych warunków: ${listLines(rule)}`,
    contextWords: () => 'nie może zawierać imion, nazw ani słów związanych z tym kontem',
    custom: ({ name }) => `musi przejść weryfikację „${name}”`,
    dictionary: ({ minBits }) =>
      `nie może być popularnym hasłem ani słowem${minBits ? ', ani ich prostą odmianą' : ''}`,
    dictionarySubstring: () => 'nie może zawierać popularnego hasła ani słowa',
    history({ last }) {
      if (last === undefined) return 'musi różnić się od poprzednich haseł';
      if (last === 1) return 'musi różnić się od ostatniego hasła';
      return `musi różnić się od ${last} ostatnich haseł`;
    },
    illegalCharacters: ({ characters, match }) =>
      `nie może ${VERBS[match]} żadnego z tych znaków: ${list(characters)}`,
    illegalRegex: ({ pattern }) => `nie może pasować do wzorca ${pattern}`,
    illegalSequence: ({ sequence, length }) =>
      `nie może zawierać ${length} kolejnych znaków ${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => contain(range, CHARACTER),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) => withLines(contain(range, CHARACTER), lines)).join(
        ' albo ',
      ),
    maxBytes: ({ max }) => `może zajmować najwyżej ${counted(max, ['bajt', 'bajty', 'bajtów'])}`,
    minDistance: ({ min }) =>
      `musi różnić się od obecnego hasła o co najmniej ${counted(min, CHARACTER)}`,
    numberRange: ({ lower, upper, match }) =>
      `nie może ${VERBS[match]} liczby z zakresu od ${lower} do ${upper - 1}`,
    predictable: () =>
      'nie może być jedynie powtórzeniem, prostą sekwencją, datą ani informacją o tym koncie',
    pwned: () => 'nie może być znane z wycieku danych',
    repeatCharacters: ({ length, count }) =>
      `nie może zawierać tego samego znaku ${length} razy z rzędu` +
      (count === 1 ? '' : ` w ${count} lub więcej miejscach`),
    source: () => 'musi różnić się od haseł używanych gdzie indziej',
    username: ({ match }) => `nie może ${VERBS[match]} nazwy użytkownika`,
    whitespace: ({ match }) =>
      `nie może ${VERBS[match]} spacji, tabulatora ani znaku nowego wiersza`,
  },
  characterClass: (range, name) => contain(range, CLASSES[name]),
  characterList: (range, characters) =>
    `${contain(range, CHARACTER)} z tej listy: ${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}, nawet w zapisie od tyłu`,
  meetBand: (range) => `musi spełniać zasady dla haseł, które mają ${amount(range, CHARACTER)}`,
  fitBand: (bands) =>
    `musi zawierać ${bands.map((range) => amount(range, CHARACTER)).join(' albo ')}`,
  beText: 'musi być tekstem',
  unchecked: 'Nie udało się sprawdzić, czy hasło pojawiło się w wycieku danych. Spróbuj ponownie',
});
