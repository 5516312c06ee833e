import { answer, type UnsurePair } from '@stringent/review';
import type { VNode } from 'preact';
import { countRows } from '../../jobs/packed-table.js';
import { bindTo } from '../../ui/use-form.js';
import { AnswersFile } from '../review/AnswersFile.js';
import { DecisionList, LastDecision } from '../review/Decisions.js';
import { Questions } from '../review/Questions.js';
import { Search } from '../review/Search.js';
import { ColumnChips } from '../rows/ColumnChips.js';
import type { Session } from '../state/use-session.js';
import { downloadName } from '../state/work.js';
import { Step } from '../Step.js';
import { GroupList } from './GroupList.js';
import { JoinRows } from './JoinRows.js';

export function DuplicatesStep({ session }: { session: Session }): VNode {
  const { work, groups, unsure, findings, duplicateCount, nouns } = session;
  const { list, settings, search, decisions } = work;
  const hasResults = findings !== undefined || decisions.length > 0;
  const compared =
    (settings.columns ?? search?.columns)?.map(({ left }) => left) ?? list.columns.compared;
  const setColumns = bindTo(session.bind('settings'))('columns').onChange;
  const counts = {
    Groups: groups.length,
    'Duplicate rows': duplicateCount,
    [nouns.title]: countRows(list.table) - duplicateCount,
    ...(findings && { 'Unsure pairs': unsure.length }),
  };
  const onAnswer = (pair: UnsurePair, same: boolean): void => {
    if (same) session.join([pair.left, pair.right], undefined, answer(pair, true));
    else session.decide(answer(pair, false));
  };
  const titleOf = (words: string, row: number): string => {
    const group = groups.find(({ rows }) => rows.includes(row));
    return group ? `${words}, in group ${group.number}` : words;
  };
  return (
    <Step name="duplicates" done={hasResults && unsure.length === 0}>
      <ColumnChips
        label="Columns to compare"
        list={list}
        error={settings.columns?.length === 0 ? 'Choose at least one column.' : undefined}
        value={compared}
        onChange={(columns) => setColumns(columns.map((at) => ({ left: at, right: at })))}
      />
      <Search
        reviewing={session}
        label="Find duplicates"
        counts={hasResults ? counts : undefined}
      />
      {findings && <Questions reviewing={session} onAnswer={onAnswer} titleOf={titleOf} />}
      {hasResults && <GroupList session={session} />}
      <JoinRows session={session} />
      {hasResults && <DecisionList reviewing={session} />}
      {findings && (
        <AnswersFile reviewing={session} name={downloadName(work, 'answers')} csv={work.csv} />
      )}
      <LastDecision reviewing={session} />
    </Step>
  );
}
