import { findDifferences } from '@stringent/review';
import type { VNode } from 'preact';

/** A cell, with a mark wherever it differs from another. */
export function Marked({ cell, other }: { cell: string; other: string }): VNode {
  return (
    <>
      {findDifferences(cell, other).map(({ text, kind }) =>
        kind === 'same' ? text : <mark class={kind}>{text}</mark>,
      )}
    </>
  );
}
