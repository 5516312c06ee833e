import { checkOptions } from '../arguments/checks.js';
import { kindOf, mustBe } from '../arguments/must-be.js';
import { setCapacity } from '../capacity.js';
import { crockford32 } from '../characters/alphabets.js';
import type { Characters } from '../characters/list-characters.js';
import { createGenerator, type TextGenerator } from '../create-generator.js';
import { drawAccepted } from '../draw/draw-accepted.js';
import type { TemplateOptions } from '../generator-options.js';
import { readOptions } from '../read-options.js';
import { fillTemplate, parseTemplate } from '../template.js';
import { checkValue } from './check-character.js';
import { createTypedReader } from './typed-characters.js';

/** What `createCodes` takes. `accept` sees the whole code, with its check character. */
export interface CodeOptions extends Pick<
  TemplateOptions,
  'exclude' | 'accept' | 'random' | 'pool'
> {
  /** Each `#` is drawn but the last, which is the check. `\#` and `\\` stand for `#` and `\`. */
  template: string;
  /** The alphabet, `crockford32` by default. Codes read only under the one that issued them. */
  characters?: Characters | undefined;
}

/** Issues codes, and reads them back. Both functions work detached, and as callbacks. */
export interface Codes {
  /** Gives a new code. The check character adds nothing to its `entropyBits`. */
  readonly generate: TextGenerator;
  /**
   * Gives the code as it was issued, or `undefined` if the text has a slip. It ignores spaces and
   * punctuation that the alphabet lacks, and case unless the alphabet has both. It takes `O` for `0`
   * and `I` or `L` for `1`, or the other way round, where the alphabet has only one of them. The
   * template's fixed words may be left out.
   *
   * @throws {TypeError} If `text` is not a string.
   */
  readonly read: (text: string) => string | undefined;
}

const OPTIONS = ['template', 'characters', 'exclude', 'accept', 'random', 'pool'];

/**
 * Makes codes for people to type back. The last character is a check that catches every wrong
 * character and every swap of two neighbours. Anyone can compute it, so it does not show that a code
 * was issued: look up what `read` returns.
 *
 * @throws {TypeError} If an option is unknown or has the wrong type.
 * @throws {RangeError} If the template has fewer than two `#`, or the alphabet under 3 characters.
 * @throws {SyntaxError} If a backslash in `template` escapes neither `#` nor a backslash.
 * @example
 * const vouchers = createCodes({ template: 'SALE-####-####' });
 * vouchers.generate(); // e.g. 'SALE-7KQ2-M90S'
 * vouchers.read(' sale 7kq2 m9os'); // 'SALE-7KQ2-M90S'
 */
export function createCodes(options: CodeOptions): Codes {
  checkOptions('options', options, OPTIONS);
  const template = parseTemplate(options.template);
  if (template.length < 2) {
    const expected = 'a text with two or more #, since each is drawn but the last, the check';
    throw mustBe('template', expected, options.template, 'string');
  }
  const { characters = crockford32 } = options;
  const { alphabet, accept, random, pool } = readOptions({ ...options, characters });
  if (alphabet.length < 3) {
    throw mustBe('the size of the alphabet', 'at least 3', alphabet.length, 'number');
  }
  const members = alphabet.map((codePoint) => String.fromCodePoint(codePoint));
  const values = new Map(members.map((member, value) => [member, value]));
  const checkOf = (body: readonly string[]): string =>
    members[
      checkValue(
        body.map((member) => values.get(member) as number),
        members.length,
      )
    ];

  const length = template.length - 1;
  const drawBody = createGenerator({ length, characters: members.join(''), random, pool });
  const draw = (): string => {
    const body = drawBody();
    return fillTemplate(template, body + checkOf([...body]));
  };
  const generate = accept ? () => drawAccepted(draw, accept) : draw;
  const { entropyBits } = drawBody;
  setCapacity(generate, entropyBits);

  const readTyped = createTypedReader(template, members);
  const read = (text: unknown): string | undefined => {
    if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${kindOf(text)}`);
    const typed = readTyped(text);
    const isRight = typed !== undefined && typed[length] === checkOf(typed.slice(0, length));
    return isRight ? fillTemplate(template, typed.join('')) : undefined;
  };
  return Object.freeze({ generate: Object.freeze(Object.assign(generate, { entropyBits })), read });
}
