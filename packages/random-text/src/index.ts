export type {
  GeneratorOptions,
  LengthRange,
  Requirement,
  TemplateOptions,
} from './generator-options.js';
export {
  alphanumeric,
  base58,
  crockford32,
  digits,
  graphic,
  hex,
  letters,
  lookAlikes,
  lowercase,
  printable,
  safeSymbols,
  symbols,
  uppercase,
  urlSafe,
} from './characters/alphabets.js';
export type { Characters } from './characters/list-characters.js';
export { range } from './characters/range.js';
export { createCodes, type CodeOptions, type Codes } from './codes/create-codes.js';
export { collisionChance } from './collision-chance.js';
export { createGenerator, type TextGenerator } from './create-generator.js';
export { distinct } from './distinct.js';
export { randomInt } from './random-int.js';
export { randomText } from './random-text.js';
export { shuffled } from './shuffled.js';
export type { RandomSource } from './sources/random-source.js';
export { secureRandom } from './sources/secure-random.js';
export { seededRandom } from './sources/seeded-random.js';
