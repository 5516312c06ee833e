import { listAnswers, type NumberedList } from '@stringent/review';
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { counted } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import type { Contents } from '../../jobs/files.js';
import { countRows } from '../../jobs/packed-table.js';
import { FileInput } from '../../ui/FileInput.js';
import { Message } from '../../ui/Message.js';
import { useJob } from '../../ui/use-job.js';
import { useRevealed } from '../../ui/use-revealed.js';
import { Part } from '../rows/Part.js';
import type { CsvForm } from '../saving/CsvFields.js';
import { SaveButtons } from '../saving/SaveButtons.js';
import type { Reviewing } from './use-reviewing.js';

interface Props {
  reviewing: Reviewing;
  /** The download's name, without its extension. */
  name: string;
  csv: CsvForm;
  onSaved?: () => void;
}

/** Writes and reads the file of answers that the command takes too. */
export function AnswersFile({ reviewing, ...saving }: Props): VNode {
  const { lists, search, findings, decisions, takeAnswers } = reviewing;
  const tables = lists.map(({ table }) => table);
  const id = useId();
  const [earlier, setEarlier] = useState<NumberedList>();
  const reading = useJob(inWorker('readAnswers'), (opened) => {
    takeAnswers(opened.given);
    if (opened.unfit > 0) setEarlier(opened.table);
  });
  const { given = [], unfit = 0 } = reading.value ?? {};
  const box = useRevealed(reading.value ?? reading.error, reviewing.isBusy);
  const contents = (): Contents => ({
    type: 'answers',
    entries: [...(findings?.unsure ?? []), ...listAnswers(tables.map(countRows), decisions)],
    columns: search?.columns ?? [],
    earlier,
  });
  return (
    <Part title="Answers as a file">
      <p class="hint">
        It holds your answers and the open questions. Open it here to carry on, fill in its column
        “same” in a spreadsheet, or give it to the command as <code>--answers</code>.
      </p>
      <div class="stack" ref={box}>
        <SaveButtons
          what="answers"
          tables={tables}
          contents={contents}
          disabled={reviewing.isBusy || !search}
          {...saving}
        >
          <label for={id}>Open answers</label>
          <FileInput id={id} onFile={(file) => reading.start({ tables, file })} />
        </SaveButtons>
        {reading.error !== undefined && <Message tone="error">{reading.error}</Message>}
        {reading.value && (
          <Message tone={unfit > 0 || given.length === 0 ? 'warning' : 'success'}>
            Took {counted(given.length, 'answer')} from {reading.input?.file.name}.
            {unfit > 0 &&
              ` ${counted(unfit, 'other is', 'others are')} about rows that have changed or gone. The next download keeps such answers.`}
          </Message>
        )}
      </div>
    </Part>
  );
}
