import type { Policy } from '@stringent/password-policy';
import { findHolders, type Group, type IssuedPassword, type List } from '@stringent/review';
import { createIssuer } from './issuer.js';
import { findNameColumns, personContext } from './person-context.js';

export interface IssueOptions {
  /** From `loadPolicy`, which adds the rule against names. */
  readonly policy: Policy;
  readonly length?: number | undefined;
  /** Without groups, every row is a person. */
  readonly groups?: readonly Group[] | undefined;
  /** The passwords that are already out. Only a doubtful one is ever replaced. */
  readonly issued?: readonly IssuedPassword[] | undefined;
  /** The columns whose words no password may hold. By default, those of `findNameColumns`. */
  readonly nameColumns?: readonly number[] | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** Returns the passwords issued so far, followed by one for each person who had no sound one. */
export function issuePasswords(list: List, options: IssueOptions): IssuedPassword[] {
  const { policy, length, groups = [], issued = [], onProgress } = options;
  const issueTo = createIssuer(policy, length);
  const contextOf = personContext(list.header, options.nameColumns ?? findNameColumns(list));
  const rowsOf = new Map(groups.map(({ keeper, rows }) => [keeper, rows]));
  const { lacking } = findHolders(list.rows.length, groups, issued);
  const added = lacking.map((row, done) => {
    onProgress?.(done / lacking.length);
    const group = rowsOf.get(row);
    const duplicates = (group ?? []).map((other) => list.rows[other]);
    return { row, group, password: issueTo(contextOf(list.rows[row], ...duplicates)) };
  });
  return [...issued, ...added];
}
