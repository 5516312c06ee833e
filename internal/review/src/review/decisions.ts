/**
 * One thing that the user has decided. It names rows and not groups, so it outlasts a new search or
 * threshold. A review is a list of these, oldest first, and a later one overrules an earlier one.
 */
export type Decision =
  /** These rows are one person: a yes to a pair, or rows joined by hand. */
  | { readonly type: 'same'; readonly rows: readonly number[] }
  /**
   * Each part is one person, and no two parts are the same one: a no to a pair, or a split. Each
   * part is still free to match any other row.
   */
  | { readonly type: 'different'; readonly parts: readonly (readonly number[])[] }
  /** This is the row of its person that is kept. */
  | { readonly type: 'keep'; readonly row: number }
  /** Whether the kept row of this row's person takes the values that only its duplicates have. */
  | { readonly type: 'fill'; readonly row: number; readonly fill: boolean }
  /** The groups came from a finished review, so a search may only ask about other pairs. */
  | { readonly type: 'restored' };

/** A yes or a no to a pair. */
export function answer({ left, right }: { left: number; right: number }, same: boolean): Decision {
  return same
    ? { type: 'same', rows: [left, right] }
    : { type: 'different', parts: [[left], [right]] };
}

/** Parts the `leaving` rows, as one person, from the rest of their group's `rows`. */
export function splitOff(rows: readonly number[], leaving: readonly number[]): Decision {
  const left = new Set(leaving);
  const parts = [rows.filter((row) => !left.has(row)), [...left]];
  return { type: 'different', parts: parts.filter((part) => part.length > 0) };
}

/** Makes each row a person of its own. */
export function splitAll(rows: readonly number[]): Decision {
  return { type: 'different', parts: rows.map((row) => [row]) };
}
