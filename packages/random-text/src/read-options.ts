import { checkOptionalType, checkOptions, checkWholeNumber } from './arguments/checks.js';
import { mustBe } from './arguments/must-be.js';
import { toAlphabet, type Alphabet } from './characters/alphabet.js';
import { alphanumeric } from './characters/alphabets.js';
import { listCharacters } from './characters/list-characters.js';
import type {
  GeneratorOptions,
  LengthOptions,
  Requirement,
  TemplateOptions,
} from './generator-options.js';
import { MAX_CLASSES, MAX_LENGTH, MAX_LENGTH_WITH_CLASSES } from './limits.js';
import type { CharacterClass } from './require/atoms.js';
import type { Demand } from './require/create-sampler.js';
import type { RandomSource } from './sources/random-source.js';
import { secureRandom } from './sources/secure-random.js';
import { parseTemplate, type Template } from './template.js';

type Options = LengthOptions | TemplateOptions;

/** The options of a generator, checked and copied. */
export interface Settings extends Demand {
  readonly template: Template | undefined;
  readonly accept: LengthOptions['accept'];
  readonly random: RandomSource;
  readonly pool: boolean;
}

const OPTIONS = [
  'length',
  'characters',
  'exclude',
  'filter',
  'require',
  'random',
  'pool',
  'template',
  'accept',
];

function readClass(requirement: Requirement, index: number): CharacterClass {
  const name = `require[${index}]`;
  checkOptions(name, requirement, ['characters', 'min', 'max']);
  const { characters, min = 1, max = Infinity } = requirement;
  checkWholeNumber(`${name}.min`, min, 0, MAX_LENGTH_WITH_CLASSES);
  if (max !== Infinity) checkWholeNumber(`${name}.max`, max, min, Number.MAX_SAFE_INTEGER);
  return { members: listCharacters(`${name}.characters`, characters), min, max };
}

function readClasses(requirements: unknown = []): CharacterClass[] {
  if (!Array.isArray(requirements)) throw mustBe('require', 'an array', requirements);
  checkWholeNumber('require.length', requirements.length, 0, MAX_CLASSES);
  return Array.from(requirements, readClass);
}

function readLengths(
  length: GeneratorOptions['length'] | undefined,
  limit: number,
): [number, number] {
  if (typeof length !== 'object' || !length) {
    checkWholeNumber('length', length, 0, limit);
    return [length, length];
  }
  checkOptions('length', length, ['min', 'max']);
  const { min, max } = length;
  checkWholeNumber('length.min', min, 0, limit);
  checkWholeNumber('length.max', max, min, limit);
  return [min, max];
}

function readAlphabet(options: Options, classes: readonly CharacterClass[]): Alphabet {
  const {
    characters = alphanumeric + classes.map(({ members }) => members).join(''),
    exclude = '',
    filter,
  } = options;
  checkOptionalType('filter', filter, 'function');
  const listed = [...new Set(listCharacters('characters', characters))];
  const excluded = new Set(listCharacters('exclude', exclude));
  const kept = listed.filter((character) => !excluded.has(character));
  const allowed = filter ? kept.filter((character) => filter(character)) : kept;
  let culprit = 'filter';
  if (kept.length === 0) culprit = listed.length === 0 ? 'characters' : 'exclude';
  return toAlphabet(allowed, culprit);
}

function readTemplate({ template, length }: Options, limit: number): Template | undefined {
  if (template === undefined) return undefined;
  if (length !== undefined) throw new TypeError('options must have length or template, got both');
  const parsed = parseTemplate(template);
  if (parsed.length === 0) {
    throw mustBe('template', 'a text with a # for each character to draw', template, 'string');
  }
  checkWholeNumber('the number of # in template', parsed.length, 1, limit);
  return parsed;
}

export function readOptions(options: Options): Settings {
  checkOptions('options', options, OPTIONS);
  // Whoever names the source expects it to be asked at each call, as `randomText` does.
  const { accept, random = secureRandom, pool = options.random === undefined } = options;
  checkOptionalType('accept', accept, 'function');
  checkOptionalType('random', random, 'function');
  checkOptionalType('pool', pool, 'boolean');
  const classes = readClasses(options.require);
  const limit = classes.length > 0 ? MAX_LENGTH_WITH_CLASSES : MAX_LENGTH;
  const template = readTemplate(options, limit);
  const [shortest, longest] = readLengths(template?.length ?? options.length, limit);
  const alphabet = readAlphabet(options, classes);
  return { alphabet, classes, shortest, longest, template, accept, random, pool };
}
