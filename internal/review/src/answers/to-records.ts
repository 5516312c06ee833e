import { labelColumns } from '@stringent/tables';
import type { NumberedList } from './read-pairs.js';

/** The rows as record-match takes them. Blank and repeated headings become labels that differ. */
export function toRecords({ header, rows }: NumberedList): Record<string, string>[] {
  const labels = labelColumns(header);
  return rows.map((cells) => Object.fromEntries(labels.map((label, at) => [label, cells[at]])));
}
