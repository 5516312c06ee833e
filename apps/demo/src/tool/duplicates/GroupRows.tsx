import { findDropped, findSources, splitAll, splitOff, type Group } from '@stringent/review';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, formatScore } from '../../format.js';
import { rowAt } from '../../jobs/packed-table.js';
import { Button } from '../../ui/Button.js';
import { quoteValues } from '../../wording/review.js';
import { columnLabels, nameOf } from '../rows/names.js';
import { Banner, Row } from '../rows/RowTable.js';
import type { Session } from '../state/use-session.js';
import { fillsByDefault } from '../state/work.js';

/** A low threshold can chain thousands of rows into one group. */
const ROWS_AT_ONCE = 12;

interface Props {
  session: Session;
  group: Group;
  /** That of the row that matches least, or 0 if a row is here only by the user's word. */
  score: number;
}

export function GroupRows({ session, group, score }: Props): VNode {
  const { work, decide } = session;
  const { list } = work;
  const { number, rows, keeper } = group;
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const [ticked, setTicked] = useState<readonly number[]>([]);
  const shown = rows.filter((row, index) => index < limit || row === keeper);
  const isPartial = ticked.length > 0 && ticked.length < rows.length;
  const toggle = (row: number): void =>
    setTicked(ticked.includes(row) ? ticked.filter((other) => other !== row) : [...ticked, row]);

  const [isPicking, setPicking] = useState(false);
  const cellsOf = (row: number): string[] => rowAt(list.table, row);
  const fill = fillsByDefault(work);
  const sources = findSources(group, cellsOf, fill);
  const dropped = work.downloadForm.rows === 'unique' ? findDropped(group, cellsOf, fill) : [];
  const lines = shown.map(cellsOf);
  const differs = (column: number): boolean =>
    lines.some((cells) => cells[column] !== lines[0][column]);
  const labels = columnLabels(list);
  const pickerOf = (row: number) => (column: number) =>
    differs(column) && (
      <input
        type="radio"
        name={`value-${rows[0]}-${column}`}
        aria-label={`Take ${labels[column]} from row ${list.table.rowNumbers[row]}`}
        checked={sources[column] === row}
        onChange={() => decide({ type: 'take', row, column })}
      />
    );

  return (
    <tbody>
      <Banner>
        <span data-place tabIndex={-1}>
          <strong>Group {number}</strong> <bdi>{nameOf(list, keeper)}</bdi>
        </span>
        {score > 0 && <span class="hint">Probability {formatScore(score)}</span>}
        <Button
          kind="small"
          about={`group ${number}`}
          onClick={() => decide(isPartial ? splitOff(rows, ticked) : splitAll(rows))}
        >
          {isPartial ? `Split off ${counted(ticked.length, 'row')}` : 'Split'}
        </Button>
        {shown.length < rows.length && (
          <Button kind="small" onClick={() => setLimit(limit * 2)}>
            Show more of {counted(rows.length, 'row')}
          </Button>
        )}
        {!isPicking && labels.some((_, column) => differs(column)) && (
          <Button kind="small" about={`group ${number}`} onClick={() => setPicking(true)}>
            Pick values
          </Button>
        )}
        {dropped.length > 0 && <span class="reason">Drops {quoteValues(dropped)}</span>}
      </Banner>
      {shown.map((row) => (
        <Row
          key={row}
          row={row}
          against={keeper}
          isKept={row === keeper}
          sources={sources}
          controlOf={isPicking ? pickerOf(row) : undefined}
        >
          <label class="checkbox">
            <input
              type="radio"
              name={`keeper-${rows[0]}`}
              aria-label={`Keep row ${list.table.rowNumbers[row]}`}
              checked={row === keeper}
              onChange={() => decide({ type: 'keep', row })}
            />
            Keep
          </label>
          {rows.length > 2 && (
            <label class="checkbox">
              <input
                type="checkbox"
                aria-label={`Split off row ${list.table.rowNumbers[row]}`}
                checked={ticked.includes(row)}
                onChange={() => toggle(row)}
              />
              Split off
            </label>
          )}
        </Row>
      ))}
    </tbody>
  );
}
