import type { Holders } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, listed } from '../../format.js';
import { Message } from '../../ui/Message.js';
import { Scroller } from '../../ui/Scroller.js';
import { callRow, nameOf } from '../rows/names.js';
import { Pager } from '../rows/Pager.js';
import { usePage } from '../rows/use-page.js';
import type { Work } from '../state/work.js';

const PAGE_SIZE = 5;

export function IssuedBatch({ work, holders }: { work: Work; holders: Holders }): VNode {
  const { list, batch, passwords, saved, issuedUnder, passwordForm } = work;
  const { passwordOf, lacking, spare } = holders;
  const page = usePage(
    useMemo(() => [...passwordOf].sort(([a], [b]) => a - b), [passwordOf]),
    PAGE_SIZE,
  );
  const callRows = (rows: readonly number[]): string =>
    `${rows.length > 1 ? 'rows' : 'row'} ${listed(rows.map((row) => callRow(list, row)))}`;
  const hasOtherSettings =
    issuedUnder && JSON.stringify(issuedUnder) !== JSON.stringify(passwordForm);
  return (
    <>
      <Message tone="success">
        {batch && (
          <>
            Batch <strong class="code">{batch}</strong>:{' '}
          </>
        )}
        {counted(passwordOf.size, 'password')}. Each stays with its person, whichever row you keep.
        {passwords !== saved.passwords && ' They exist only in this tab until you save the result.'}
      </Message>
      {hasOtherSettings && (
        <Message tone="warning">
          These passwords were issued under other settings than those above, and may not meet them.
        </Message>
      )}
      {lacking.length > 0 && (
        <Message tone="warning">There is no password yet for {callRows(lacking)}.</Message>
      )}
      {spare.length > 0 && (
        <Message tone="warning">
          Rows that had a password each are now one person, who keeps the first. The download leaves
          out what was issued to {callRows(spare.map(({ row }) => row))}.
        </Message>
      )}
      <Scroller label="Passwords">
        <table>
          <thead>
            <tr>
              <th scope="col" class="number">
                Row
              </th>
              <th scope="col">Person</th>
              <th scope="col">Password</th>
            </tr>
          </thead>
          <tbody>
            {page.items.map(([row, password]) => (
              <tr key={row}>
                <th scope="row" class="number">
                  {list.table.rowNumbers[row]}
                </th>
                <td class="wrapping">{nameOf(list, row)}</td>
                <td class="code password">{password}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Pager of="passwords" page={page} />
    </>
  );
}
