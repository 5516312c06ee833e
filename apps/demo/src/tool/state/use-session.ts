import {
  countFilled,
  findHolders,
  review,
  type Decision,
  type Holders,
  type Review,
} from '@stringent/review';
import { useMemo } from 'preact/hooks';
import { countRows, rowAt } from '../../jobs/packed-table.js';
import type { Ask } from '../../ui/Question.js';
import type { Bind } from '../../ui/use-form.js';
import type { Work } from './work.js';

export type Change = (change: (work: Work) => Partial<Work>) => void;

/** The work, the groups and questions that follow from it, and the ways to change it. */
export interface Session extends Review {
  work: Work;
  /** How many rows are not kept. */
  duplicateCount: number;
  /** Who has which password, once any are issued. */
  holders: Holders | undefined;
  change: Change;
  bind: Bind<Work>;
  decide: (decision: Decision) => void;
  takeBack: (decision: Decision) => void;
  ask: Ask;
}

export function useSession(work: Work, change: Change, ask: Ask): Session {
  const { list, search, threshold, decisions, passwords } = work;
  const { table } = list;
  const countFilledAt = useMemo(() => {
    // Counted once for each row, as the groups are worked out again at every move of the slider.
    const counts: (number | undefined)[] = [];
    return (row: number): number => (counts[row] ??= countFilled(rowAt(table, row)));
  }, [table]);
  const reviewed = useMemo(
    () =>
      review({
        rowCount: countRows(table),
        countFilled: countFilledAt,
        pairs: search?.pairs,
        threshold,
        decisions,
      }),
    [table, countFilledAt, search, threshold, decisions],
  );
  const holders = useMemo(
    () =>
      passwords.length > 0 ? findHolders(countRows(table), reviewed.groups, passwords) : undefined,
    [table, reviewed, passwords],
  );
  return {
    ...reviewed,
    holders,
    work,
    duplicateCount: reviewed.groups.reduce((sum, { rows }) => sum + rows.length - 1, 0),
    change,
    ask,
    bind: (name) => ({ value: work[name], onChange: (value) => change(() => ({ [name]: value })) }),
    decide: (decision) => change((now) => ({ decisions: [...now.decisions, decision] })),
    takeBack: (decision) =>
      change((now) => ({ decisions: now.decisions.filter((other) => other !== decision) })),
  };
}
