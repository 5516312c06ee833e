import type { SideBySideLine, SideBySideRow } from '@stringent/similarity';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../format.js';
import { Button } from '../../ui/Button.js';
import { Scroller } from '../../ui/Scroller.js';
import { Part } from './Edits.js';

const ROWS_AT_ONCE = 500;

function Side({ line }: { line: SideBySideLine | undefined }): VNode {
  return (
    <td>
      <span class="line-number">{line?.number}</span>
      {line?.parts.map((part) => (
        <Part {...part} />
      ))}
    </td>
  );
}

export function TwoColumns({ rows }: { rows: readonly SideBySideRow[] }): VNode {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  return (
    <Scroller label="Edits">
      <div class="edits">
        <table class="two-columns">
          <thead>
            <tr>
              <th>First text</th>
              <th>Second text</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, limit).map(({ left, right, count }) => (
              <tr>
                {count === undefined ? (
                  [left, right].map((line) => <Side line={line} />)
                ) : (
                  <td colSpan={2}>
                    <span class="skipped">{counted(count, 'line')} unchanged</span>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length > limit && (
          <Button kind="small" onClick={() => setLimit(limit + ROWS_AT_ONCE)}>
            Show more
          </Button>
        )}
      </div>
    </Scroller>
  );
}
