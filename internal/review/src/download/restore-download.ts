import { unguardFormula } from '@stringent/tables';
import type { List } from '../list.js';
import type { IssuedPassword } from '../review/holders.js';
import type { Decision } from '../review/decisions.js';
import type { Download } from './download-rows.js';
import { addedColumns } from './output-header.js';

export interface Restored {
  /** The same rows, without the columns that the download added. */
  readonly list: Download;
  readonly decisions: Decision[];
  readonly passwords: IssuedPassword[];
}

export interface RestoreOptions {
  /** Whether to take off the apostrophes that guard a CSV file against formulas. True by default. */
  readonly guarded?: boolean | undefined;
}

/**
 * Reads back what `downloadRows` wrote, or gives `undefined` for any other list. The rows may have
 * been sorted, removed or added since, and columns moved or added.
 */
export function restoreDownload(
  { header, rows }: List,
  { guarded = true }: RestoreOptions = {},
): Restored | undefined {
  const [group, keep, password] = addedColumns(true).map((name) => header.lastIndexOf(name));
  if (group < 0 || keep < 0) return undefined;
  const isOurs = (cells: readonly string[]): boolean =>
    /^\s*\d*\s*$/.test(cells[group]) && /^\s*(yes|no)?\s*$/i.test(cells[keep]);
  if (!rows.every(isOurs)) return undefined;

  // A column of that name before ours is the list's own, in a download that had no passwords.
  const hasPasswords = password > keep;
  const own = [...header.keys()].filter(
    (column) => column !== group && column !== keep && !(hasPasswords && column === password),
  );
  const ownCells = (cells: readonly string[]): string[] =>
    own.map((column) => (guarded ? unguardFormula(cells[column]) : cells[column]));
  const passwords = hasPasswords
    ? rows.flatMap((cells, row) => (cells[password] ? [{ row, password: cells[password] }] : []))
    : [];
  return {
    list: { header: ownCells(header), rows: rows.map(ownCells) },
    decisions: readDecisions(rows, group, keep),
    passwords,
  };
}

function readDecisions(rows: List['rows'], group: number, keep: number): Decision[] {
  const members = new Map<string, number[]>();
  rows.forEach((cells, row) => {
    const number = cells[group].trim();
    if (!members.has(number)) members.set(number, []);
    members.get(number)?.push(row);
  });
  members.delete('');
  // A list with no group may never have been searched.
  const decisions: Decision[] = members.size > 0 ? [{ type: 'restored' }] : [];
  for (const joined of members.values()) {
    if (joined.length < 2) continue;
    decisions.push({ type: 'same', rows: joined });
    const kept = joined.find((row) => /yes/i.test(rows[row][keep]));
    if (kept !== undefined) decisions.push({ type: 'keep', row: kept });
  }
  return decisions;
}
