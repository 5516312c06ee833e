import { readSecret } from './arguments/readers.js';
import { readList } from './policy/policy-options.js';
import { createContextReader } from './policy/read-context.js';
import { createEstimate } from './rules/words/estimate.js';
import { discreetly } from './text/forget-last-match.js';
import { normalize, withoutLineEnds } from './text/normalize.js';
import { MAX_LENGTH } from './text/password.js';
import type { PasswordContext, WordList } from './types.js';

/** Gives the bits of guessing that a password takes, judged by its first 4,096 characters. */
export type StrengthEstimator = (password: string, context?: PasswordContext | number) => number;

/**
 * Makes a function that estimates how hard a password is to guess, from a list with the commonest
 * words first and from `context.username` and `context.words`. Each bit doubles the guesses, and the
 * presets ask for 30. A later release may see through more passwords, and so give less.
 *
 * @example
 * const estimate = createStrengthEstimator(commonPasswords);
 * estimate('Summer2024!', { username: 'ada' }); // about 20
 *
 * @throws TypeError if `list` is neither an iterable of words nor an object with `has`.
 */
export function createStrengthEstimator(list: WordList): StrengthEstimator {
  const loaded = readList(list, 'list');
  const prepare = (word: string): string => normalize(withoutLineEnds(word), 'NFC');
  const estimate = createEstimate(typeof loaded === 'function' ? loaded : loaded.map(prepare));
  const readContext = createContextReader('NFC');
  return (password, context) => {
    const characters = [...readSecret(password, 'password').slice(0, 2 * MAX_LENGTH)];
    const text = characters.slice(0, MAX_LENGTH).join('');
    return discreetly(() => estimate(normalize(text, 'NFC'), readContext(context)));
  };
}
