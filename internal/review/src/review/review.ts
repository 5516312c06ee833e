import { type Clash, DEFAULT_THRESHOLD, type Pair, verdictOf } from './pair.js';
import type { Decision } from './decisions.js';
import { createPeopleSets, type PeopleSets } from './people-sets.js';

/** Two or more rows that are one person. */
export interface Group {
  /** Counts from 1, in the order of the groups' first rows. */
  readonly number: number;
  /** In the list's order. */
  readonly rows: readonly number[];
  readonly keeper: number;
  /** The user's choice for this group, if any, of whether the kept row takes its duplicates' values. */
  readonly fill?: boolean;
}

/**
 * Why a pair is left to a person: a clash, a score just under the threshold (`weak`), or a match
 * between rows that a restored review had apart (`restored`).
 */
export type Reason = Clash | 'weak' | 'restored';

export interface UnsurePair extends Omit<Pair, 'clash'> {
  readonly reason: Reason;
}

export interface ReviewInput {
  readonly rowCount: number;
  /** How many cells a row fills. A group keeps its fullest row unless the user picks another. */
  readonly countFilled: (row: number) => number;
  /** As `findPairs` gave them, surest first. None before a search. */
  readonly pairs?: readonly Pair[] | undefined;
  readonly threshold?: number | undefined;
  readonly decisions?: readonly Decision[] | undefined;
}

export interface Review {
  readonly groups: readonly Group[];
  /** The questions still open, likeliest first. No two are about the same two people. */
  readonly unsure: readonly UnsurePair[];
}

/** Works out the groups and the open questions from a search and the user's decisions. */
export function review(input: ReviewInput): Review {
  const { rowCount, pairs = [], threshold = DEFAULT_THRESHOLD, decisions = [] } = input;
  if (!(threshold >= 0 && threshold <= 1)) {
    throw new RangeError(`threshold must be a number from 0 to 1, got ${threshold}`);
  }
  const sets = createPeopleSets(rowCount);
  for (const decision of decisions.toReversed()) {
    if (decision.type === 'same') joinAll(sets, decision.rows);
    if (decision.type !== 'different') continue;
    sets.holdApart(decision.parts);
    for (const part of decision.parts) joinAll(sets, part);
  }

  const isRestored = decisions.some(({ type }) => type === 'restored');
  for (const pair of isRestored ? [] : pairs) {
    if (verdictOf(pair, threshold) === 'same') sets.join(pair.left, pair.right);
  }
  return {
    groups: listGroups(sets, input),
    unsure: listUnsure(sets, pairs, threshold, rowCount),
  };
}

/** The number of cells that are not blank. */
export function countFilled(cells: readonly string[]): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}

/** Where a later decision holds one row out, the others still join each other. */
function joinAll(sets: PeopleSets, rows: readonly number[]): void {
  const leaders: number[] = [];
  for (const row of rows) {
    const leader = leaders.find((other) => !sets.areApart(other, row));
    if (leader === undefined) leaders.push(row);
    else sets.join(leader, row);
  }
}

function listGroups(sets: PeopleSets, input: ReviewInput): Group[] {
  const members = new Map<number, number[]>();
  const sizes = new Int32Array(input.rowCount);
  for (let row = 0; row < input.rowCount; row++) sizes[sets.rootOf(row)]++;
  for (let row = 0; row < input.rowCount; row++) {
    const root = sets.rootOf(row);
    if (sizes[root] < 2) continue;
    if (!members.has(root)) members.set(root, []);
    members.get(root)?.push(row);
  }

  const keepers = new Map<number, number>();
  const fills = new Map<number, { fill: boolean }>();
  for (const decision of input.decisions ?? []) {
    if (decision.type === 'keep') keepers.set(sets.rootOf(decision.row), decision.row);
    if (decision.type === 'fill') fills.set(sets.rootOf(decision.row), { fill: decision.fill });
  }
  return Array.from(members, ([root, rows], index) => ({
    number: index + 1,
    rows,
    keeper: keepers.get(root) ?? fullestOf(rows, input.countFilled),
    ...fills.get(root),
  }));
}

function fullestOf(rows: readonly number[], count: (row: number) => number): number {
  const counts = rows.map((row) => count(row));
  return rows[counts.indexOf(counts.reduce((most, filled) => Math.max(most, filled)))];
}

function listUnsure(
  sets: PeopleSets,
  pairs: readonly Pair[],
  threshold: number,
  rowCount: number,
): UnsurePair[] {
  const questions = new Map<number, UnsurePair>();
  for (const pair of pairs) {
    const { left, right, score, clash } = pair;
    const [a, b] = [sets.rootOf(left), sets.rootOf(right)];
    const verdict = verdictOf(pair, threshold);
    if (a === b || verdict === 'different' || sets.areApart(a, b)) continue;
    const key = Math.min(a, b) * rowCount + Math.max(a, b);
    const reason = clash ?? (verdict === 'same' ? 'restored' : 'weak');
    if (!questions.has(key)) questions.set(key, { left, right, score, reason });
  }
  return [...questions.values()].sort((a, b) => b.score - a.score);
}
