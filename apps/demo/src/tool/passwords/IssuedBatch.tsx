import type { Holders } from '@stringent/review';
import type { VNode } from 'preact';
import { counted } from '../../format.js';
import { Button } from '../../ui/Button.js';
import { Message } from '../../ui/Message.js';
import { Scroller } from '../../ui/Scroller.js';
import { callRow, callRows, nameOf } from '../rows/names.js';
import { Pager } from '../rows/Pager.js';
import { Part } from '../rows/Part.js';
import { usePage } from '../rows/use-page.js';
import { SaveButtons } from '../saving/SaveButtons.js';
import type { Session } from '../state/use-session.js';
import { countUnsavedPasswords, downloadName } from '../state/work.js';

const PAGE_SIZE = 5;

interface Props {
  session: Session;
  holders: Holders;
  /** Whether a search or an issue of passwords is about to change who has which. */
  isWaiting: boolean;
}

/** The people whom a search or a threshold has left with several passwords. */
function Contests({ session, holders: { contested } }: Props): VNode {
  const { list } = session.work;
  const page = usePage(contested, PAGE_SIZE);
  return (
    <Part title="Which password stays?">
      <ul class="decisions">
        {page.items.map((claims) => (
          <li key={claims[0].row}>
            <span data-place tabIndex={-1}>
              One person has those of{' '}
              {callRows(
                list,
                claims.map(({ row }) => row),
              )}
              . Until you choose, that of row {callRow(list, claims[0].row)} stays.
            </span>
            <span class="actions">
              {claims.map((claim) => (
                <Button key={claim.row} kind="small" onClick={() => session.keepPassword(claim)}>
                  That of row {list.table.rowNumbers[claim.row]}
                </Button>
              ))}
            </span>
          </li>
        ))}
      </ul>
      <Pager of="choices of password" page={page} />
    </Part>
  );
}

export function IssuedBatch(props: Props): VNode {
  const { session, holders, isWaiting } = props;
  const { work } = session;
  const { list, batch, issuedUnder, passwordForm } = work;
  const { held, lacking, spare, contested } = holders;
  const page = usePage(held, PAGE_SIZE);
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
        {counted(held.length, 'password')}. Each stays with its person, whichever row you keep.
        {countUnsavedPasswords(work) > 0 &&
          ' They exist only in this tab until you save the result.'}
      </Message>
      {hasOtherSettings && (
        <Message tone="warning">
          These passwords were issued under other settings than those above, and may not meet them.
        </Message>
      )}
      {lacking.length > 0 && (
        <Message tone="warning">
          There is no password of their own yet for {callRows(list, lacking)}.
        </Message>
      )}
      {spare.length > 0 && (
        <Message tone="note">
          The download leaves out what was issued to{' '}
          {callRows(
            list,
            spare.map(({ row }) => row),
          )}
          .
        </Message>
      )}
      {contested.length > 0 && <Contests {...props} />}
      <Scroller label="Passwords">
        <table class="passwords">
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
            {page.items.map(({ row, password }) => (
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
      <SaveButtons
        what="names and passwords"
        name={downloadName(work, 'passwords')}
        tables={[list.table]}
        contents={() => ({ type: 'passwords', columns: list.columns.calling, passwords: held })}
        csv={work.csv}
        disabled={isWaiting}
        onSaved={session.handOver}
      />
    </>
  );
}
