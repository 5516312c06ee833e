// Groups one table's rows: first by the answers, then exact copies, and then the surest pair first.
import { keyOf } from '../base/kind.js';
import type { Question, Reason, RecordPair } from '../base/types.js';
import {
  type Case,
  LEAST_ASKED,
  leastUnsure,
  probabilityOf,
  rankCandidates,
  toPair,
  toQuestion,
  type Verdicts,
} from './verdicts.js';

interface Group {
  readonly rows: number[];
  /** Those of its rows that are no copies, as the job numbers them. */
  readonly originals: number[];
  /** The rows that an answer keeps out of it. */
  readonly barred: number[];
  /** Its value in each field that must agree, or 0. */
  readonly required: number[];
}

/** In average linkage each further row of the smaller group counts as this much of an unlikely pair, so that one stray pair joins no two large groups. */
const DOUBT_PER_ROW = 0.5;

interface Grouping {
  readonly groupOf: readonly Group[];
  readonly isBarred: (a: number, b: number) => boolean;
  readonly join: (a: number, b: number) => void;
}

/** Starts from the answers. Where they contradict each other, the later ones hold. */
function startGrouping({ job, answers }: Case): Grouping {
  const groupOf = Array.from(job.jobRows, (jobRow, row): Group => ({
    rows: [row],
    originals: jobRow >= 0 && job.copies[jobRow][0] === row ? [jobRow] : [],
    barred: [],
    required: job.requiredValues.map((values) => values[jobRow] || 0),
  }));
  const isBarred = (a: number, b: number): boolean =>
    groupOf[a].barred.some((row) => groupOf[row] === groupOf[b]);
  const join = (a: number, b: number): void => {
    const [small, large] = [groupOf[a], groupOf[b]].sort(
      (one, other) => one.rows.length - other.rows.length,
    );
    if (small === large) return;
    for (const row of small.rows) groupOf[row] = large;
    for (const list of ['rows', 'originals', 'barred'] as const)
      for (const row of small[list]) large[list].push(row);
    small.required.forEach((value, field) => (large.required[field] ||= value));
  };
  for (const { left, right, same } of answers.values()) {
    if (same && !isBarred(left, right)) join(left, right);
    if (same || groupOf[left] === groupOf[right]) continue;
    groupOf[left].barred.push(right);
    groupOf[right].barred.push(left);
  }
  return { groupOf, isBarred, join };
}

/** Makes a function that says whether the candidate pairs between two groups are likely on average. */
function createAverageLinkage(
  { job, evidence, beliefs, threshold }: Case,
  groupOf: readonly Group[],
): (a: Group, b: Group) => boolean {
  const { left, right } = evidence;
  // A large group has weak pairs too, so the average may fall a little short of a high threshold.
  const leastAverage = threshold - Math.max(0, threshold - 0.5) / 4;
  // Each row's pairs, as a linked list: a pair is twice its number from the left, and one more from the right.
  const firsts = new Int32Array(job.rowCount).fill(-1);
  const nexts = new Int32Array(2 * left.length);
  for (let link = 0; link < nexts.length; link++) {
    const row = (link & 1 ? right : left)[link >> 1];
    nexts[link] = firsts[row];
    firsts[row] = link;
  }
  return (a, b) => {
    const [small, large] = a.originals.length < b.originals.length ? [a, b] : [b, a];
    let [sum, count] = [0, DOUBT_PER_ROW * (small.originals.length - 1)];
    for (const row of small.originals) {
      for (let link = firsts[row]; link >= 0; link = nexts[link]) {
        if (groupOf[job.copies[(link & 1 ? left : right)[link >> 1]][0]] !== large) continue;
        sum += probabilityOf(beliefs, link >> 1);
        count++;
      }
    }
    return sum >= count * leastAverage;
  };
}

/** Makes a function that gives the reason, if any, why two groups must stay apart. */
function createObjector(
  given: Case,
  groupOf: readonly Group[],
): (a: Group, b: Group) => Reason | undefined {
  const { vetoGroups } = given.evidence;
  const isLinked = vetoGroups ? () => true : createAverageLinkage(given, groupOf);
  // Many pairs may run between two large groups, and the verdict stands until one of them grows.
  const refusals = new Map<number, { size: number; reason: Reason }>();
  return (a, b) => {
    const [key, size] = [keyOf(a.rows[0], b.rows[0]), a.rows.length + b.rows.length];
    const refusal = refusals.get(key);
    if (refusal?.size === size) return refusal.reason;
    const reason = isLinked(a, b)
      ? vetoGroups?.(a.originals, b.originals, given.beliefs.lifted)
      : 'ambiguous';
    if (reason !== undefined) refusals.set(key, { size, reason });
    return reason;
  };
}

export function group(given: Case): Verdicts {
  const { job, evidence, beliefs, answers, threshold } = given;
  const { groupOf, isBarred, join } = startGrouping(given);
  const isForbidden = (a: number, b: number): boolean =>
    isBarred(a, b) ||
    groupOf[a].required.some(
      (value, field) => value && (groupOf[b].required[field] || value) !== value,
    );
  const found = new Map<number, Question>();
  const add = (a: number, b: number, probability: number, reason?: Reason): void => {
    if (!found.has(keyOf(a, b))) found.set(keyOf(a, b), toQuestion(a, b, probability, reason));
  };
  for (const { left, right, same } of answers.values()) if (same) add(left, right, 1);
  for (const [original, ...others] of job.copies) {
    for (const copy of others) {
      if (!isBarred(original, copy)) join(original, copy);
      add(original, copy, 1);
    }
  }
  const object = createObjector(given, groupOf);
  const least = leastUnsure(threshold);
  for (const pair of rankCandidates(given, Math.min(least, LEAST_ASKED))) {
    const [a, b] = [job.copies[evidence.left[pair]][0], job.copies[evidence.right[pair]][0]];
    const probability = probabilityOf(beliefs, pair);
    let reason = beliefs.vetoOf(pair);
    if (
      probability >= threshold &&
      reason === undefined &&
      groupOf[a] !== groupOf[b] &&
      !isForbidden(a, b)
    ) {
      reason = object(groupOf[a], groupOf[b]);
      if (reason === undefined) join(a, b);
    }
    add(a, b, probability, reason);
  }

  // Inside a group the sure pairs are listed. Between two groups only their best pair is.
  const pairs: RecordPair[] = [];
  const [between, inside] = [new Map<number, Question>(), new Array<Question>()];
  for (const [key, question] of found) {
    const { left, right, probability, reason } = question;
    const groupsKey = keyOf(groupOf[left].rows[0], groupOf[right].rows[0]);
    if (groupOf[left] === groupOf[right]) {
      if (answers.get(key)?.same === false) continue;
      if (probability >= threshold) pairs.push(toPair({ left, right, probability }, threshold));
      if (probability < 1 && !answers.has(key)) inside.push({ left, right, probability });
    } else if (!between.has(groupsKey) && !answers.has(key) && !isForbidden(left, right)) {
      between.set(groupsKey, question);
      if (probability >= least || reason !== undefined)
        pairs.push({ ...toPair(question, threshold), verdict: 'unsure' });
    }
  }
  const groups = groupOf.flatMap(({ rows }, row) =>
    rows.length > 1 && rows[0] === row ? [rows.toSorted((a, b) => a - b)] : [],
  );
  return {
    pairs: pairs.sort((a, b) => a.left - b.left || a.right - b.right),
    groups: groups.sort((a, b) => a[0] - b[0]),
    listOpen: () => {
      // A pair that follows from the yeses alone is as good as answered.
      const answeredGroups = startGrouping(given).groupOf;
      return [
        ...between.values(),
        ...inside.filter(({ left, right }) => answeredGroups[left] !== answeredGroups[right]),
      ];
    },
  };
}
