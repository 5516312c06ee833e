import type { DiffPart } from '@stringent/similarity';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../format.js';
import { Button } from '../../ui/Button.js';
import { Scroller } from '../../ui/Scroller.js';

const PARTS_AT_ONCE = 4000;

/** How much of a long unchanged passage is shown on either side of an edit. */
const CONTEXT = 120;

function Unchanged({ text }: { text: string }): VNode {
  const characters = [...text];
  if (characters.length <= 3 * CONTEXT) return <>{text}</>;
  return (
    <>
      {characters.slice(0, CONTEXT).join('')}
      <span class="skipped">{counted(characters.length - 2 * CONTEXT, 'character')} unchanged</span>
      {characters.slice(-CONTEXT).join('')}
    </>
  );
}

/** An edit to a line end would otherwise leave nothing to see. */
const showLineEnds = (text: string): string => text.replaceAll('\r', '␍').replaceAll('\n', '↵\n');

export function Part({ type, text }: DiffPart): VNode {
  if (type === 'equal') return <Unchanged text={text} />;
  return type === 'delete' ? <del>{showLineEnds(text)}</del> : <ins>{showLineEnds(text)}</ins>;
}

export function Edits({ parts }: { parts: readonly DiffPart[] }): VNode {
  const [limit, setLimit] = useState(PARTS_AT_ONCE);
  return (
    <Scroller label="Edits">
      <div class="edits">
        {parts.slice(0, limit).map((part) => (
          <Part {...part} />
        ))}
        {parts.length > limit && (
          <Button kind="small" onClick={() => setLimit(limit + PARTS_AT_ONCE)}>
            Show more
          </Button>
        )}
      </div>
    </Scroller>
  );
}
