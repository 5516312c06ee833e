import type { Answer } from '@stringent/record-match';

/**
 * One thing that the user has decided. It names rows and not groups, so it outlasts a new search or
 * threshold. A review is a list of these, oldest first, in which a later one overrules an earlier
 * one. No decision changes another, so to undo one is to leave it out.
 */
export type Decision =
  /** A yes or a no to a pair. With two lists, `right` is a row of the second. */
  | ({ readonly type: 'answer' } & Answer)
  /** These rows are the same. */
  | { readonly type: 'same'; readonly rows: readonly number[] }
  /** A split: the rows of a part are the same, and no two parts are. Each may match other rows. */
  | { readonly type: 'different'; readonly parts: readonly (readonly number[])[] }
  /** The groups came from a file, so a search may only ask about other pairs. */
  | { readonly type: 'restored' }
  /** This is the row of its group that is kept. */
  | { readonly type: 'keep'; readonly row: number }
  /** The kept row of this row's group takes this cell. */
  | { readonly type: 'take'; readonly row: number; readonly column: number }
  /** Of the passwords that these rows had, this one stays. It was issued to `row`. */
  | {
      readonly type: 'password';
      readonly rows: readonly number[];
      readonly row: number;
      readonly password: string;
    };

/** Whether a decision is about which rows are the same, and so of interest to the matcher. */
export function isAboutMatching({ type }: Decision): boolean {
  return ['answer', 'same', 'different', 'restored'].includes(type);
}

export function isRestored(decisions: readonly Decision[]): boolean {
  return decisions.some(({ type }) => type === 'restored');
}

/** What a decision says about one list, as parts that are each the same and differ from the rest. */
export function partsOf(decision: Decision): readonly (readonly number[])[] {
  if (decision.type === 'same') return [decision.rows];
  if (decision.type === 'different') return decision.parts;
  if (decision.type !== 'answer') return [];
  const { left, right, same } = decision;
  return same ? [[left, right]] : [[left], [right]];
}

export function answer({ left, right }: Omit<Answer, 'same'>, same: boolean): Decision {
  return { type: 'answer', left, right, same };
}

/** Parts the `leaving` rows, together, from the rest of their group's `rows`. */
export function splitOff(rows: readonly number[], leaving: readonly number[]): Decision {
  const left = new Set(leaving);
  const parts = [rows.filter((row) => !left.has(row)), [...left]];
  return { type: 'different', parts: parts.filter((part) => part.length > 0) };
}

/** Parts each row from every other. */
export function splitAll(rows: readonly number[]): Decision {
  return { type: 'different', parts: rows.map((row) => [row]) };
}
