import { groupRows } from '../list.js';
import { isRestored, partsOf, type Decision } from './decisions.js';

/**
 * Rows in sets that only ever join (union-find, with path halving). A no or a split puts one mark on
 * its rows, and two sets that share a mark never join. A download holds just these sets and marks.
 */
export interface RowSets {
  /** The same row for all rows of one set. */
  rootOf: (row: number) => number;
  areJoined: (left: number, right: number) => boolean;
  areApart: (left: number, right: number) => boolean;
  /** Where a mark holds one row out, the others still join each other. */
  join: (rows: readonly number[]) => void;
  mark: (rows: readonly number[]) => void;
  /** The sets of two or more rows, in the list's order. */
  listGroups: () => number[][];
  /** The rows of each mark that still holds something apart, in the list's order. */
  listMarks: () => number[][];
}

export function createRowSets(rowCount: number): RowSets {
  const parents = Int32Array.from({ length: rowCount }, (_, row) => row);
  const marked: number[][] = [];
  const marksByRoot = new Map<number, Set<number>>();

  function rootOf(start: number): number {
    let row = start;
    while (parents[row] !== row) {
      parents[row] = parents[parents[row]];
      row = parents[row];
    }
    return row;
  }

  const areJoined = (left: number, right: number): boolean => rootOf(left) === rootOf(right);

  /** The roots of two rows, the one with fewer marks first. */
  function byMarks(left: number, right: number): number[] {
    const count = (root: number): number => marksByRoot.get(root)?.size ?? 0;
    return [rootOf(left), rootOf(right)].sort((a, b) => count(a) - count(b));
  }

  function areApart(left: number, right: number): boolean {
    const [fewer, more] = byMarks(left, right).map((root) => marksByRoot.get(root));
    return fewer !== more && [...(fewer ?? [])].some((mark) => more?.has(mark));
  }

  function join(rows: readonly number[]): void {
    const leaders: number[] = [];
    for (const row of rows) {
      const leader = leaders.find((other) => !areApart(other, row));
      if (leader === undefined) leaders.push(row);
      const [from, into] = byMarks(row, leader ?? row);
      parents[from] = into;
      marksByRoot.get(from)?.forEach((mark) => marksByRoot.get(into)?.add(mark));
    }
  }

  function mark(rows: readonly number[]): void {
    for (const root of rows.map(rootOf)) {
      marksByRoot.set(root, (marksByRoot.get(root) ?? new Set<number>()).add(marked.length));
    }
    marked.push(rows.toSorted((a, b) => a - b));
  }

  function listMarks(): number[][] {
    const holding = marked.filter((rows) => rows.some((row) => !areJoined(row, rows[0])));
    const distinct = new Map(holding.map((rows) => [rows.join(), rows]));
    const inOrder = (a: number[], b: number[]): number =>
      a[0] - b[0] || a[1] - b[1] || (a.join() < b.join() ? -1 : 1);
    return [...distinct.values()].sort(inOrder);
  }

  const listGroups = (): number[][] =>
    groupRows(parents.keys(), (row) => [rootOf(row)]).filter((rows) => rows.length > 1);

  return { rootOf, areJoined, areApart, join, mark, listGroups, listMarks };
}

/** Applies the newest decision first, so that it always holds, and the matcher's groups last. */
export function settle(
  rowCount: number,
  decisions: readonly Decision[],
  matched: readonly (readonly number[])[] = [],
): RowSets {
  const sets = createRowSets(rowCount);
  for (const parts of decisions.map(partsOf).reverse()) {
    parts.forEach(sets.join);
    if (parts.length > 1) sets.mark(parts.flat());
  }
  if (!isRestored(decisions)) matched.forEach(sets.join);
  return sets;
}
