import { outputHeader } from '@stringent/review';
import type { VNode } from 'preact';
import { counted } from '../../format.js';
import { countRows } from '../../jobs/packed-table.js';
import { Message } from '../../ui/Message.js';
import { Terms } from '../../ui/Terms.js';
import type { Session } from '../state/use-session.js';
import { downloadName } from '../state/work.js';

const GROUP_COLUMNS = {
  duplicate_group: 'The group’s number, or empty for a row on its own.',
  keep: '“yes” for one row of each person, “no” for the others.',
};

const PASSWORD_COLUMN = { password: 'For each row that is kept.' };

/** What a download will hold, and what is still open. */
export function Contents({
  session: { work, duplicateCount, unsure, holders },
}: {
  session: Session;
}): VNode {
  const { table } = work.list;
  const hasPasswords = holders !== undefined;
  const lacking = holders?.lacking.length ?? 0;
  const header = outputHeader(table.header, hasPasswords);
  const dropped = work.downloadForm.rows === 'unique' ? duplicateCount : 0;
  return (
    <div class="well stack">
      <p>
        <strong class="file-name">{downloadName(work)}</strong> will hold{' '}
        {counted(countRows(table) - dropped, 'row')} in their order
        {dropped > 0 && `, without ${counted(dropped, 'duplicate')}`}, and add:
      </p>
      <Terms terms={{ ...GROUP_COLUMNS, ...(hasPasswords && PASSWORD_COLUMN) }} />
      {table.header.map(
        (own, column) =>
          own !== header[column] && (
            <Message key={column} tone="note">
              Your own column “{own}” is kept under the name “{header[column]}”.
            </Message>
          ),
      )}
      {lacking > 0 && (
        <Message tone="warning">
          {counted(lacking, 'person has', 'people have')} no password yet.
        </Message>
      )}
      {unsure.length > 0 && (
        <Message tone="warning">
          You have not decided {counted(unsure.length, 'unsure pair')}. Each is saved as two people.
        </Message>
      )}
    </div>
  );
}
