import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { formatPercent } from '../format.js';
import { Button } from '../ui/Button.js';
import { Message } from '../ui/Message.js';
import type { Job } from '../ui/use-job.js';

interface Props {
  label: string;
  job: Pick<Job<never, unknown>, 'running' | 'progress' | 'error' | 'cancel'>;
  disabled?: boolean;
  isMinor?: boolean;
  onStart: () => void;
  /** What stands beside the button. */
  children?: ComponentChildren;
}

/** A button that starts a long task, with its progress, Cancel and any error. */
export function TaskButton(props: Props): VNode {
  const { label, job, disabled = false, isMinor, onStart, children } = props;
  const row = useRef<HTMLDivElement>(null);
  const cancel = (): void => {
    // Cancel is about to vanish, and would take the keyboard's focus with it.
    row.current?.querySelector('button')?.focus();
    job.cancel();
  };
  return (
    <>
      <div class="actions" ref={row}>
        <Button
          kind={isMinor ? undefined : 'primary'}
          disabled={disabled || job.running}
          onClick={onStart}
        >
          {label}
        </Button>
        {children}
        {job.running && (
          <>
            <Button onClick={cancel}>Cancel</Button>
            <span class="progress">
              <progress aria-label="Progress" value={job.progress} />
              {formatPercent(job.progress)}
            </span>
          </>
        )}
      </div>
      {job.error !== undefined && <Message tone="error">{job.error}</Message>}
    </>
  );
}
