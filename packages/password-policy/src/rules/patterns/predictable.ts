// Stored specs rest on what this rule refuses, so the list can never change. A new pattern needs a
// new rule or option, and a sequence that is added to `illegalSequence` must be left out here.
import { readFields } from '../../arguments/objects.js';
import { foldCase, foldName } from '../../text/folds.js';
import type { PasswordContext } from '../../types.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { followSequences } from './find-run.js';

/**
 * The whole password, in any case, is not one piece repeated, a run along an alphabet or a
 * keyboard, a date, the username or an entry of `context.words`.
 */
export interface PredictableRule extends RuleLabels {
  type: 'predictable';
}

const SHORTEST_RUN = 3;
const YEAR_FIRST = /^(19\d\d|20\d\d)([-./]?)(\d\d)\2(\d\d)$/;
const YEAR_LAST = /^(\d\d)([-./]?)(\d\d)\2(19\d\d|20\d\d)$/;

/** Only a text that repeats a piece is found inside itself doubled, away from the two ends. */
function isRepetition(text: string): boolean {
  return (text + text).indexOf(text, 1) < text.length;
}

function isDay(year: string, month: string, day: string): boolean {
  const monthIndex = Number(month) - 1;
  // A day that its month does not have rolls over into another month.
  return new Date(Date.UTC(Number(year), monthIndex, Number(day))).getUTCMonth() === monthIndex;
}

function isDate(text: string): boolean {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst && isDay(yearFirst[1], yearFirst[3], yearFirst[4])) return true;
  const yearLast = YEAR_LAST.exec(text);
  if (!yearLast) return false;
  const [, first, , second, year] = yearLast;
  return isDay(year, second, first) || isDay(year, first, second);
}

function isAccountDetail(text: string, { username, words = [] }: PasswordContext): boolean {
  if (!username && words.length === 0) return false;
  const folded = foldName(text);
  return [username, ...words].some((detail) => detail && foldName(detail) === folded);
}

export const predictable: RuleDefinition<object> = {
  read: (options, path) => readFields(options, path, {}),
  compile(_settings, { issue }) {
    const endOfRun = followSequences();
    const refused = issue('PREDICTABLE');
    return {
      check({ text, isAscii }, context, findings) {
        if (text === '') return;
        const folded = foldCase(text, isAscii);
        if (
          isRepetition(folded) ||
          (folded.length >= SHORTEST_RUN && endOfRun(folded, 0) === folded.length) ||
          isDate(text) ||
          isAccountDetail(text, context)
        ) {
          findings.push(refused());
        }
      },
    };
  },
};
