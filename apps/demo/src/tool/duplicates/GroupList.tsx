import { bestScores, type Group } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { countRows } from '../../jobs/packed-table.js';
import { Segments } from '../../ui/choices.js';
import { Message } from '../../ui/Message.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { RowTable } from '../rows/RowTable.js';
import { usePage } from '../rows/use-page.js';
import type { Session } from '../state/use-session.js';
import { GroupRows } from './GroupRows.js';

const PAGE_SIZE = 6;

const ORDERS = { file: 'As in the file', doubt: 'Least alike first' };

export function GroupList({ session }: { session: Session }): VNode {
  const { work, groups, findings } = session;
  const { list, search } = work;
  const [order, setOrder] = useState<keyof typeof ORDERS>('file');

  const scores = useMemo(
    () => bestScores(countRows(list.table), findings?.pairs ?? []),
    [list, findings],
  );
  const scoreOf = ({ rows }: Group): number =>
    rows.reduce((lowest, row) => Math.min(lowest, scores[row]), 1);
  const ordered = useMemo(
    () => (order === 'file' ? groups : groups.toSorted((a, b) => scoreOf(a) - scoreOf(b))),
    [order, groups, scores],
  );
  const page = usePage(ordered, PAGE_SIZE);
  const changeOrder = (chosen: typeof order): void => {
    setOrder(chosen);
    page.onChange(0);
  };

  const tools = search && groups.length > 1 && (
    <Segments label="Order" options={ORDERS} value={order} onChange={changeOrder} />
  );
  return (
    <Part title="Groups" tools={tools}>
      {groups.length === 0 ? (
        <Message tone="note">No rows are grouped.</Message>
      ) : (
        <>
          <RowTable
            label="Rows of groups"
            list={list}
            rows={page.items.flatMap(({ rows }) => rows)}
          >
            {page.items.map((group) => (
              <GroupRows
                key={`${group.rows[0]} ${group.rows.length}`}
                session={session}
                group={group}
                score={scoreOf(group)}
              />
            ))}
          </RowTable>
          <div class="spread">
            <p class="hint">
              <mark>Marks</mark> show where a row differs from the one kept, and{' '}
              <ins>green values</ins> are taken from a duplicate.
            </p>
            <Pager of="groups" page={page} />
          </div>
        </>
      )}
    </Part>
  );
}
