// The review that both tools share. The decisions are the only record of what the user has said:
// the worker works out the matches and the questions from them, after each change.
import type { Answer, RecordKind } from '@stringent/record-match';
import { answer, isAboutMatching, type Decision, type Findings } from '@stringent/review';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { searchInWorker, type KeptSearch } from '../../jobs/in-worker.js';
import type { OpenedList } from '../../jobs/open-list.js';
import type { SearchRequest, SearchSettings } from '../../jobs/search.js';
import type { Bind } from '../../ui/use-form.js';
import { useJob, type Job } from '../../ui/use-job.js';
import { useTask } from '../../ui/use-task.js';
import { NOUNS, wordDecision, type Nouns } from '../../wording/review.js';
import { callRow, columnLabels } from '../rows/names.js';

export type Change<State> = (change: (now: State) => Partial<State>) => void;

export interface ReviewState {
  settings: SearchSettings;
  search: KeptSearch | undefined;
  /** Until the user moves it, it is the search's own. */
  threshold: number | undefined;
  decisions: readonly Decision[];
  /** As last downloaded or opened. */
  savedDecisions: readonly Decision[];
}

export function startReview(decisions: readonly Decision[] = []): ReviewState {
  const unset = { settings: {}, search: undefined, threshold: undefined };
  return { ...unset, decisions, savedDecisions: decisions };
}

export function hasUnsavedDecisions({ decisions, savedDecisions }: ReviewState): boolean {
  return (
    decisions.length !== savedDecisions.length ||
    decisions.some((decision, index) => decision !== savedDecisions[index])
  );
}

export interface Reviewing extends ReviewState {
  lists: readonly OpenedList[];
  kind: RecordKind;
  nouns: Nouns;
  searching: Job<SearchRequest, KeptSearch>;
  startSearch: () => void;
  /** Whether the settings or the lists are no longer those of the search. */
  isStale: boolean;
  /** They lag behind the decisions while the review is busy. */
  findings: Findings | undefined;
  isBusy: boolean;
  error: string | undefined;
  /** The decision that Undo takes back. One that a file brought is none. */
  newest: Decision | undefined;
  bindReview: Bind<ReviewState>;
  decide: (decisions: Decision | readonly Decision[]) => void;
  /** Adds the answers of a file. They count as saved, and none stands twice. */
  takeAnswers: (answers: readonly Answer[]) => void;
  takeBack: (decision: Decision) => void;
  describe: (decision: Decision) => string;
}

export function useReviewing(
  lists: readonly OpenedList[],
  state: ReviewState,
  change: Change<ReviewState>,
): Reviewing {
  const { settings, search, threshold, decisions } = state;
  const tables = lists.map(({ table }) => table);
  const searching = useJob(searchInWorker, (found) => change(() => ({ search: found })));
  const startSearch = (): void => searching.start({ ...settings, tables });
  useLayoutEffect(() => search?.end, [search]);
  // A list that is read in another way has other cells.
  useLayoutEffect(() => {
    if (search ?? searching.running) startSearch();
  }, tables);

  // A decision is only ever added at the end or taken out, so these two tell of any change.
  const teaching = decisions.filter(isAboutMatching);
  const request = useMemo(
    () => search && { decisions: teaching, threshold },
    [search, threshold, teaching.length, teaching.at(-1)],
  );
  const consulting = useTask(search?.ask('consult'), request);

  const kind = search?.kind ?? settings.kind ?? lists[0].kind;
  const { tables: searched, ...used } = search?.request ?? { ...settings, tables };
  const names = {
    nouns: NOUNS[kind],
    labels: columnLabels(lists[0]),
    calls: lists.map((list) => (row: number) => callRow(list, row)),
  };

  function takeAnswers(answers: readonly Answer[]): void {
    const added = answers.map((pair) => answer(pair, pair.same));
    const keyOf = ({ left, right, same }: Answer): string => `${left} ${right} ${same}`;
    const keys = new Set(answers.map(keyOf));
    // An answer that stood twice would still hold after it was taken back.
    const addTo = (earlier: readonly Decision[]): Decision[] =>
      earlier.filter((old) => old.type !== 'answer' || !keys.has(keyOf(old))).concat(added);
    change((now) => ({
      decisions: addTo(now.decisions),
      savedDecisions: addTo(now.savedDecisions),
    }));
  }

  const last = decisions.at(-1);
  return {
    ...state,
    lists,
    kind,
    nouns: names.nouns,
    searching,
    startSearch,
    isStale:
      JSON.stringify(used) !== JSON.stringify(settings) ||
      searched.some((table, side) => table !== tables[side]),
    findings: consulting.latest.value,
    isBusy: searching.running || consulting.running,
    error: consulting.error,
    newest: last && lists[0].restored?.decisions.includes(last) ? undefined : last,
    bindReview: (name) => ({
      value: state[name],
      onChange: (value) => change(() => ({ [name]: value })),
    }),
    decide: (added) => change((now) => ({ decisions: now.decisions.concat(added) })),
    takeAnswers,
    takeBack: (decision) =>
      change((now) => ({ decisions: now.decisions.filter((other) => other !== decision) })),
    describe: (decision) => wordDecision(decision, names),
  };
}
