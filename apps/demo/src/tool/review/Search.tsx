import { isRestored } from '@stringent/review';
import type { VNode } from 'preact';
import { formatCount, formatDuration } from '../../format.js';
import { Segments } from '../../ui/choices.js';
import { Figures } from '../../ui/Figures.js';
import { Message } from '../../ui/Message.js';
import { bindTo } from '../../ui/use-form.js';
import { useRevealed } from '../../ui/use-revealed.js';
import { TaskButton } from '../TaskButton.js';
import { Threshold } from './Threshold.js';
import type { Reviewing } from './use-reviewing.js';

const KINDS = { people: 'People', things: 'Anything else' };

interface Props {
  reviewing: Reviewing;
  /** The words on the button. */
  label: string;
  /** With none, there is nothing to show yet. */
  counts: Record<string, number> | undefined;
}

/** Starts a search, and shows what it comes to as the decisions and the threshold stand. */
export function Search({ reviewing, label, counts }: Props): VNode {
  const { settings, search, searching, findings, threshold, bindReview } = reviewing;
  const isShown = search !== undefined && findings !== undefined && !searching.running;
  const figures = Object.entries(counts ?? {}).map(([name, count]) => [name, formatCount(count)]);
  const box = useRevealed(search, reviewing.isBusy);
  return (
    <div class="stack" ref={box}>
      <Segments
        label="The rows are"
        options={KINDS}
        value={settings.kind ?? reviewing.kind}
        onChange={bindTo(bindReview('settings'))('kind').onChange}
      />
      <TaskButton
        label={label}
        job={searching}
        disabled={settings.columns?.length === 0}
        onStart={reviewing.startSearch}
      >
        <p class="hint" role="status">
          {isShown && !reviewing.isStale && `Searched in ${formatDuration(search.milliseconds)}.`}
        </p>
      </TaskButton>
      {isShown && reviewing.isStale && (
        <Message tone="warning">
          The results below are from before your last change above. Search again to use it; your
          decisions stay.
        </Message>
      )}
      {reviewing.error !== undefined && <Message tone="error">{reviewing.error}</Message>}
      {counts && (
        <div class="overview" aria-busy={reviewing.isBusy}>
          <Figures figures={Object.fromEntries(figures) as Record<string, string>} />
          {search && findings && (
            <Threshold
              pairs={findings.pairs}
              value={threshold ?? search.threshold}
              onChange={bindReview('threshold').onChange}
            />
          )}
        </div>
      )}
      {threshold !== undefined && isRestored(reviewing.decisions) && (
        <Message tone="note">
          The groups stay because they come from your saved file. Any other match is among the
          unsure pairs. To group by the threshold, open the original list.
        </Message>
      )}
    </div>
  );
}
