import { mistake, show } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import { readFlag, readString } from '../../arguments/readers.js';

export interface RegexSettings {
  pattern: string;
  ignoreCase: boolean;
}

export function toRegExp({ pattern, ignoreCase }: RegexSettings): RegExp {
  return new RegExp(pattern, ignoreCase ? 'iu' : 'u');
}

export function readRegex(options: unknown, path: string): RegexSettings {
  const settings = readFields(options, path, { pattern: readString, ignoreCase: readFlag });
  try {
    toRegExp(settings);
  } catch (error) {
    const expected = 'a regular expression that is valid with the u flag';
    const problem = `must be ${expected}, got ${show(settings.pattern)}`;
    const refusal = mistake(SyntaxError, `${path}.pattern`, problem);
    // The cause is also the engine's own error, which says what is wrong with the pattern.
    refusal.cause = Object.assign(error as Error, refusal.cause);
    throw refusal;
  }
  return settings;
}
