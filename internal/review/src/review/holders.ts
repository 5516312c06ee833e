import type { Group } from './review.js';

/**
 * A password, and a row of the person that it was issued to. It is that person's whichever of
 * their rows is kept. Lists of these only grow, oldest first.
 */
export interface IssuedPassword {
  readonly row: number;
  readonly password: string;
}

/** For each row, the row that is kept for its person. */
export function keepersOf(rowCount: number, groups: readonly Group[]): Int32Array {
  const keepers = Int32Array.from({ length: rowCount }, (_, row) => row);
  for (const { rows, keeper } of groups) for (const row of rows) keepers[row] = keeper;
  return keepers;
}

export interface Holders {
  /** Each person's password, by their kept row. */
  readonly passwordOf: ReadonlyMap<number, string>;
  /** The kept rows of the people who have none yet, as after a split. */
  readonly lacking: readonly number[];
  /** Those that went to someone who, after a join, has an older one. Undoing the join restores them. */
  readonly spare: readonly IssuedPassword[];
}

/** Who has which password, as the groups stand. */
export function findHolders(
  rowCount: number,
  groups: readonly Group[],
  passwords: readonly IssuedPassword[],
): Holders {
  const keepers = keepersOf(rowCount, groups);
  const passwordOf = new Map<number, string>();
  const spare: IssuedPassword[] = [];
  for (const issued of passwords) {
    if (passwordOf.has(keepers[issued.row])) spare.push(issued);
    else passwordOf.set(keepers[issued.row], issued.password);
  }
  const lacking = [...keepers.keys()].filter((row) => keepers[row] === row && !passwordOf.has(row));
  return { passwordOf, lacking, spare };
}
