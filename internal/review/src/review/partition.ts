/** Rows in sets that only ever join (union-find, with path halving). */
export interface Partition {
  /** The same row for all rows of one set. */
  rootOf(row: number): number;
  join(left: number, right: number): void;
}

export function createPartition(rowCount: number): Partition {
  const parents = Int32Array.from({ length: rowCount }, (_, row) => row);
  const rootOf = (start: number): number => {
    let row = start;
    while (parents[row] !== row) {
      parents[row] = parents[parents[row]];
      row = parents[row];
    }
    return row;
  };
  return {
    rootOf,
    join(left, right) {
      parents[rootOf(right)] = rootOf(left);
    },
  };
}
