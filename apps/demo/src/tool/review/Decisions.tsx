import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Button } from '../../ui/Button.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { usePage } from '../rows/use-page.js';
import type { Reviewing } from './use-reviewing.js';

const PAGE_SIZE = 6;

/** Every decision, the newest first. */
export function DecisionList({ reviewing }: { reviewing: Reviewing }): VNode {
  const { decisions, describe, takeBack } = reviewing;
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
                {describe(decision)}
              </span>
              <Button kind="small" about={describe(decision)} onClick={() => takeBack(decision)}>
                Take back
              </Button>
            </li>
          ))}
        </ul>
      )}
      <div class="spread">
        <p class="hint">
          Each decision outlasts a new search or threshold, and can be taken back by itself.
        </p>
        <Pager of="decisions" page={page} />
      </div>
    </Part>
  );
}

/** Stays in view during a review, since a pair or a group leaves the page once it is decided. */
export function LastDecision({ reviewing }: { reviewing: Reviewing }): VNode {
  const { newest, describe, takeBack } = reviewing;
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => {
      // The bar of a tool that is hidden has no height, and no say.
      if (target.clientHeight === 0) return;
      document.documentElement.style.setProperty('--bar-height', `${target.clientHeight}px`);
    });
    if (bar.current) observer.observe(bar.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="last-decision" ref={bar} data-shown={newest !== undefined}>
      <p role="status">{newest && describe(newest)}</p>
      <Button kind="small" disabled={!newest} onClick={() => newest && takeBack(newest)}>
        Undo
      </Button>
    </div>
  );
}
