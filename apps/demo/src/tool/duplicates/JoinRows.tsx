import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, listed } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import { Button } from '../../ui/Button.js';
import { TextField } from '../../ui/fields.js';
import { TYPING_DELAY, useTask } from '../../ui/use-task.js';
import { callRow } from '../rows/names.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { Row, RowTable } from '../rows/RowTable.js';
import { usePage } from '../rows/use-page.js';
import type { Session } from '../state/use-session.js';

const PAGE_SIZE = 8;

/** Finds any rows, over as many searches as it takes, and makes them one group. */
export function JoinRows({ session }: { session: Session }): VNode {
  const { work, groups, nouns } = session;
  const { list } = work;
  const { table } = list;
  const [query, setQuery] = useState('');
  const [ticked, setTicked] = useState<readonly number[]>([]);
  const request = useMemo(
    () => (query.trim() === '' ? undefined : { table, query }),
    [table, query],
  );
  const finding = useTask(inWorker('find'), request, TYPING_DELAY);
  const found = request && finding.latest.value;
  const page = usePage(found ?? [], PAGE_SIZE);

  const search = (text: string): void => {
    setQuery(text);
    page.onChange(0);
  };
  const toggle = (row: number): void =>
    setTicked(ticked.includes(row) ? ticked.filter((other) => other !== row) : [...ticked, row]);
  const join = (): void => session.join(ticked, () => setTicked([]));

  return (
    <Part title="Join rows by hand">
      <TextField
        label="Search the list"
        placeholder="A name, any other words, or a row number"
        hint={
          found && `${counted(found.length, 'row')} found. Ticks stay while you search for another.`
        }
        error={finding.error}
        value={query}
        onChange={search}
      />
      {page.items.length > 0 && (
        <RowTable label="Rows found" list={list} rows={page.items}>
          <tbody aria-busy={finding.running}>
            {page.items.map((row) => {
              const group = groups.find(({ rows }) => rows.includes(row));
              return (
                <Row key={row} row={row}>
                  <label class="checkbox">
                    <input
                      type="checkbox"
                      aria-label={`Join row ${table.rowNumbers[row]}`}
                      checked={ticked.includes(row)}
                      onChange={() => toggle(row)}
                    />
                    Join
                  </label>
                  {group && <span class="hint">in group {group.number}</span>}
                </Row>
              );
            })}
          </tbody>
        </RowTable>
      )}
      {(page.items.length > 0 || ticked.length > 0) && (
        <div class="spread">
          <div class="actions">
            <Button disabled={ticked.length < 2} onClick={join}>
              Join as one {nouns.one}
            </Button>
            <Button kind="small" disabled={ticked.length === 0} onClick={() => setTicked([])}>
              Clear ticks
            </Button>
            <span class="hint">
              {ticked.length === 0
                ? 'Tick two or more rows.'
                : `Ticked: ${listed(ticked.map((row) => callRow(list, row)))}`}
            </span>
          </div>
          <Pager of="rows found" page={page} />
        </div>
      )}
    </Part>
  );
}
