import { findFills, splitAll, splitOff, type Decision, type Group } from '@stringent/review';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, formatScore, listed } from '../../format.js';
import { rowAt } from '../../jobs/packed-table.js';
import { Button } from '../../ui/Button.js';
import { Checkbox } from '../../ui/choices.js';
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
  const { work, decide, takeBack } = session;
  const { list } = work;
  const { number, rows, keeper } = group;
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const [ticked, setTicked] = useState<readonly number[]>([]);
  const shown = rows.filter((row, index) => index < limit || row === keeper);
  const isPartial = ticked.length > 0 && ticked.length < rows.length;
  const toggle = (row: number): void =>
    setTicked(ticked.includes(row) ? ticked.filter((other) => other !== row) : [...ticked, row]);

  // Trying one row and then another is one decision, not two.
  const revise = (decision: Extract<Decision, { row: number }>): void => {
    const last = work.decisions.at(-1);
    if (last?.type === decision.type && rows.includes(last.row)) takeBack(last);
    decide(decision);
  };

  const fills = findFills(group, (row) => rowAt(list.table, row));
  const isFilled = group.fill ?? fillsByDefault(work);
  const labels = columnLabels(list);
  const offers = fills.map(
    ({ column, row }) => `${labels[column]} from row ${list.table.rowNumbers[row]}`,
  );

  return (
    <tbody>
      <Banner>
        <span data-place tabIndex={-1}>
          <strong>Group {number}</strong> <bdi>{nameOf(list, keeper)}</bdi>
        </span>
        {score > 0 && <span class="hint">Score {formatScore(score)}</span>}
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
        {fills.length > 0 && (
          <Checkbox
            label={`Take ${listed(offers, 2)}`}
            value={isFilled}
            onChange={(fill) => revise({ type: 'fill', row: keeper, fill })}
          />
        )}
      </Banner>
      {shown.map((row) => (
        <Row
          key={row}
          row={row}
          against={keeper}
          isKept={row === keeper}
          fills={isFilled ? fills : []}
        >
          <label class="checkbox">
            <input
              type="radio"
              name={`keeper-${rows[0]}`}
              aria-label={`Keep row ${list.table.rowNumbers[row]}`}
              checked={row === keeper}
              onChange={() => revise({ type: 'keep', row })}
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
