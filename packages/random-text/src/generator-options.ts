import type { Characters } from './characters/list-characters.js';
import type { RandomSource } from './sources/random-source.js';

/**
 * The lengths from `min` to `max`, both included, each as likely as another.
 *
 * @example
 * createGenerator({ length: { min: 8, max: 12 } });
 */
export interface LengthRange {
  min: number;
  max: number;
}

/**
 * How many characters of a class each string holds. A character counts for every class it is in.
 *
 * @example
 * createGenerator({ length: 12, require: [{ characters: digits, min: 2, max: 4 }] });
 */
export interface Requirement {
  /** The class. Members that are not in the alphabet are never drawn. */
  characters: Characters;
  /** The fewest, 1 by default. */
  min?: number | undefined;
  /** The most, with no limit by default. */
  max?: number | undefined;
}

/**
 * What `createGenerator` takes.
 *
 * @example
 * const options: GeneratorOptions = { length: 8, characters: uppercase, exclude: lookAlikes };
 */
export interface GeneratorOptions {
  /** In code points: at most 2^24, or 1,024 with `require`. */
  length: number | LengthRange;
  /** The alphabet. By default it is `alphanumeric` and the classes of `require`. */
  characters?: Characters | undefined;
  /** What to take out of the alphabet. */
  exclude?: Characters | undefined;
  /** Keeps the characters that it accepts. It runs once for each, at creation. */
  filter?: ((character: string) => boolean) | undefined;
  /** Limits on up to 16 classes, which may overlap. */
  require?: readonly Requirement[] | undefined;
  /** Where the bytes come from, `secureRandom` by default. */
  random?: RandomSource | undefined;
  /**
   * Whether to fetch secure bytes ahead of need: by default, only if `random` is not given. A
   * snapshot of the process copies them, so `false` keeps nothing between calls. Any other source
   * is never pooled.
   */
  pool?: boolean | undefined;
}

/** What `createGenerator` takes for text of a given length. */
export interface LengthOptions extends GeneratorOptions {
  /**
   * The whole text is drawn again until this returns `true`, so the result stays uniform and
   * `entropyBits` is an upper bound. After 10,000 refusals in a row the draw throws.
   */
  accept?: ((text: string) => boolean) | undefined;
  template?: undefined;
}

/**
 * What `createGenerator` takes for text of a fixed shape.
 *
 * @example
 * const options: TemplateOptions = { template: 'SALE-####-####', characters: crockford32 };
 */
export interface TemplateOptions extends Omit<LengthOptions, 'length' | 'template'> {
  /**
   * Each `#` is drawn, and there must be one. `require` counts only those. `\#` and `\\` stand for
   * `#` and `\`.
   */
  template: string;
  length?: undefined;
}
