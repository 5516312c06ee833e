import { mistake, show } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import { readFlag, readString } from '../../arguments/readers.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { refuseFound } from '../run-checks.js';

export interface RegexSettings {
  pattern: string;
  ignoreCase: boolean;
}

function toRegExp({ pattern, ignoreCase }: RegexSettings): RegExp {
  return new RegExp(pattern, ignoreCase ? 'iu' : 'u');
}

function readRegex(options: unknown, path: string): RegexSettings {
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

/** The pattern, with the `u` flag, is found somewhere. It is trusted to run quickly. */
export interface AllowedRegexRule extends RuleLabels {
  type: 'allowedRegex';
  pattern: string;
  ignoreCase?: boolean | undefined;
}

export const allowedRegex: RuleDefinition<RegexSettings> = {
  read: readRegex,
  compile(settings, { issue }) {
    const regExp = toRegExp(settings);
    const notFound = issue('ALLOWED_MATCH');
    return {
      check(password, _context, findings) {
        if (!regExp.test(password.text)) findings.push(notFound());
      },
    };
  },
};

/** The pattern, with the `u` flag, is found nowhere. It is trusted to run quickly. */
export interface IllegalRegexRule extends RuleLabels {
  type: 'illegalRegex';
  pattern: string;
  ignoreCase?: boolean | undefined;
}

export const illegalRegex: RuleDefinition<RegexSettings> = {
  read: readRegex,
  compile(settings, { issue }) {
    const regExp = toRegExp(settings);
    return refuseFound(issue('ILLEGAL_MATCH'), (text) => {
      const found = regExp.exec(text);
      return found ? { start: found.index, end: found.index + found[0].length } : undefined;
    });
  },
};
