import { createPartition } from './partition.js';

/** Rows in sets that only ever join, and never across a line that was drawn between them. */
export interface PeopleSets {
  rootOf(row: number): number;
  areApart(left: number, right: number): boolean;
  /** Does nothing if the rows are held apart. */
  join(left: number, right: number): void;
  /** Holds each part apart from the others, except where their rows are already joined. */
  holdApart(parts: readonly (readonly number[])[]): void;
}

/** A set that already spans several parts of a division is not bound by it. */
const BOTH_SIDES = -1;

export function createPeopleSets(rowCount: number): PeopleSets {
  const partition = createPartition(rowCount);
  // By a set's root: for each division that names one of its rows, the part that it is in.
  const sides = new Map<number, Map<unknown, number>>();
  const takeSide = (own: Map<unknown, number>, division: unknown, side: number): void => {
    own.set(division, (own.get(division) ?? side) === side ? side : BOTH_SIDES);
  };
  const sidesOf = (left: number, right: number): (Map<unknown, number> | undefined)[] => {
    const [a, b] = [sides.get(partition.rootOf(left)), sides.get(partition.rootOf(right))];
    return (a?.size ?? 0) < (b?.size ?? 0) ? [a, b] : [b, a];
  };

  const areApart = (left: number, right: number): boolean => {
    const [fewer, more] = sidesOf(left, right);
    for (const [division, side] of fewer ?? []) {
      const other = more?.get(division) ?? side;
      if (other !== side && other !== BOTH_SIDES && side !== BOTH_SIDES) return true;
    }
    return false;
  };

  return {
    rootOf: (row) => partition.rootOf(row),
    areApart,
    join(left, right) {
      if (partition.rootOf(left) === partition.rootOf(right) || areApart(left, right)) return;
      const [fewer, more] = sidesOf(left, right);
      partition.join(left, right);
      if (!more) return;
      fewer?.forEach((side, division) => takeSide(more, division, side));
      sides.set(partition.rootOf(left), more);
    },
    holdApart(parts) {
      parts.forEach((part, side) => {
        for (const row of part) {
          const own = sides.get(partition.rootOf(row)) ?? new Map<unknown, number>();
          takeSide(own, parts, side);
          sides.set(partition.rootOf(row), own);
        }
      });
    },
  };
}
