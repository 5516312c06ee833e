import type { RecordPair } from '@stringent/record-match';
import { answer } from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { Checkbox } from '../../ui/choices.js';
import { Message } from '../../ui/Message.js';
import { bindTo } from '../../ui/use-form.js';
import { stemOf, type Opened } from '../open/use-opening.js';
import { AnswersFile } from '../review/AnswersFile.js';
import { DecisionList, LastDecision } from '../review/Decisions.js';
import { Questions } from '../review/Questions.js';
import { Search } from '../review/Search.js';
import {
  hasUnsavedDecisions,
  useReviewing,
  type Change,
  type ReviewState,
} from '../review/use-reviewing.js';
import { CsvFields, DEFAULT_CSV } from '../saving/CsvFields.js';
import { SaveButtons } from '../saving/SaveButtons.js';
import { Step } from '../Step.js';
import { Leftovers } from './Leftovers.js';
import { MatchList } from './MatchList.js';
import { PairedColumns } from './PairedColumns.js';

interface Props {
  sides: readonly Opened[];
  state: ReviewState;
  change: Change<ReviewState>;
}

/** For each list, its rows that are in no pair. */
function findLeftovers(lists: readonly OpenedList[], pairs: readonly RecordPair[]): number[][] {
  return (['left', 'right'] as const).map((side, at) => {
    const paired = new Set(pairs.map((pair) => pair[side]));
    return [...lists[at].table.rowNumbers.keys()].filter((row) => !paired.has(row));
  });
}

/** The steps that work on two lists once both are open. */
export function MatchSteps({ sides, state, change }: Props): VNode {
  const lists = sides.map(({ list }) => list);
  const reviewing = useReviewing(lists, state, change);
  const { settings, search, findings, decisions } = reviewing;
  const bind = bindTo(reviewing.bindReview('settings'));
  const [csv, setCsv] = useState(DEFAULT_CSV);
  const leftovers = useMemo(() => findLeftovers(lists, findings?.pairs ?? []), [findings]);
  const counts = findings && {
    Matches: findings.pairs.length - findings.unsure.length,
    'Unsure pairs': findings.unsure.length,
    'Only in the first': leftovers[0].length,
    'Only in the second': leftovers[1].length,
  };
  const [left, right] = sides.map(({ source }) => stemOf(source));
  const files = [
    { type: 'matched', what: 'matches', name: `${left}-matched` },
    { type: 'left', what: 'the rest of the first list', name: `${left}-only-in-first` },
    { type: 'right', what: 'the rest of the second list', name: `${right}-only-in-second` },
  ] as const;
  return (
    <>
      <Step name="match" done={findings?.unsure.length === 0}>
        <PairedColumns
          lists={lists}
          isChosen={settings.columns !== undefined}
          value={settings.columns ?? search?.columns}
          onChange={bind('columns').onChange}
        />
        <Checkbox
          label="Use each row of the second list at most once"
          value={settings.oneToOne ?? false}
          onChange={(isOn) => bind('oneToOne').onChange(isOn || undefined)}
        />
        <Search reviewing={reviewing} label="Match the lists" counts={counts} />
        {findings && (
          <>
            <Questions
              reviewing={reviewing}
              onAnswer={(pair, same) => reviewing.decide(answer(pair, same))}
              titleOf={(words, _, side) => `${words} of ${sides[side].source.file.name}`}
            />
            <MatchList reviewing={reviewing} pairs={findings.pairs} />
            <Leftovers lists={lists} rows={leftovers} />
            <DecisionList reviewing={reviewing} />
            <AnswersFile
              reviewing={reviewing}
              name={`${left}-answers`}
              csv={csv}
              onSaved={() => change(() => ({ savedDecisions: decisions }))}
            />
          </>
        )}
        <LastDecision reviewing={reviewing} />
      </Step>
      <Step name="saveMatches">
        {findings && (
          <>
            <CsvFields value={csv} onChange={setCsv} />
            {findings.unsure.length > 0 && (
              <Message tone="warning">
                You have not decided {counted(findings.unsure.length, 'unsure pair')}. They are
                saved with the matches, under the verdict “unsure”.
              </Message>
            )}
            {files.map(({ type, ...file }) => (
              <SaveButtons
                key={type}
                {...file}
                isMain={type === 'matched'}
                tables={lists.map(({ table }) => table)}
                contents={() => ({ type, pairs: findings.pairs })}
                csv={csv}
                disabled={reviewing.isBusy}
              />
            ))}
            {hasUnsavedDecisions(state) && (
              <Message tone="note">To carry on later, download your answers above too.</Message>
            )}
          </>
        )}
      </Step>
    </>
  );
}
