// What the matcher makes of the decisions so far. All of it is plain data, to pass between threads.
import type {
  Answer,
  DedupeResult,
  MatchResult,
  Question,
  RecordPair,
} from '@stringent/record-match';
import { groupRows } from '../list.js';
import { isRestored, partsOf, type Decision } from './decisions.js';
import { createRowSets, settle, type RowSets } from './row-sets.js';

export interface UnsurePair extends Question {
  /**
   * One of the matcher's reasons, or else `weak` for a pair under the threshold, or `restored` for
   * a match between rows that a file had apart.
   */
  readonly reason: string;
}

export interface Findings {
  readonly pairs: readonly RecordPair[];
  /** The matcher's own groups. Two lists have none. */
  readonly groups: readonly (readonly number[])[];
  /** The open questions, the most useful first. */
  readonly unsure: readonly UnsurePair[];
  readonly needsAnswers: boolean;
}

/** This many questions go by what they would teach, and the others by their probability. */
const TEACHING_QUESTIONS = 50;

/** A split into more parts than this is a no between each and the next few, not between all. */
const MAX_PARTS_COMPARED = 12;

const keyOf = ({ left, right }: Omit<Answer, 'same'>): string => `${left} ${right}`;

function teach<Result extends MatchResult>(
  result: Result,
  answers: readonly Answer[],
  threshold?: number,
): Result {
  const taught = answers.length > 0 ? result.withAnswers(answers) : result;
  return threshold === undefined ? taught : taught.withThreshold(threshold);
}

function rank(result: MatchResult, open: readonly RecordPair[], ifSame = 'weak'): UnsurePair[] {
  const places = new Map(result.questions(TEACHING_QUESTIONS).map((pair, at) => [keyOf(pair), at]));
  return open
    .map((pair) => ({ pair, place: places.get(keyOf(pair)) ?? TEACHING_QUESTIONS }))
    .sort((a, b) => a.place - b.place || b.pair.probability - a.pair.probability)
    .map(({ pair: { verdict, reason, ...pair } }) => ({
      ...pair,
      reason: reason ?? (verdict === 'same' ? ifSame : 'weak'),
    }));
}

function pairUp(a: number, b: number, same: boolean): Answer {
  return { left: Math.min(a, b), right: Math.max(a, b), same };
}

function answersBetween(parts: readonly (readonly number[])[]): Answer[] {
  return parts.flatMap(([row], at) =>
    parts.slice(at + 1, at + MAX_PARTS_COMPARED).map(([other]) => pairUp(row, other, false)),
  );
}

/**
 * The decisions as answers, oldest first, without those that a later one has overruled.
 *
 * @param rowCounts The length of the one list, or of both.
 */
export function listAnswers(
  rowCounts: readonly number[],
  decisions: readonly Decision[],
): Answer[] {
  let answers: Answer[];
  if (rowCounts.length > 1) {
    answers = decisions
      .filter((decision) => decision.type === 'answer')
      .map(({ left, right, same }) => ({ left, right, same }));
  } else {
    const { areJoined } = settle(rowCounts[0], decisions);
    answers = decisions
      .map(partsOf)
      .flatMap((parts) => [
        ...parts.flatMap(([first, ...rest]) => rest.map((row) => pairUp(first, row, true))),
        ...answersBetween(parts),
      ])
      .filter(({ left, right, same }) => areJoined(left, right) === same);
  }
  const latest = new Map(answers.map((given) => [keyOf(given), given]));
  return answers.filter((given) => latest.get(keyOf(given)) === given);
}

/** The answers that lead from the first search to these groups and marks, however they came about. */
function answersBehind(result: DedupeResult, sets: RowSets, rowCount: number): Answer[] {
  const known = createRowSets(rowCount);
  result.groups.forEach(known.join);
  const links = sets
    .listGroups()
    .flatMap((rows) => rows.map((right) => ({ left: rows[0], right })));
  const yeses: Answer[] = [];
  for (const { left, right } of [...result.pairs, ...links]) {
    if (!sets.areJoined(left, right) || known.areJoined(left, right)) continue;
    known.join([left, right]);
    yeses.push({ left, right, same: true });
  }
  const marks = sets.listMarks().map((rows) => groupRows(rows, (row) => [sets.rootOf(row)]));
  return [...yeses, ...marks.flatMap(answersBetween)];
}

/**
 * The decisions teach the matcher, which makes the groups. The questions then follow from those
 * groups and the marks alone. That is all that a download holds, so it leads to the same questions.
 *
 * @param result A search with no answers.
 */
export function consultOnList(
  result: DedupeResult,
  rowCount: number,
  decisions: readonly Decision[],
  threshold?: number,
): Findings {
  const isFromFile = isRestored(decisions);
  const taught = isFromFile ? result : teach(result, listAnswers([rowCount], decisions), threshold);
  const sets = settle(rowCount, decisions, taught.groups);
  const asking = teach(result, answersBehind(result, sets, rowCount));
  const unsure = rank(asking, asking.pairs, isFromFile ? 'restored' : 'weak');
  return {
    pairs: taught.pairs,
    groups: taught.groups,
    unsure: stillOpen(unsure, sets),
    needsAnswers: asking.needsAnswers,
  };
}

/** Leaves out what is decided, and asks only once about the same two groups. */
export function stillOpen(questions: readonly UnsurePair[], sets: RowSets): UnsurePair[] {
  const open = new Map<string, UnsurePair>();
  for (const question of questions) {
    const [left, right] = [sets.rootOf(question.left), sets.rootOf(question.right)];
    const key = keyOf(pairUp(left, right, true));
    if (left !== right && !open.has(key) && !sets.areApart(left, right)) open.set(key, question);
  }
  return [...open.values()];
}

/** @param result A search with no answers. */
export function consultOnTwoLists(
  result: MatchResult,
  rowCounts: readonly number[],
  decisions: readonly Decision[],
  threshold?: number,
): Findings {
  const taught = teach(result, listAnswers(rowCounts, decisions), threshold);
  const { pairs, needsAnswers } = taught;
  const open = pairs.filter(({ verdict }) => verdict === 'unsure');
  return { pairs, groups: [], unsure: rank(taught, open), needsAnswers };
}
