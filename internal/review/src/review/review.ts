import { stillOpen, type Findings, type UnsurePair } from './consult.js';
import type { Decision } from './decisions.js';
import { settle } from './row-sets.js';

/** Two or more rows that are the same. */
export interface Group {
  /** Counts from 1, in the order of the groups' first rows. */
  readonly number: number;
  /** In the list's order. */
  readonly rows: readonly number[];
  readonly keeper: number;
  /** By column, the row whose cell the user has picked for the kept row. */
  readonly picks?: Readonly<Partial<Record<number, number>>>;
}

export interface ReviewInput {
  readonly rowCount: number;
  /** How many cells a row fills. A group keeps its fullest row unless the user picks another. */
  readonly countFilled: (row: number) => number;
  readonly decisions: readonly Decision[];
  /** None before a search. They may lag behind the decisions, which hold all the same. */
  readonly findings?: Pick<Findings, 'groups' | 'unsure'> | undefined;
}

export interface Review {
  readonly groups: readonly Group[];
  /** The rows of each no and each split. Those that are not in one group are different. */
  readonly apart: readonly (readonly number[])[];
  /** The questions still open, the most useful first. */
  readonly unsure: readonly UnsurePair[];
}

/** Works out all that the screen shows and the file holds, from a search and the decisions. */
export function review(input: ReviewInput): Review {
  const { rowCount, decisions, findings } = input;
  const sets = settle(rowCount, decisions, findings?.groups);
  const chosen = new Map<number, Partial<Group>>();
  for (const decision of decisions) {
    if (decision.type !== 'keep' && decision.type !== 'take') continue;
    const { row } = decision;
    const earlier = chosen.get(sets.rootOf(row));
    const choice =
      decision.type === 'keep'
        ? { keeper: row }
        : { picks: { ...earlier?.picks, [decision.column]: row } };
    chosen.set(sets.rootOf(row), { ...earlier, ...choice });
  }
  const groups = sets.listGroups().map((rows, index) => ({
    number: index + 1,
    rows,
    keeper: fullestOf(rows, input.countFilled),
    ...chosen.get(sets.rootOf(rows[0])),
  }));
  return { groups, apart: sets.listMarks(), unsure: stillOpen(findings?.unsure ?? [], sets) };
}

function fullestOf(rows: readonly number[], count: (row: number) => number): number {
  const counts = rows.map((row) => count(row));
  return rows[counts.indexOf(counts.reduce((most, filled) => Math.max(most, filled)))];
}

export interface Join {
  /** It names the rows' whole groups, so that it pulls no row out of one. */
  readonly decision: Extract<Decision, { type: 'same' }>;
  /** Two rows that an earlier no or split holds apart, which the join would overrule. */
  readonly conflict: readonly number[] | undefined;
}

/** What it takes to make these rows one group. */
export function planJoin({ groups, apart }: Review, rows: readonly number[]): Join {
  const parts = rows.map((row) => groups.find((group) => group.rows.includes(row))?.rows ?? [row]);
  const partOf = new Map(parts.flatMap((part) => part.map((row) => [row, part])));
  const conflicts = apart.flatMap((marked) => {
    const [first, ...rest] = marked.filter((row) => partOf.has(row));
    const other = rest.find((row) => partOf.get(row) !== partOf.get(first));
    return other === undefined ? [] : [[first, other]];
  });
  const decision = { type: 'same', rows: [...partOf.keys()].sort((a, b) => a - b) } as const;
  return { decision, conflict: conflicts.at(0) };
}
