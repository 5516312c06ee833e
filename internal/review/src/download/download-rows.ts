import type { RecordPair } from '@stringent/record-match';
import { labelColumns, numberCell, type Cell } from '@stringent/tables';
import type { List } from '../list.js';
import { findHolders, type IssuedPassword } from '../review/holders.js';
import { findSources } from '../review/kept-values.js';
import type { Review } from '../review/review.js';
import { addedColumns, makeWay } from './output-header.js';

export interface Download {
  header: string[];
  rows: Cell[][];
}

export interface DownloadOptions extends Partial<Pick<Review, 'groups' | 'apart'>> {
  /** With none, the download has no column for them. */
  readonly passwords?: readonly IssuedPassword[] | undefined;
  /** Whether to leave out the rows that are not kept. */
  readonly unique?: boolean | undefined;
  /** Whether a kept row fills its gaps from its duplicates. By default, when those are left out. */
  readonly fill?: boolean | undefined;
}

/**
 * The list's rows in their order, each with its group, whether it is kept, its password, and the
 * marks that it shares with rows that it is not. A mark outlasts a sort, as a row number would not.
 */
export function downloadRows(list: List, options: DownloadOptions = {}): Download {
  const { groups = [], apart = [], passwords = [], unique = false, fill = unique } = options;
  const cellsOf = list.typedRows ?? list.rows;
  const added = addedColumns(passwords.length > 0, apart.length > 0);
  const { held } = findHolders(cellsOf.length, groups, passwords);
  const passwordOf = new Map(held.map(({ row, password }) => [row, password]));
  const groupOf = new Map(groups.flatMap((group) => group.rows.map((row) => [row, group])));
  const marksOf = new Map<number, Set<string>>();
  for (const [index, marked] of apart.entries()) {
    for (const row of marked) {
      const bearer = unique ? (groupOf.get(row)?.keeper ?? row) : row;
      marksOf.set(bearer, (marksOf.get(bearer) ?? new Set<string>()).add(`apart${index + 1}`));
    }
  }

  const rows = cellsOf.flatMap((cells, row) => {
    const group = groupOf.get(row);
    const isKept = group === undefined || group.keeper === row;
    if (unique && !isKept) return [];
    const sources = group && isKept && findSources(group, (other) => list.rows[other], fill);
    const own = sources ? sources.map((source, column) => cellsOf[source][column]) : cells;
    const ours = {
      duplicate_group: group ? numberCell(group.number) : '',
      keep: isKept ? 'yes' : 'no',
      password: passwordOf.get(row) ?? '',
      not_same_as: [...(marksOf.get(row) ?? [])].join(' '),
    };
    return [[...own, ...added.map((name) => ours[name])]];
  });
  return { header: makeWay(list.header, added), rows };
}

/** A line for each password, with only the given columns of its holder's row. */
export function passwordRows(
  list: List,
  columns: readonly number[],
  held: readonly IssuedPassword[],
): Download {
  const pick = (cells: readonly string[]): string[] => columns.map((column) => cells[column]);
  return {
    header: makeWay(pick(list.header), ['password']),
    rows: held.map(({ row, password }) => [...pick(list.rows[row]), password]),
  };
}

/** Each left row in order, then its verdict, its probability and the cells of its match. */
export function matchedRows(left: List, right: List, pairs: readonly RecordPair[]): Download {
  const theirs = labelColumns(right.header).map((name) => `match_${name}`);
  const added = ['verdict', 'probability', ...theirs];
  const pairOf = new Map(pairs.map((pair) => [pair.left, pair]));
  const rows = (left.typedRows ?? left.rows).map((cells, row) => {
    const pair = pairOf.get(row);
    if (!pair) return [...cells, ...added.map(() => '')];
    const probability = numberCell(Number(pair.probability.toFixed(4)));
    return [...cells, pair.verdict, probability, ...(right.typedRows ?? right.rows)[pair.right]];
  });
  return { header: makeWay(left.header, added), rows };
}

/** The rows of one of two lists that are in none of the pairs. */
export function unmatchedRows(
  list: List,
  side: 'left' | 'right',
  pairs: readonly RecordPair[],
): Download {
  const matched = new Set(pairs.map((pair) => pair[side]));
  const rows = (list.typedRows ?? list.rows).filter((_, row) => !matched.has(row));
  return { header: [...list.header], rows: rows.map((cells) => [...cells]) };
}
