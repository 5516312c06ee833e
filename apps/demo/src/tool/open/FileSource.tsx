import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { Button } from '../../ui/Button.js';
import { TextField } from '../../ui/fields.js';
import { FileInput } from '../../ui/FileInput.js';
import { textAsFile, useIncomingFile, type Intake } from './use-incoming-file.js';

export interface SourceProps extends Intake {
  label: string;
  /** What stands beside the button that picks a file. */
  children?: ComponentChildren;
}

/** The ways to open a list: pick, drop or paste. */
export function FileSource({ label, children, ...intake }: SourceProps): VNode {
  const { onFile } = intake;
  const id = useId();
  const zone = useRef<HTMLDivElement>(null);
  const dragging = useIncomingFile(zone, intake);
  const [pasted, setPasted] = useState('');
  return (
    <>
      <div class="drop-zone" data-dragging={dragging} ref={zone}>
        <div>
          <label for={id}>{label}</label>
          <p class="hint">Choose one, or drop it here.</p>
        </div>
        <div class="actions">
          <FileInput id={id} onFile={onFile} />
          {children}
        </div>
      </div>
      <details>
        <summary>Paste rows instead</summary>
        <div class="stack">
          <TextField
            label="Rows"
            hint="Cells copied from a spreadsheet work as they are."
            rows={6}
            code
            value={pasted}
            onChange={setPasted}
          />
          <div class="actions">
            <Button disabled={pasted.trim() === ''} onClick={() => onFile(textAsFile(pasted))}>
              Read these rows
            </Button>
          </div>
        </div>
      </details>
    </>
  );
}
