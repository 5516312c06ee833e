import type { ComponentChildren, VNode } from 'preact';
import { counted } from '../../format.js';
import type { Contents, WriteRequest, Written } from '../../jobs/files.js';
import { inWorker } from '../../jobs/in-worker.js';
import type { PackedTable } from '../../jobs/packed-table.js';
import { Button } from '../../ui/Button.js';
import { Message } from '../../ui/Message.js';
import { useJob } from '../../ui/use-job.js';
import { TaskButton } from '../TaskButton.js';
import type { CsvForm } from './CsvFields.js';

/** A browser may still be reading the file when the click returns. */
const REVOKE_DELAY = 60_000;

function saveFile(blob: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY);
}

interface Props {
  /** What the buttons call the file, if not by its format. */
  what?: string;
  /** Whether it is the result of the job. */
  isMain?: boolean;
  /** Without its extension. */
  name: string;
  tables: readonly PackedTable[];
  contents: () => Contents;
  csv: CsvForm;
  disabled: boolean;
  /** The one that is called is that of the moment when the file was asked for. */
  onSaved?: (() => void) | undefined;
  /** What stands beside the buttons. */
  children?: ComponentChildren;
}

interface Order extends Pick<Props, 'name' | 'onSaved'> {
  request: WriteRequest;
}

function Saved({ name, request: { contents }, guardedCells }: Order & Written): VNode {
  return (
    <>
      <Message tone="success">
        {name} is in your browser’s downloads.
        {'passwords' in contents &&
          Boolean(contents.passwords?.length) &&
          ' It holds the passwords as plain text, so delete it once they are handed out.'}
      </Message>
      {guardedCells > 0 && (
        <Message tone="note">
          {counted(guardedCells, 'cell')} got an apostrophe, so that a spreadsheet does not run{' '}
          {guardedCells === 1 ? 'it' : 'them'} as a formula. For cells exactly as they came,
          download xlsx or plain CSV.
        </Message>
      )}
    </>
  );
}

/** Writes a file as CSV or xlsx, and says what became of it. */
export function SaveButtons(props: Props): VNode {
  const { what, isMain, name, tables, contents, csv, disabled, onSaved, children } = props;
  const saving = useJob<Order, Written>(
    ({ request }, control) => inWorker('write')(request, control),
    ({ blob }, order) => {
      saveFile(blob, order.name);
      order.onSaved?.();
    },
  );
  const save = (extension: 'csv' | 'xlsx'): void =>
    saving.start({
      name: `${name}.${extension}`,
      onSaved,
      request: { tables, contents: contents(), csv: extension === 'csv' ? csv : undefined },
    });
  return (
    <>
      <TaskButton
        label={`Download ${what ?? 'CSV'}`}
        isMinor={!isMain}
        job={saving}
        disabled={disabled}
        onStart={() => save('csv')}
      >
        <Button
          kind={isMain ? 'primary' : undefined}
          about={what}
          disabled={disabled || saving.running}
          onClick={() => save('xlsx')}
        >
          {what ? 'As xlsx' : 'Download xlsx'}
        </Button>
        {children}
      </TaskButton>
      {saving.input && saving.value && <Saved {...saving.input} {...saving.value} />}
    </>
  );
}
