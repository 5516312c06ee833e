import { readFields } from '../../arguments/objects.js';
import { wholeNumber } from '../../arguments/readers.js';
import type { Span } from '../../types.js';
import { readMatch, type Match } from '../match.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { refuseFound } from '../run-checks.js';

/** No whole number from `lower` up to but not including `upper` appears, even in a longer one. */
export interface NumberRangeRule extends RuleLabels {
  type: 'numberRange';
  lower: number;
  upper: number;
  match?: Match | undefined;
}

export interface Settings {
  lower: number;
  upper: number;
  match: Match;
}

const ZERO = 48;

/** Where the longest number in the range that starts at `start` ends. */
function endOfNumber(text: string, start: number, { lower, upper }: Settings): number | undefined {
  const sign = text[start] === '-' ? -1 : 1;
  const largest = sign > 0 ? upper - 1 : -lower;
  let found;
  let size = 0;
  for (let index = sign > 0 ? start : start + 1; size <= largest; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (!(digit >= 0 && digit <= 9)) break;
    size = size * 10 + digit;
    // No number is written "-0", and only 0 itself starts with a zero.
    if (size === 0 && sign < 0) break;
    if (sign * size >= lower && sign * size < upper) found = index + 1;
    if (size === 0) break;
  }
  return found;
}

function findNumber(text: string, settings: Settings): Span | undefined {
  const starts = settings.match === 'startsWith' ? 1 : text.length;
  for (let start = 0; start < starts; start++) {
    const end = endOfNumber(text, start, settings);
    if (end === undefined) continue;
    if (settings.match !== 'endsWith' || end === text.length) return { start, end };
  }
  return undefined;
}

export const numberRange: RuleDefinition<Settings> = {
  read(options, path) {
    const limit = Number.MAX_SAFE_INTEGER;
    const settings = readFields(options, path, {
      lower: wholeNumber(-limit, limit - 1),
      upper: wholeNumber(-limit, limit),
      match: readMatch,
    });
    wholeNumber(settings.lower + 1, limit)(settings.upper, `${path}.upper`);
    return settings;
  },
  compile: (settings, { issue }) =>
    refuseFound(issue('ILLEGAL_NUMBER_RANGE'), (text) => findNumber(text, settings)),
};
