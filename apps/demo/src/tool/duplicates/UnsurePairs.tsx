import { answer, type UnsurePair } from '@stringent/review';
import type { VNode } from 'preact';
import { counted } from '../../format.js';
import { Button } from '../../ui/Button.js';
import { Message } from '../../ui/Message.js';
import { REASONS } from '../../wording/review.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { Banner, Row, RowTable } from '../rows/RowTable.js';
import { usePage } from '../rows/use-page.js';
import type { Session } from '../state/use-session.js';

const PAGE_SIZE = 4;

function PairRows({ session, pair }: { session: Session; pair: UnsurePair }): VNode {
  const { work, groups, decide } = session;
  const { left, right, reason } = pair;
  const { rowNumbers } = work.list.table;
  const about = `rows ${rowNumbers[left]} and ${rowNumbers[right]}`;
  return (
    <tbody>
      <Banner>
        <strong data-place tabIndex={-1}>
          One person?<span class="visually-hidden"> ({about})</span>
        </strong>
        <Button kind="small" about={about} onClick={() => decide(answer(pair, true))}>
          Yes
        </Button>
        <Button kind="small" about={about} onClick={() => decide(answer(pair, false))}>
          No
        </Button>
        <span class="reason">{REASONS[reason]}</span>
      </Banner>
      {[left, right].map((row) => {
        const group = groups.find(({ rows }) => rows.includes(row));
        return (
          <Row key={row} row={row} against={left}>
            {group && <span class="hint">in group {group.number}</span>}
          </Row>
        );
      })}
    </tbody>
  );
}

/** The pairs that only a person can decide. */
export function UnsurePairs({ session }: { session: Session }): VNode {
  const { work, unsure } = session;
  const page = usePage(unsure, PAGE_SIZE);
  return (
    <Part title="Unsure pairs">
      {unsure.length === 0 ? (
        <Message tone="success">No pair is left for you to decide.</Message>
      ) : (
        <>
          <RowTable
            label="Rows of unsure pairs"
            list={work.list}
            rows={page.items.flatMap(({ left, right }) => [left, right])}
          >
            {page.items.map((pair) => (
              <PairRows key={`${pair.left} ${pair.right}`} session={session} pair={pair} />
            ))}
          </RowTable>
          <div class="spread">
            <p class="hint">
              {counted(unsure.length, 'pair')} to decide, the likeliest first. A pair counts as two
              people until you say yes.
            </p>
            <Pager of="unsure pairs" page={page} />
          </div>
        </>
      )}
    </Part>
  );
}
