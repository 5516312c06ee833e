import { isPlaceholder, type RowAt } from '../list.js';
import type { Group } from './review.js';

/**
 * For each column, the row whose cell a group's kept row ends up with.
 *
 * @param fill Whether a blank cell that the user has picked nothing for takes a duplicate's value.
 * Any other cell stays, since `000` or `None` may be just what was meant.
 */
export function findSources({ rows, keeper, picks }: Group, rowAt: RowAt, fill: boolean): number[] {
  const lines = rows.map((row) => ({ row, cells: rowAt(row) }));
  const findGiver = (column: number): number | undefined => {
    const filled = lines.filter(({ cells }) => cells[column].trim() !== '');
    return (filled.find(({ cells }) => !isPlaceholder(cells[column])) ?? filled.at(0))?.row;
  };
  return rowAt(keeper).map(
    (cell, column) =>
      picks?.[column] ?? (fill && cell.trim() === '' ? findGiver(column) : undefined) ?? keeper,
  );
}

/** The values of a group that its kept row will not hold. */
export function findDropped(group: Group, rowAt: RowAt, fill: boolean): string[] {
  const lines = new Map(group.rows.map((row) => [row, rowAt(row)]));
  return findSources(group, (row) => lines.get(row) ?? [], fill).flatMap((source, column) => {
    const values = new Set([...lines.values()].map((cells) => cells[column].trim()));
    return [...values].filter((value) => value && value !== lines.get(source)?.[column].trim());
  });
}
