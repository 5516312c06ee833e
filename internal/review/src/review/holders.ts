import type { Decision } from './decisions.js';
import type { Group } from './review.js';

/** A password, and the row that it was issued to. Lists of these are oldest first. */
export interface IssuedPassword {
  readonly row: number;
  readonly password: string;
  /** The row's group at the time. Until a file gives the password to one row, it follows the kept one. */
  readonly group?: readonly number[] | undefined;
  /** It is someone else's too, or a placeholder, so it stays only until a new one is issued. */
  readonly isDoubtful?: boolean | undefined;
}

export interface Holders {
  /** Each person's password, as given to their kept row, in the list's order. */
  readonly held: readonly IssuedPassword[];
  /** The kept rows of the people who have none, as after a split, or a doubtful one. */
  readonly lacking: readonly number[];
  /** Those that a join has displaced. Undoing the join brings them back. */
  readonly spare: readonly IssuedPassword[];
  /** The people who have several, of which the first stays until the user chooses. */
  readonly contested: readonly (readonly IssuedPassword[])[];
}

/** Who has which password, as the groups stand. */
export function findHolders(
  rowCount: number,
  groups: readonly Group[],
  passwords: readonly IssuedPassword[],
  decisions: readonly Decision[] = [],
): Holders {
  const keepers = Int32Array.from({ length: rowCount }, (_, row) => row);
  for (const { rows, keeper } of groups) for (const row of rows) keepers[row] = keeper;
  const keptAt = new Map(
    decisions.flatMap((decision, time) => (decision.type === 'keep' ? [[decision.row, time]] : [])),
  );
  const choices = decisions.filter((decision) => decision.type === 'password');

  const claims = new Map<number, IssuedPassword[]>();
  for (const { group = [], ...issued } of passwords) {
    const row = group.reduce(
      (last, other) => ((keptAt.get(other) ?? -1) > (keptAt.get(last) ?? -1) ? other : last),
      issued.row,
    );
    const claim = { ...issued, row };
    if (claims.get(keepers[row])?.push(claim) === undefined) claims.set(keepers[row], [claim]);
  }

  const held: IssuedPassword[] = [];
  const lacking: number[] = [];
  const spare: IssuedPassword[][] = [];
  const contested: IssuedPassword[][] = [];
  for (const row of keepers.filter((keeper, at) => keeper === at)) {
    const all = claims.get(row) ?? [];
    const sound = all.filter(({ isDoubtful }) => !isDoubtful);
    const chosen = choices
      .filter(({ rows }) => sound.every((claim) => rows.includes(claim.row)))
      .flatMap(({ password }) => sound.filter((claim) => claim.password === password))
      .at(-1);
    const winner = chosen ?? sound.at(0) ?? all.at(0);
    if (winner) held.push({ ...winner, row });
    if (sound.length === 0) lacking.push(row);
    if (sound.length < 2) continue;
    spare.push(sound.filter((claim) => claim !== winner));
    if (!chosen) contested.push(sound);
  }
  return { held, lacking, spare: spare.flat(), contested };
}

/** The passwords once a file has gone out: each belongs to the row that the file gave it to. */
export function handOver({ held, spare }: Holders): IssuedPassword[] {
  const served = new Set(held.map(({ row }) => row));
  return [...held, ...spare.filter(({ row }) => !served.has(row))];
}
