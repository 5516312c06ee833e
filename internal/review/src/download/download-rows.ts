import type { List } from '../list.js';
import { findHolders, type IssuedPassword } from '../review/holders.js';
import { findFills } from '../review/find-fills.js';
import type { Group, UnsurePair } from '../review/review.js';
import { outputHeader } from './output-header.js';

export interface Download {
  header: string[];
  rows: string[][];
}

export interface DownloadOptions {
  readonly groups?: readonly Group[] | undefined;
  /** With none, the download has no column for them. */
  readonly passwords?: readonly IssuedPassword[] | undefined;
  /** Whether to leave out the rows that are not kept. */
  readonly unique?: boolean | undefined;
  /**
   * Whether a kept row takes the values that only its duplicates have, where its group has no
   * choice of its own. By default it does so when the duplicates are left out, so nothing is lost.
   */
  readonly fill?: boolean | undefined;
}

/** The list's rows in their order, each with its group, whether it is kept, and its password. */
export function downloadRows({ header, rows }: List, options: DownloadOptions = {}): Download {
  const { groups = [], passwords = [], unique = false, fill = unique } = options;
  const withPasswords = passwords.length > 0;
  const { passwordOf } = findHolders(rows.length, groups, passwords);
  const groupOf = new Map(groups.flatMap((group) => group.rows.map((row) => [row, group])));
  const lines = rows.flatMap((cells, row) => {
    const group = groupOf.get(row);
    const isKept = group === undefined || group.keeper === row;
    if (unique && !isKept) return [];
    const line = [...cells, String(group?.number ?? ''), isKept ? 'yes' : 'no'];
    if (group && isKept && (group.fill ?? fill)) {
      for (const { column, value } of findFills(group, (other) => rows[other]))
        line[column] = value;
    }
    if (withPasswords) line.push(passwordOf.get(row) ?? '');
    return [line];
  });
  return { header: outputHeader(header, withPasswords), rows: lines };
}

/**
 * The open questions as a table, with the two rows of each pair one above the other.
 *
 * @param rowNumbers The number that a spreadsheet shows beside each row of the list.
 */
export function unsureRows(
  { header, rows }: List,
  unsure: readonly UnsurePair[],
  rowNumbers: ArrayLike<number>,
): Download {
  return {
    header: ['pair', 'reason', 'row', ...header],
    rows: unsure.flatMap(({ left, right, reason }, index) =>
      [left, right].map((row) => [
        String(index + 1),
        reason,
        String(rowNumbers[row]),
        ...rows[row],
      ]),
    ),
  };
}
