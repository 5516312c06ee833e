import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './Button.js';

export interface Asking {
  title: string;
  text: string;
  /** The ways to go ahead, each with the words on its button. */
  answers: readonly (readonly [words: string, action: () => void])[];
  onNo?: () => void;
}

export type Ask = (asking: Asking) => void;

/** A question before something is lost. The safe answer has the focus, and Escape gives it. */
export function Question({ asking, onClose }: { asking: Asking; onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const isAnswered = useRef(false);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const answer = (action: (() => void) | undefined): void => {
    if (isAnswered.current) return;
    isAnswered.current = true;
    // Closing before it is removed gives the focus back to where it was.
    dialog.current?.close();
    onClose();
    action?.();
  };
  return (
    <dialog
      ref={dialog}
      class="card"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-text`}
      onClose={() => answer(asking.onNo)}
    >
      <div class="stack">
        <h2 id={`${id}-title`}>{asking.title}</h2>
        <p id={`${id}-text`}>{asking.text}</p>
        <div class="actions">
          <Button kind="primary" onClick={() => answer(asking.onNo)}>
            Go back
          </Button>
          {asking.answers.map(([words, action]) => (
            <Button key={words} onClick={() => answer(action)}>
              {words}
            </Button>
          ))}
        </div>
      </div>
    </dialog>
  );
}
