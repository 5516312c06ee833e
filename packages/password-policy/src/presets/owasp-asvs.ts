import type { PolicySpec } from '../spec/parse-spec.js';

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
