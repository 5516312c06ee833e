import { checkArray, checkObject, checkRow, wrongType, wrongValue } from '../base/checks.js';
import { keyOf, type MappedJob } from '../base/kind.js';
import type { Answer, MatchErrorCause } from '../base/types.js';

/** Checks answers against the sizes of the tables, and copies them. In one table the earlier row comes first. */
export function readAnswers(answers: readonly Answer[], rowCounts: readonly number[]): Answer[] {
  checkArray('answers', answers);
  const cause: MatchErrorCause = { code: 'badAnswer' };
  return Array.from(answers, (answer, index) => {
    const name = `answers[${index}]`;
    checkObject(name, answer);
    const { left, right, same } = answer;
    checkRow(`${name}.left`, left, rowCounts[0], { ...cause, table: 'left' });
    checkRow(`${name}.right`, right, rowCounts[rowCounts.length - 1], { ...cause, table: 'right' });
    if (typeof same !== 'boolean') throw wrongType(`${name}.same`, 'a boolean', same, cause);
    if (rowCounts.length === 2) return { left, right, same };
    if (left === right) throw wrongValue(`${name}.right`, 'another row than left', right, cause);
    return { left: Math.min(left, right), right: Math.max(left, right), same };
  });
}

/** The last answer for each pair, the latest first, with the rows numbered as one list. */
export function latestAnswers(
  { rightOffset }: MappedJob,
  answers: readonly Answer[],
): Map<number, Answer> {
  const latest = new Map<number, Answer>();
  for (const { left, right, same } of answers.toReversed()) {
    const key = keyOf(left, right + rightOffset);
    if (!latest.has(key)) latest.set(key, { left, right: right + rightOffset, same });
  }
  return latest;
}
