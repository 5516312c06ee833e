import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Runs an action for a letter key, and brings `box` into view. The keys work only while the focus
 * is in the same step or nowhere, and not where the letter would be typed.
 */
export function useKeys(
  box: RefObject<HTMLElement | null>,
  actions: Partial<Record<string, () => void>>,
): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const { key, repeat, ctrlKey, metaKey, altKey } = event;
      const target = event.target as Element;
      const action = key.length === 1 ? actions[key.toLowerCase()] : undefined;
      if (!action || repeat || ctrlKey || metaKey || altKey || !box.current?.offsetParent) return;
      const isNear = target === document.body || box.current.closest('.step')?.contains(target);
      const isTaken = target.matches('input[type=text], textarea, select, :has(dialog[open])');
      if (!isNear || isTaken) return;
      box.current.scrollIntoView({ block: 'nearest' });
      action();
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
}
