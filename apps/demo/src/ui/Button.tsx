import type { ComponentChildren, VNode } from 'preact';

interface Props {
  kind?: 'primary' | 'small' | undefined;
  disabled?: boolean;
  /** For a screen reader, what it acts on where several buttons have the same words. */
  about?: string | undefined;
  onClick: () => void;
  children: ComponentChildren;
}

/** Disabled, it keeps the keyboard's focus, which a button with the `disabled` attribute drops. */
export function Button({ kind, disabled = false, about, onClick, children }: Props): VNode {
  return (
    <button
      type="button"
      class={kind}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      {children}
      {about && <span class="visually-hidden"> ({about})</span>}
    </button>
  );
}
