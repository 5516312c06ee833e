import { readOptions } from './arguments/objects.js';
import { optional, readFlag, wholeNumber } from './arguments/readers.js';
import type { PolicySpec } from './spec/parse-spec.js';

/** The options of `nist`. */
export interface NistOptions {
  /** The password is only ever used with a second factor, so that 8 characters are enough. */
  multiFactor?: boolean | undefined;
}

/**
 * NIST SP 800-63B-4, section 3.1.1.2. The policy needs `lists.common`.
 *
 * It covers the minimum of 15 code points (8 with a second factor), room for 64 and more, NFC, the
 * ban on composition rules, and a blocklist on the whole password: the list and its plain
 * variations, what is predictable, and `context.username` and `context.words`. A password check
 * cannot cover rate limiting, salted hashing, or the rules on forced changes, hints and managers.
 *
 * @example
 * const policy = createPolicy(nist(), { lists: { common: commonPasswords } });
 *
 * @throws TypeError for a wrong type or an unknown option.
 */
export function nist(options?: NistOptions): PolicySpec {
  const { multiFactor } = readOptions(options, { multiFactor: readFlag });
  return {
    normalize: 'NFC',
    rules: [
      { type: 'length', min: multiFactor ? 8 : 15 },
      { type: 'dictionary', list: 'common', ignoreCase: true, minBits: 30 },
      { type: 'predictable' },
    ],
  };
}

/**
 * OWASP ASVS 5.0, section V6.2. The policy needs `lists.common`, and checks `context.words`.
 *
 * It covers 6.2.1 (8 characters), 6.2.4 (common passwords), 6.2.5 (any composition), 6.2.9 (room
 * for 64) and 6.2.11 (context words). Add a `pwned` rule for 6.2.12. A password check cannot cover
 * 6.2.2, 6.2.3, 6.2.6, 6.2.7, 6.2.8 or 6.2.10, which concern the forms, signing in and rotation.
 *
 * @example
 * const policy = createPolicy(owaspAsvs(), { lists: { common: commonPasswords } });
 */
export function owaspAsvs(): PolicySpec {
  return {
    rules: [
      { type: 'length', min: 8 },
      { type: 'dictionary', list: 'common', ignoreCase: true, minBits: 30 },
      { type: 'contextWords' },
      { type: 'predictable' },
    ],
  };
}

/**
 * PCI DSS 4.0.1, requirement 8.3. The policy is async, and needs `verifyHash` and `context.history`.
 *
 * It covers 8.3.6 (12 characters, with letters and digits) and 8.3.7 (none of the last four). A
 * password check cannot cover 8.3.4 (lockout), 8.3.9 (changes every 90 days) or 8.4.2 (a second
 * factor).
 *
 * @example
 * const inBrowser = createPolicy(pciDss(), { defer: ['history'] });
 */
export function pciDss(): PolicySpec {
  return {
    rules: [
      { type: 'length', min: 12 },
      { type: 'character', class: 'anyLetter' },
      { type: 'character', class: 'anyDigit' },
      { type: 'history', last: 4, hashed: true },
    ],
  };
}

/** The options of `activeDirectory`. */
export interface ActiveDirectoryOptions {
  /** The domain's minimum password length. 7 by default. */
  minLength?: number | undefined;
}

const MAX_LENGTH = 256;

/**
 * Active Directory's "Password must meet complexity requirements" and its minimum length. Pass the
 * account name as `context.username`, and the display name in `context.words`.
 *
 * It covers three of five classes, the account name, and the tokens of the display name. History,
 * password age and lockout are other settings, which only the domain can apply.
 *
 * @example
 * const policy = createPolicy(activeDirectory({ minLength: 14 }));
 * policy.validate('Lovelace-1815!', { username: 'ada', words: ['Ada Lovelace'] }).valid; // false
 *
 * @throws TypeError for a wrong type or an unknown option.
 * @throws RangeError if `minLength` is not from 0 to 256.
 */
export function activeDirectory(options?: ActiveDirectoryOptions): PolicySpec {
  const { minLength } = readOptions(options, {
    minLength: optional(wholeNumber(0, MAX_LENGTH), 7),
  });
  const classes = [
    'anyUppercase',
    'anyLowercase',
    'digit',
    'specialAscii',
    'caselessLetter',
  ] as const;
  return {
    rules: [
      { type: 'length', min: minLength, max: MAX_LENGTH },
      {
        type: 'characteristics',
        min: 3,
        rules: classes.map((name) => ({ type: 'character', class: name })),
      },
      { type: 'username', ignoreCase: true, minLength: 3 },
      { type: 'contextWords', minLength: 3, separators: ',.-_# \t' },
    ],
  };
}
