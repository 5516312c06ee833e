import type { Decision } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../../ui/Button.js';
import { wordDecision } from '../../wording/review.js';
import { callRow } from '../rows/names.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { usePage } from '../rows/use-page.js';
import type { Session } from '../state/use-session.js';

const PAGE_SIZE = 6;

function describe({ work }: Session, decision: Decision): string {
  return wordDecision(decision, (row) => callRow(work.list, row));
}

/** Every decision, the newest first. */
export function DecisionList({ session }: { session: Session }): VNode {
  const { decisions } = session.work;
  const page = usePage(
    useMemo(() => decisions.toReversed(), [decisions]),
    PAGE_SIZE,
  );
  return (
    <Part title="Your decisions">
      {decisions.length > 0 && (
        <ul class="decisions">
          {page.items.map((decision) => (
            <li key={decision}>
              <span data-place tabIndex={-1}>
                {describe(session, decision)}
              </span>
              <Button
                kind="small"
                about={describe(session, decision)}
                onClick={() => session.takeBack(decision)}
              >
                Take back
              </Button>
            </li>
          ))}
        </ul>
      )}
      <div class="spread">
        <p class="hint">
          Each answer, split, join and choice of row is listed here. It outlasts a new search or
          threshold, and can be taken back by itself.
        </p>
        <Pager of="decisions" page={page} />
      </div>
    </Part>
  );
}

/** Stays in view during a review, since a pair or a group leaves the page once it is decided. */
export function LastDecision({ session }: { session: Session }): VNode {
  const { decisions, saved } = session.work;
  const last = decisions.at(-1);
  const isNew = last !== undefined && !saved.decisions.includes(last);
  return (
    <div class="last-decision" data-shown={isNew}>
      <p role="status">{isNew && describe(session, last)}</p>
      <Button kind="small" disabled={!isNew} onClick={() => last && session.takeBack(last)}>
        Undo
      </Button>
    </div>
  );
}
