import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { shorten } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { cellAt, rowAt } from '../../jobs/packed-table.js';
import { Scroller } from '../../ui/Scroller.js';
import { Marked } from './Marked.js';
import { columnLabels } from './names.js';

const MAX_SHOWN_LENGTH = 120;

/** A longer cell wraps, or it would push the other columns out of sight. */
const LONGEST_LINE = 40;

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

/** A line across the table, over the rows of one group. */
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
  /** By column, the row whose cell stands in the row `against`. */
  sources?: readonly number[];
  isKept?: boolean;
  /** Gives a control to stand before a cell. */
  controlOf?: ((column: number) => ComponentChildren) | undefined;
  /** The row's controls. */
  children?: ComponentChildren;
}

export function Row(props: RowProps): VNode {
  const { row, against = row, sources = [], isKept, controlOf, children } = props;
  const { list, columns, labels } = useShape();
  const { table } = list;
  const show = (at: number, column: number): string =>
    shorten(cellAt(table, at, column), MAX_SHOWN_LENGTH);
  const contentOf = (column: number): ComponentChildren => {
    const source = sources.at(column) ?? against;
    const [cell, other] = [show(row, column), show(source, column)];
    if (row === against && source !== row) {
      return (
        <>
          {cell && <del>{cell}</del>}{' '}
          <ins title={`From row ${table.rowNumbers[source]}`}>{other}</ins>
        </>
      );
    }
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
        <td
          key={column}
          data-label={labels[column]}
          class={show(row, column).length > LONGEST_LINE ? 'long' : undefined}
        >
          {controlOf?.(column)}
          {contentOf(column)}
        </td>
      ))}
    </tr>
  );
}
