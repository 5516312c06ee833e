import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/**
 * For a box around a control and its outcome. An outcome may add lines above the control and push
 * both off a small screen. This brings the box back once the page has settled, unless the focus has
 * moved on.
 */
export function useRevealed(outcome: unknown, isBusy: boolean): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  const revealed = useRef(outcome);
  useEffect(() => {
    if (isBusy || outcome === revealed.current) return;
    revealed.current = outcome;
    if (box.current?.contains(document.activeElement)) {
      box.current.scrollIntoView({ block: 'nearest' });
    }
  }, [outcome, isBusy]);
  return box;
}
