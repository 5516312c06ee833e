import { wordRestoreNotice } from '@stringent/review';
import type { VNode } from 'preact';
import { counted, formatCount, listed } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { countRows } from '../../jobs/packed-table.js';
import { Button } from '../../ui/Button.js';
import { Message } from '../../ui/Message.js';
import { wordNotice } from '../../wording/notices.js';
import { callRows } from '../rows/names.js';
import { FileSource, type SourceProps } from './FileSource.js';
import { FormatFields } from './FormatFields.js';
import { Preview } from './Preview.js';
import type { Opening } from './use-opening.js';

interface Props extends Omit<SourceProps, 'occupied' | 'onFile'> {
  opening: Opening;
}

function describeSize({ table, columns }: OpenedList): string {
  const empty = table.header.length - columns.filled.length;
  const size = `${counted(countRows(table), 'row')}, ${counted(table.header.length, 'column')}`;
  return empty > 0 ? `${size} (${counted(empty, 'empty one')} not shown, but kept)` : size;
}

function Findings({ list }: { list: OpenedList }): VNode {
  const { restored, notices } = list;
  const count = (type: string): number =>
    restored?.decisions.filter((decision) => decision.type === type).length ?? 0;
  const parts = [
    counted(count('same'), 'group with its kept row', 'groups with their kept rows'),
    counted(count('different'), 'no or split', 'noes and splits'),
    counted(restored?.passwords.length ?? 0, 'password'),
  ].filter((part) => !part.startsWith(`${formatCount(0)} `));
  return (
    <>
      {restored && (
        <Message tone="success">
          This is one of this page’s downloads.{' '}
          {parts.length > 0 ? `Restored: ${listed(parts)}.` : 'It holds no groups or passwords.'}
        </Message>
      )}
      {restored?.notices.map((notice) => (
        <Message key={notice.code} tone="warning">
          {wordRestoreNotice(notice, (rows) => callRows(list, rows))}
        </Message>
      ))}
      {notices.map((notice, index) => (
        <Message key={index} tone={notice.doubt ? 'warning' : 'note'}>
          {wordNotice(notice)}
        </Message>
      ))}
      <Preview list={list} />
    </>
  );
}

/** Opens one list, and shows how it was read. */
export function ListOpener({ opening, ...rest }: Props): VNode {
  const { current } = opening;
  const source = opening.input ?? current?.source;
  // The open list stays while another file is being read, and after that one is refused.
  const list = current?.source.file === source?.file ? current?.list : undefined;
  const state = opening.running ? 'Reading…' : 'Not opened';
  return (
    <div class="stack">
      <FileSource {...rest} occupied={current !== undefined} onFile={opening.open} />
      {source && (
        <>
          <p class="file-summary" role="status">
            <strong>{source.file.name}</strong> <span>{list ? describeSize(list) : state}</span>
          </p>
          {opening.error !== undefined && <Message tone="error">{opening.error}</Message>}
          {opening.error !== undefined && current && (
            <div class="actions">
              <p>Nothing is lost: {current.source.file.name} is still open, as it was.</p>
              <Button kind="small" onClick={opening.abandon}>
                Dismiss
              </Button>
            </div>
          )}
          <FormatFields
            key={opening.formKey}
            fileName={source.file.name}
            used={list?.format}
            doubted={list?.notices.some(({ doubt }) => doubt) ?? false}
            value={source.chosen}
            onChange={(chosen) => opening.start({ ...source, chosen })}
          />
          {list && <Findings list={list} />}
        </>
      )}
    </div>
  );
}
