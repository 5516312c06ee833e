import type { UnsurePair } from '@stringent/review';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { formatScore } from '../../format.js';
import { Button } from '../../ui/Button.js';
import { Message } from '../../ui/Message.js';
import { useKeys } from '../../ui/use-keys.js';
import { wordReason } from '../../wording/review.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { usePage } from '../rows/use-page.js';
import { PairView } from './PairView.js';
import type { Reviewing } from './use-reviewing.js';

interface Props {
  reviewing: Reviewing;
  onAnswer: (pair: UnsurePair, same: boolean) => void;
  /** Gives the words over a row, given those for its number. */
  titleOf: (words: string, row: number, side: number) => string;
}

/** The pairs that only the user can decide, one at a time. */
export function Questions({ reviewing, onAnswer, titleOf }: Props): VNode {
  const { lists, findings, isBusy, nouns, newest, takeBack } = reviewing;
  const page = usePage(findings?.unsure ?? [], 1);
  const pair = page.items.at(0);
  // While the matcher learns from one answer, the pair in view is not the next one.
  const answer = (same: boolean) => (): void => {
    if (pair && !isBusy) onAnswer(pair, same);
  };
  const box = useRef<HTMLDivElement>(null);
  useKeys(box, {
    y: answer(true),
    n: answer(false),
    s: () => page.onChange((page.value + 1) % page.count),
    u: () => newest && takeBack(newest),
  });

  const rows = pair ? [pair.left, pair.right] : [];
  const numbers = rows.map((row, side) => (lists.at(side) ?? lists[0]).table.rowNumbers[row]);
  const about = `rows ${numbers.join(' and ')}`;
  return (
    <Part title="Unsure pairs" tools={<Pager of="unsure pairs" page={page} />}>
      <div class="stack" ref={box} aria-busy={isBusy}>
        {!pair && <Message tone="success">No pair is left for you to decide.</Message>}
        {pair && findings?.needsAnswers && (
          <Message tone="note">
            Much is unsure here. Answer about twenty pairs before you trust the result, as the
            matcher learns from each.
          </Message>
        )}
        {pair && (
          <div class="question">
            <div class="actions">
              <strong role="status">
                The same {nouns.one}?<span class="visually-hidden"> ({about})</span>
              </strong>
              <Button kind="primary" about={about} disabled={isBusy} onClick={answer(true)}>
                Yes
              </Button>
              <Button about={about} disabled={isBusy} onClick={answer(false)}>
                No
              </Button>
              <span class="reason">{wordReason(pair.reason)}</span>
              <span class="hint">Probability {formatScore(pair.probability)}</span>
            </div>
            <PairView
              reviewing={reviewing}
              left={pair.left}
              right={pair.right}
              titles={rows.map((row, side) => titleOf(`Row ${numbers[side]}`, row, side))}
            />
          </div>
        )}
        {pair && (
          <p class="hint">
            Press <kbd>y</kbd> or <kbd>n</kbd> to answer, <kbd>s</kbd> to skip and <kbd>u</kbd> to
            undo. The pairs that teach the matcher most come first.
          </p>
        )}
      </div>
    </Part>
  );
}
