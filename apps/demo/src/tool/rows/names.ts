import { labelColumns } from '@stringent/tables';
import { listed, shorten } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { rowAt } from '../../jobs/packed-table.js';

const MAX_LENGTH = 40;

/** A row's name in a few words, from the cells that hold it. */
export function nameOf({ table, columns }: OpenedList, row: number): string {
  const cells = rowAt(table, row);
  const names = columns.calling.map((column) => cells[column].trim());
  return shorten([...new Set(names)].join(' ').replace(/\s+/g, ' ').trim(), MAX_LENGTH);
}

/** A row's number with its name, as in `4 (Ada King)`. */
export function callRow(list: OpenedList, row: number): string {
  const name = nameOf(list, row);
  return `${list.table.rowNumbers[row]}${name && ` (${name})`}`;
}

export function callRows(list: OpenedList, rows: readonly number[]): string {
  return `${rows.length > 1 ? 'rows' : 'row'} ${listed(rows.map((row) => callRow(list, row)))}`;
}

export function columnLabels({ table }: OpenedList): string[] {
  return labelColumns(table.header).map((label) => shorten(label, MAX_LENGTH));
}
