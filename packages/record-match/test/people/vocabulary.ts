import type { Chance } from './chance.js';

export type Script = 'latin' | 'cyrillic' | 'han';

// Real names lead the Latin lists because many look alike: Maria, Mario, Marie, Mark, Mary.
const GIVEN = `James Mary John Maria David Anna Michael Sarah Robert Emma José Laura Daniel Sofia Mark
  Julia Thomas Zoë Paul Jane Mario Marie Peter Hannah Ahmed Fatima Luis Chloé Andrew Emily Joan Eric
  Erica Daniela Christopher Christina Alexander Alexandra Wei Priya Søren Olga Samuel Paula Jamie`;
const FAMILY = `Smith García Johnson Müller Brown Jones Nguyen Williams Miller Davis Martínez Wilson
  Lee Taylor Anderson Thomas Patel Kim O'Brien Hansen Hanson Clark Clarke Chen Khan Kowalski James
  Hernández Fernández McDonald Rossi Dubois Hall Hill Andersen Smith-Jones`;

const SYLLABLES = {
  latin: [
    'b br c ch d f g gr h j k l m n p r s sh st t v w z',
    'a e i o u a e an ar el er in on ol ey',
  ],
  cyrillic: ['б в г д ж з к л м н п р с т ф ш', 'а е и о у ё я ан ор ин ел ов'],
};

/** The names and places that one list draws on, commonest first. */
export function inventVocabulary(chance: Chance, script: Script) {
  return chance.remember(script, () => drawVocabulary(chance, script));
}

function drawVocabulary(chance: Chance, script: Script) {
  const [onsets, rhymes] = SYLLABLES[script === 'han' ? 'latin' : script].map((text) =>
    text.split(' '),
  );
  const word = () => {
    const syllable = () => chance.pick(onsets) + chance.pick(rhymes);
    const text = Array.from({ length: 2 + chance.below(2) }, syllable).join('');
    return text[0].toUpperCase() + text.slice(1);
  };
  const ideograph = () => String.fromCodePoint(0x4e00 + chance.below(900));
  const many = <T>(length: number, make: () => T) => Array.from({ length }, make);
  const real = (names: string) => (script === 'latin' ? names.split(/\s+/) : []);
  const surname = () => (chance.happens(0.03) && script === 'latin' ? 'van der ' : '') + word();
  const states = many(8, () => word().slice(0, 3).toUpperCase());
  return {
    given:
      script === 'han'
        ? many(9000, () => ideograph() + ideograph())
        : [...real(GIVEN), ...many(1500, word)],
    family: script === 'han' ? many(300, ideograph) : [...real(FAMILY), ...many(20_000, surname)],
    streets: many(2000, () => `${word()} ${chance.pick(['Street', 'Road', 'Avenue'])}`),
    towns: many(300, () => ({ city: word(), state: chance.pick(states), area: chance.digits(4) })),
    companies: many(200, () => `${word()} ${chance.pick(['Ltd', 'Group', 'and Sons'])}`),
  };
}
