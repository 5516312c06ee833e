import {
  countFilled,
  findHolders,
  handOver,
  planJoin,
  review,
  type Decision,
  type Holders,
  type IssuedPassword,
  type Review,
} from '@stringent/review';
import { useMemo } from 'preact/hooks';
import { countRows, rowAt } from '../../jobs/packed-table.js';
import type { Ask } from '../../ui/Question.js';
import type { Bind } from '../../ui/use-form.js';
import { useReviewing, type Change, type Reviewing } from '../review/use-reviewing.js';
import { callRow, callRows } from '../rows/names.js';
import type { Work } from './work.js';

/** The work, the groups and questions that follow from it, and the ways to change it. */
export interface Session extends Reviewing, Review {
  work: Work;
  /** How many rows are not kept. */
  duplicateCount: number;
  /** Who has which password, once any are issued. */
  holders: Holders | undefined;
  change: Change<Work>;
  bind: Bind<Work>;
  ask: Ask;
  /** Makes rows one group, once the user has settled any conflict of answers or of passwords. */
  join: (rows: readonly number[], onJoined?: () => void, given?: Decision) => void;
  keepPassword: (claim: IssuedPassword) => void;
  /** Records that a file has gone out with the passwords as they stand. */
  handOver: () => void;
}

export function useSession(work: Work, change: Change<Work>, ask: Ask): Session {
  const { list, decisions, passwords } = work;
  const { table } = list;
  const rowCount = countRows(table);
  const reviewing = useReviewing([list], work, change);
  const { findings, decide, nouns } = reviewing;
  const countFilledAt = useMemo(() => {
    // Counted once for each row, as the groups are worked out again at every move of the slider.
    const counts: (number | undefined)[] = [];
    return (row: number): number => (counts[row] ??= countFilled(rowAt(table, row)));
  }, [table]);
  const reviewed = useMemo(
    () => review({ rowCount, countFilled: countFilledAt, decisions, findings }),
    [countFilledAt, decisions, findings],
  );
  const { groups } = reviewed;
  const holders = useMemo(
    () => (passwords.length > 0 ? findHolders(rowCount, groups, passwords, decisions) : undefined),
    [groups, passwords],
  );

  function choose({ row, password }: IssuedPassword, joined?: readonly number[]): Decision {
    const rows = joined ?? groups.find((group) => group.rows.includes(row))?.rows ?? [row];
    return { type: 'password', rows, row, password };
  }

  function join(rows: readonly number[], onJoined?: () => void, given?: Decision): void {
    const { decision, conflict } = planJoin(reviewed, rows);
    const finish = (...choices: Decision[]): void => {
      decide([given ?? decision, ...choices]);
      onJoined?.();
    };
    const claims = (holders?.held ?? []).filter(
      ({ row, isDoubtful }) => !isDoubtful && decision.rows.includes(row),
    );
    const warning = conflict
      ? `You said that ${callRows(list, conflict)} are different ${nouns.many}. This join overrules that, and makes ${callRows(list, decision.rows)} one ${nouns.one}. `
      : '';
    if (claims.length > 1) {
      ask({
        title: 'Which password stays?',
        text: `${warning}Each of these rows has a password, and a person has only one.`,
        answers: claims.map((claim) => [
          `That of row ${callRow(list, claim.row)}`,
          () => finish(choose(claim, decision.rows)),
        ]),
      });
    } else if (conflict) {
      ask({ title: 'Overrule your decision?', text: warning, answers: [['Join them', finish]] });
    } else {
      finish();
    }
  }

  return {
    ...reviewing,
    ...reviewed,
    holders,
    work,
    duplicateCount: groups.reduce((sum, { rows }) => sum + rows.length - 1, 0),
    change,
    ask,
    bind: (name) => ({ value: work[name], onChange: (value) => change(() => ({ [name]: value })) }),
    join,
    keepPassword: (claim) => decide(choose(claim)),
    handOver: () =>
      change((now) =>
        holders && now.passwords === passwords ? { passwords: handOver(holders) } : {},
      ),
  };
}
