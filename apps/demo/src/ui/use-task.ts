import { useLayoutEffect, useState } from 'preact/hooks';
import type { Runner } from '../jobs/in-worker.js';
import { messageOf, type Outcome } from '../attempt.js';

/** Long enough to pass over the keystrokes of a word, too short to notice. */
export const TYPING_DELAY = 120;

export interface Task<Output> extends Outcome<Output> {
  running: boolean;
  progress: number;
  /** The last outcome for any input, to show while a newer one is on its way. */
  latest: Outcome<Output>;
}

/**
 * Runs a task whenever `input` becomes another object, and cancels the one before. With no input
 * nothing runs. `value` and `error` are never those of an earlier input.
 */
export function useTask<Input, Output>(
  run: Runner<Input, Output> | undefined,
  input: Input | undefined,
  delay = 0,
): Task<Output> {
  const [finished, setFinished] = useState<{ input: Input; outcome: Outcome<Output> }>();
  const [reported, setReported] = useState<{ input: Input; progress: number }>();

  // A plain effect waits for the next paint, and so would the start of a task and its cancelling.
  useLayoutEffect(() => {
    if (run === undefined || input === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const finish = (outcome: Outcome<Output>): void => {
      if (!signal.aborted) setFinished({ input, outcome });
    };
    const timer = setTimeout(() => {
      run(input, { signal, onProgress: (progress) => setReported({ input, progress }) }).then(
        (value) => finish({ value }),
        (error: unknown) => finish({ error: messageOf(error) }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [input]);

  const done = finished !== undefined && finished.input === input;
  return {
    ...(done ? finished.outcome : {}),
    running: input !== undefined && !done,
    progress: reported !== undefined && reported.input === input ? reported.progress : 0,
    latest: finished?.outcome ?? {},
  };
}
