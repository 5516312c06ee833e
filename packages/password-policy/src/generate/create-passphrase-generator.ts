import { randomInt, secureRandom, type RandomSource } from '@stringent/random-text';
import { readOptions } from '../arguments/objects.js';
import {
  callable,
  optional,
  readFlag,
  readString,
  readWords,
  wholeNumber,
} from '../arguments/readers.js';
import { createPolicy, readPolicy, type Policy } from '../policy/create-policy.js';
import { discreetly } from '../text/forget-last-match.js';
import { normalize, withoutLineEnds } from '../text/normalize.js';
import type { PasswordContext } from '../types.js';
import { drawUntilValid } from './draw-until-valid.js';
import { createIsFirstReading } from './is-first-reading.js';

/** The options of `createPassphraseGenerator`. */
export interface PassphraseGeneratorOptions {
  /** Such as `dicewareWords`. A word that comes twice counts once. */
  words: Iterable<string> & object;
  /** How many words, from 1 to 256. 6 by default. */
  count?: number | undefined;
  /** `'-'` by default. */
  separator?: string | undefined;
  /** Starts each word with a capital. */
  capitalize?: boolean | undefined;
  /** Ends the phrase with a random digit. */
  addDigit?: boolean | undefined;
  /** Only phrases that pass its synchronous rules are given. */
  policy?: Policy | undefined;
  /** Secure by default. A seeded source is for tests. */
  random?: RandomSource | undefined;
}

/** Gives a new passphrase at each call, and ignores any arguments. */
export interface PassphraseGenerator {
  /** @throws RangeError if a bounded number of draws finds no phrase that passes the policy. */
  (): string;
  /** An upper bound if there is a policy, or if two choices of words can join into one text. */
  readonly entropyBits: number;
}

/** What `createPassphraseGenerator` returns. */
export interface PersonalPassphraseGenerator extends PassphraseGenerator {
  /**
   * A passphrase for one account: it passes the policy with this context. With no policy, it holds
   * neither the username nor a token of `words`, where these have three characters or more.
   *
   * @example
   * createPassphraseGenerator({ words: dicewareWords }).for({ words: ['Ada Lovelace'] });
   *
   * @throws RangeError if a bounded number of draws finds no phrase that passes.
   */
  readonly for: (context: PasswordContext) => string;
}

const MAX_COUNT = 256;

/** Without a context it passes every phrase. With one, `for` must not ignore it in silence. */
function defaultPolicy(): Policy {
  return createPolicy({
    rules: [{ type: 'username', ignoreCase: true, minLength: 3 }, { type: 'contextWords' }],
  });
}

function capitalized(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/**
 * Makes a function that gives phrases of random words, each as likely as any other.
 *
 * @example
 * const generate = createPassphraseGenerator({ words: dicewareWords, count: 4 });
 * generate(); // e.g. 'hatbox-unruly-cactus-polka'
 *
 * @throws TypeError for a wrong type or an unknown option.
 * @throws RangeError for a count out of range, or fewer than two different words.
 */
export function createPassphraseGenerator(
  options: PassphraseGeneratorOptions,
): PersonalPassphraseGenerator {
  const { count, separator, addDigit, policy, random, ...given } = readOptions(options, {
    words: readWords,
    count: optional(wholeNumber(1, MAX_COUNT), 6),
    separator: optional(readString, '-'),
    capitalize: readFlag,
    addDigit: readFlag,
    policy: (value = defaultPolicy(), name) => readPolicy(value, name),
    random: optional(callable<RandomSource>(), secureRandom),
  });
  const spell = (word: string): string =>
    normalize(given.capitalize ? capitalized(word) : word, policy.form);
  const words = [
    ...new Set(
      given.words
        .map(withoutLineEnds)
        .filter((word) => word !== '')
        .map(spell),
    ),
  ];
  if (words.length < 2) {
    throw new RangeError(`words must hold at least 2 different words, got ${words.length}`);
  }

  const isFirstReading = createIsFirstReading(words, separator);
  const draw = (): string | undefined => {
    const chosen = Array.from({ length: count }, () => words[randomInt(words.length, random)]);
    if (!isFirstReading(chosen)) return undefined;
    return chosen.join(separator) + (addDigit ? String(randomInt(10, random)) : '');
  };
  const meanLength = words.reduce((sum, word) => sum + word.length, 0) / words.length;
  const cost = count * (meanLength + separator.length);
  const generate = drawUntilValid(policy, { draw, cost, noun: 'passphrase' });
  const entropyBits = count * Math.log2(words.length) + (addDigit ? Math.log2(10) : 0);
  const generateFor = (context: unknown): string =>
    discreetly(() => generate(policy.readContext(context)));
  return Object.freeze(
    Object.assign(() => generateFor(undefined), { entropyBits, for: generateFor }),
  );
}
