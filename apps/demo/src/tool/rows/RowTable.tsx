import { findDifferences, type Fill } from '@stringent/review';
import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { shorten } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { rowAt } from '../../jobs/packed-table.js';
import { Scroller } from '../../ui/Scroller.js';
import { columnLabels } from './names.js';

const MAX_SHOWN_LENGTH = 120;

interface Shape {
  list: OpenedList;
  columns: readonly number[];
  labels: readonly string[];
}

const ShapeContext = createContext<Shape | undefined>(undefined);
const useShape = (): Shape => useContext(ShapeContext) as Shape;

interface TableProps {
  label: string;
  list: OpenedList;
  /** The rows in view. A column that none of them fills is left out. */
  rows: readonly number[];
  children: ComponentChildren;
}

/** Rows of the list. Each row's number and controls stay in view while its cells scroll. */
export function RowTable({ label, list, rows, children }: TableProps): VNode {
  const cells = rows.map((row) => rowAt(list.table, row));
  const columns = list.columns.telling.filter((at) => cells.some((row) => row[at].trim() !== ''));
  const labels = columnLabels(list);
  return (
    <Scroller label={label}>
      <table class="rows">
        <thead>
          <tr>
            <th scope="col" class="lead">
              Row
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {labels[column]}
              </th>
            ))}
          </tr>
        </thead>
        <ShapeContext.Provider value={{ list, columns, labels }}>{children}</ShapeContext.Provider>
      </table>
    </Scroller>
  );
}

/** A line across the table, over the rows of one group or pair. */
export function Banner({ children }: { children: ComponentChildren }): VNode {
  return (
    <tr class="banner">
      <th scope="rowgroup" colSpan={useShape().columns.length + 1}>
        <div>{children}</div>
      </th>
    </tr>
  );
}

interface RowProps {
  row: number;
  /** The row from which differences are marked. */
  against?: number;
  /** Values from other rows, which stand in the blanks of the row `against`. */
  fills?: readonly Fill[];
  isKept?: boolean;
  /** The row's controls. */
  children?: ComponentChildren;
}

function Marked({ cell, other }: { cell: string; other: string }): VNode {
  return (
    <>
      {findDifferences(cell, other).map(({ text, kind }) =>
        kind === 'same' ? text : <mark class={kind}>{text}</mark>,
      )}
    </>
  );
}

export function Row({ row, against = row, fills = [], isKept, children }: RowProps): VNode {
  const { list, columns, labels } = useShape();
  const { table } = list;
  const show = (cell: string): string => shorten(cell, MAX_SHOWN_LENGTH);
  const [cells, others] = [row, against].map((at) => rowAt(table, at).map(show));
  const contentOf = (column: number): ComponentChildren => {
    const fill = fills.find((taken) => taken.column === column);
    if (fill && row === against)
      return <ins title={`From row ${table.rowNumbers[fill.row]}`}>{show(fill.value)}</ins>;
    const [cell, other] = [cells[column], fill ? show(fill.value) : others[column]];
    return cell === other ? cell || undefined : <Marked cell={cell} other={other} />;
  };
  return (
    <tr class={isKept ? 'kept' : undefined}>
      <th scope="row" class="lead">
        <div>
          <span class="row-number">{table.rowNumbers[row]}</span>
          {children}
        </div>
      </th>
      {columns.map((column) => (
        <td key={column} data-label={labels[column]}>
          {contentOf(column)}
        </td>
      ))}
    </tr>
  );
}
