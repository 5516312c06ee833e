import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OpenedList } from '../../jobs/open-list.js';
import { Segments } from '../../ui/choices.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { Row, RowTable } from '../rows/RowTable.js';
import { usePage } from '../rows/use-page.js';

const PAGE_SIZE = 6;

const SIDES = { 0: 'First', 1: 'Second' };

interface Props {
  lists: readonly OpenedList[];
  /** For each list, its rows that are in no pair. */
  rows: readonly (readonly number[])[];
}

export function Leftovers({ lists, rows }: Props): VNode {
  const [side, setSide] = useState(0);
  const page = usePage(rows[side], PAGE_SIZE);
  const show = (chosen: string): void => {
    setSide(Number(chosen));
    page.onChange(0);
  };
  const tools = <Segments label="List" options={SIDES} value={String(side)} onChange={show} />;
  return (
    <Part title="Rows with no partner" tools={tools}>
      {page.items.length === 0 ? (
        <p class="hint">There are none.</p>
      ) : (
        <RowTable label="Rows left over" list={lists[side]} rows={page.items}>
          <tbody>
            {page.items.map((row) => (
              <Row key={row} row={row} />
            ))}
          </tbody>
        </RowTable>
      )}
      <Pager of="rows with no partner" page={page} />
    </Part>
  );
}
