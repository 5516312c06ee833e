import {
  collisionChance,
  createCodes,
  createGenerator,
  digits,
  distinct,
  lookAlikes,
  lowercase,
  safeSymbols,
  seededRandom,
  uppercase,
  type Codes,
  type GeneratorOptions,
  type TemplateOptions,
  type TextGenerator,
} from '@stringent/random-text';
import { formatCount, listed } from '../../format.js';
import { readNumber } from '../../ui/read-number.js';
import { buildInStages } from '../build-in-stages.js';
import { call, expression, importLine, literal, print } from '../source-code.js';

/** Each with its `source`, the way to write it in code. */
export const CLASSES = [
  { label: 'a–z', characters: lowercase, source: 'lowercase' },
  { label: 'A–Z', characters: uppercase, source: 'uppercase' },
  { label: '0–9', characters: digits, source: 'digits' },
  { label: safeSymbols, characters: safeSymbols, source: 'safeSymbols' },
  { label: 'Greek', characters: /[Α-ΡΣ-Ωα-ρσ-ω]/u },
  {
    label: 'Hiragana',
    characters: /[あいうえおかきくけこさしすせそたちつてとな-のはひふへほま-もやゆよら-ろわをん]/u,
  },
];

export const INITIAL = {
  classes: [1, 2] as readonly number[],
  extra: '',
  noLookAlikes: true,
  template: 'SALE-####-####',
  hasCheck: true,
  length: '16',
  minimum: '2',
  seed: 'spring',
};

export type RandomForm = typeof INITIAL;

export interface RandomResult {
  texts: string[] | undefined;
  figures: Record<string, string> | undefined;
  /** Given for codes with a check character. */
  read: Codes['read'] | undefined;
  errors: Partial<Record<keyof RandomForm, string>>;
  code: string[];
}

const TEXT_COUNT = 6;

/** The package goes far beyond this, but the page would be all text. */
const MAX_SHOWN_LENGTH = 1000;

const BATCH_SIZE = 10_000;

type Options = GeneratorOptions | TemplateOptions;
type Maker = Pick<Codes, 'generate'> & Partial<Codes>;

function createMaker(options: Options, hasCheck: boolean): Maker {
  const length = 'template' in options ? options.template?.length : options.length;
  if (Number.isNaN(length)) throw new RangeError('Give a number.');
  if (typeof length === 'number' && length > MAX_SHOWN_LENGTH) {
    throw new RangeError(`This page shows up to ${formatCount(MAX_SHOWN_LENGTH)} characters.`);
  }
  if (!hasCheck) return { generate: createGenerator(options) };
  return createCodes(options as TemplateOptions);
}

/** A short template may have fewer different texts than the page would show. */
function countToShow({ entropyBits }: TextGenerator): number {
  return Math.min(TEXT_COUNT, Math.round(2 ** entropyBits));
}

function figuresOf({ entropyBits }: TextGenerator): Record<string, string> {
  const chance = collisionChance(entropyBits, BATCH_SIZE);
  return {
    'Bits of entropy': entropyBits.toFixed(1),
    [`Chance of a repeat in ${formatCount(BATCH_SIZE)} draws`]: chance.toPrecision(2),
  };
}

/** A class draws code points, which would tear a sign that is made of several, such as a flag. */
function readOwnClass(text: string): { extra: string; warning: string | undefined } {
  const signs = Array.from(new Intl.Segmenter().segment(text.normalize()), (part) => part.segment);
  const torn = signs.filter((sign) => Array.from(sign).length > 1);
  const warning = `Left out: ${listed(torn)}. A sign that is made of several characters would be torn apart.`;
  return {
    extra: signs.filter((sign) => !torn.includes(sign)).join(''),
    warning: torn.length > 0 ? warning : undefined,
  };
}

/** The mistakes that are told in the form's words, and beside the field to change. */
function findMistakes(template: string, classCount: number): RandomResult['errors'] | undefined {
  if (classCount === 0) return { classes: 'Tick a class, or give one of your own.' };
  if (template === '' || template.includes('#')) return undefined;
  return { template: 'Put a # wherever a character is to be drawn, as in ####-####.' };
}

export function runRandomForm(form: RandomForm): RandomResult {
  const { noLookAlikes, template, seed } = form;
  const { extra, warning } = readOwnClass(form.extra);
  const named = form.classes.map((index) => CLASSES[index]);
  const classes = [...named, ...(extra ? [{ characters: extra, source: literal(extra) }] : [])];
  const shape = template === '' ? { length: readNumber(form.length) ?? NaN } : { template };
  const hasCheck = form.hasCheck && template !== '';
  const min = hasCheck ? 0 : (readNumber(form.minimum) ?? 0);

  const alphabet = classes.map(({ characters }) => characters);
  const requireEach = <Characters>(
    sets: Characters[],
  ): { characters: Characters; min: number }[] | undefined =>
    min === 0 ? undefined : sets.map((characters) => ({ characters, min }));
  const create = (options: Options): Maker => createMaker(options, hasCheck);
  const { value: maker, errors } = buildInStages(create, {
    [template === '' ? 'length' : 'template']: shape,
    classes: { characters: alphabet, exclude: noLookAlikes ? lookAlikes : undefined },
    minimum: hasCheck ? {} : { require: requireEach(alphabet) },
    seed: { random: seed ? seededRandom(seed) : undefined },
  });

  const sources = classes.map(({ characters, source }) => expression(source ?? String(characters)));
  const options = {
    ...shape,
    characters: sources,
    exclude: noLookAlikes ? expression('lookAlikes') : undefined,
    require: requireEach(sources),
    random: seed ? expression(call('seededRandom', seed)) : undefined,
  };
  const imports = [
    ...named.map(({ source }) => source),
    noLookAlikes && 'lookAlikes',
    seed !== '' && 'seededRandom',
  ];
  const mistakes = findMistakes(template, classes.length);
  const { generate, read } = (mistakes ? undefined : maker) ?? {};
  const count = generate ? countToShow(generate) : 0;
  const texts = generate && distinct(generate, count);
  const factory = hasCheck ? 'createCodes' : 'createGenerator';
  return {
    texts,
    read,
    figures: generate && figuresOf(generate),
    errors: { ...(mistakes ?? errors), ...(warning && { extra: warning }) },
    code: [
      importLine(['collisionChance', factory, 'distinct', ...imports], 'random-text'),
      '',
      seed === ''
        ? '// With no seed the randomness is secure, so each run prints other texts.'
        : '// Leave out `random` for real codes: anyone with the seed can make the same texts.',
      `const ${hasCheck ? '{ generate, read }' : 'generate'} = ${call(factory, options)};`,
      `for (const text of distinct(generate, ${count})) ${print('text')}`,
      print('generate.entropyBits.toFixed(1)'),
      print(`collisionChance(generate.entropyBits, ${BATCH_SIZE}).toPrecision(2)`),
    ],
  };
}
