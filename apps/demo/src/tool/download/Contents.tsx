import { addedColumns, findDropped, makeWay, type AddedColumn } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../format.js';
import { countRows, rowAt } from '../../jobs/packed-table.js';
import { Message } from '../../ui/Message.js';
import { Terms } from '../../ui/Terms.js';
import { quoteValues } from '../../wording/review.js';
import type { Session } from '../state/use-session.js';
import { downloadName, fillsByDefault } from '../state/work.js';

/** What a download will hold, and what is still open. */
export function Contents({ session }: { session: Session }): VNode {
  const { work, groups, apart, duplicateCount, unsure, holders, nouns } = session;
  const { table } = work.list;
  const meanings: Record<AddedColumn, string> = {
    duplicate_group: 'The group’s number, or empty for a row on its own.',
    keep: `“yes” for one row of each ${nouns.one}, “no” for the others.`,
    password: 'For each row that is kept.',
    not_same_as: 'A mark that rows share if you said that they differ.',
  };
  const added = addedColumns(holders !== undefined, apart.length > 0);
  const header = makeWay(table.header, added);
  const [fill, unique] = [fillsByDefault(work), work.downloadForm.rows === 'unique'];
  const droppedRows = unique ? duplicateCount : 0;
  const dropped = useMemo(
    () =>
      (unique ? groups : []).flatMap((group) =>
        findDropped(group, (row) => rowAt(table, row), fill),
      ),
    [groups, unique, fill],
  );
  const { lacking = [], contested = [] } = holders ?? {};
  const warnings = [
    dropped.length > 0 &&
      `It drops ${counted(dropped.length, 'value')} that no kept row has: ${quoteValues(dropped)}. Each group shows its own, and lets you pick them.`,
    lacking.length > 0 &&
      `${counted(lacking.length, 'person has', 'people have')} no password of their own yet.`,
    contested.length > 0 &&
      `${counted(contested.length, 'person has', 'people have')} several passwords. Choose above which stays.`,
    unsure.length > 0 &&
      `You have not decided ${counted(unsure.length, 'unsure pair')}. Each is saved as two ${nouns.many}.`,
  ];
  return (
    <div class="well stack">
      <p>
        <strong class="file-name">{downloadName(work)}</strong> will hold{' '}
        {counted(countRows(table) - droppedRows, 'row')} in their order
        {droppedRows > 0 && `, without ${counted(droppedRows, 'duplicate')}`}, and add:
      </p>
      <Terms terms={Object.fromEntries(added.map((name) => [name, meanings[name]]))} />
      {table.header.map(
        (own, column) =>
          own !== header[column] && (
            <Message key={column} tone="note">
              Your own column “{own}” is kept under the name “{header[column]}”.
            </Message>
          ),
      )}
      {warnings.map((warning) => warning && <Message tone="warning">{warning}</Message>)}
    </div>
  );
}
