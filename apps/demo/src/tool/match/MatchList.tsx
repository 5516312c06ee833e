import type { RecordPair } from '@stringent/record-match';
import { answer } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatScore, shorten } from '../../format.js';
import { cellAt } from '../../jobs/packed-table.js';
import { Button } from '../../ui/Button.js';
import type { Reviewing } from '../review/use-reviewing.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { usePage } from '../rows/use-page.js';

const PAGE_SIZE = 6;
const MAX_SHOWN_LENGTH = 110;

interface Props {
  reviewing: Reviewing;
  pairs: readonly RecordPair[];
}

/** The matches, so that a wrong one can be told no. */
export function MatchList({ reviewing: { lists, search, isBusy, decide }, pairs }: Props): VNode {
  const matches = useMemo(
    () =>
      pairs
        .filter(({ verdict }) => verdict === 'same')
        .sort((a, b) => a.probability - b.probability),
    [pairs],
  );
  const page = usePage(matches, PAGE_SIZE);
  const show = (pair: RecordPair): [number: number, text: string][] =>
    (['left', 'right'] as const).map((side, at) => {
      const { table } = lists[at];
      const columns = new Set(search?.columns.map((pairing) => pairing[side]));
      const cells = [...columns].map((column) => cellAt(table, pair[side], column));
      const text = shorten(cells.filter(Boolean).join(' · '), MAX_SHOWN_LENGTH);
      return [table.rowNumbers[pair[side]], text];
    });
  return (
    <Part title="Matches" tools={<Pager of="matches" page={page} />}>
      {matches.length > 0 && (
        <ul class="decisions matches" aria-busy={isBusy}>
          {page.items.map((pair) => (
            <li key={pair.left}>
              <div data-place tabIndex={-1}>
                {show(pair).map(([number, text], side) => (
                  <p key={side}>
                    <span class="row-number">{number}</span> <bdi>{text}</bdi>
                  </p>
                ))}
              </div>
              <span class="hint">{formatScore(pair.probability)}</span>
              <Button
                kind="small"
                about={`rows ${show(pair)
                  .map(([number]) => number)
                  .join(' and ')}`}
                disabled={isBusy}
                onClick={() => decide(answer(pair, false))}
              >
                Not the same
              </Button>
            </li>
          ))}
        </ul>
      )}
      <p class="hint">{matches.length > 0 ? 'The least sure come first.' : 'There are none.'}</p>
    </Part>
  );
}
