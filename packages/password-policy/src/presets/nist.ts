import { readOptions } from '../arguments/objects.js';
import { readFlag } from '../arguments/readers.js';
import type { PolicySpec } from '../spec/parse-spec.js';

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
