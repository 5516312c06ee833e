import { useState } from 'preact/hooks';
import { listed } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import type { OpenedList, Source } from '../../jobs/open-list.js';
import type { Ask } from '../../ui/Question.js';
import { useJob, type Job } from '../../ui/use-job.js';

export interface Opened {
  source: Source;
  list: OpenedList;
}

export interface Opening extends Job<Source, OpenedList> {
  current: Opened | undefined;
  /** Changes whenever the fields for the format should forget what was typed in them. */
  formKey: number;
  open: (file: File) => void;
  /** Gives up on a file or a format, and goes back to the list that is open. */
  abandon: () => void;
}

interface Options extends Pick<Source, 'restores'> {
  current: Opened | undefined;
  /** Words for each thing that another list would discard. */
  unsaved: readonly string[];
  ask: Ask;
  /** @param fits Whether it is the open list read in another way, so that the work on it can stay. */
  onOpen: (opened: Opened, fits: boolean) => void;
}

function hasSameShape(before: Opened, after: Opened): boolean {
  const shapeOf = ({ list: { format, table } }: Opened): string =>
    [format.kind === 'xlsx' && format.sheet, table.header.length, table.rowNumbers].join();
  return before.source.file === after.source.file && shapeOf(before) === shapeOf(after);
}

/** Reads a file first and asks afterwards, so that one that is refused costs nothing. */
export function useOpening({ current, restores, unsaved, ask, onOpen }: Options): Opening {
  const [formKey, setFormKey] = useState(0);
  const abandon = (): void => {
    job.cancel();
    setFormKey((key) => key + 1);
  };
  const job = useJob(inWorker('open'), (list, source) => {
    const fits = current !== undefined && hasSameShape(current, { source, list });
    const accept = (): void => onOpen({ source, list }, fits);
    if (!current || fits || unsaved.length === 0) {
      accept();
      return;
    }
    const action =
      source.file === current.source.file
        ? 'Read this way, the file has other rows or columns, which'
        : `Opening ${source.file.name}`;
    ask({
      title: 'Discard your work?',
      text: `${action} discards ${listed(unsaved)}. To keep your work, go back and download it first.`,
      answers: [['Discard and open', accept]],
      onNo: abandon,
    });
  });
  const open = (file: File): void => {
    setFormKey((key) => key + 1);
    job.start({ file, chosen: {}, restores });
  };
  return { ...job, current, formKey, open, abandon };
}

/** A file's name without its extension. */
export function stemOf({ file }: Source): string {
  return file.name.replace(/\.\w+$/, '');
}
