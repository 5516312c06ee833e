// Calls record-match for one table or two, and puts what it says in the command's terms.
import {
  dedupeRecords,
  matchRecords,
  type ColumnPair,
  type MatchErrorCause,
  type MatchOptions,
  type MatchResult,
} from '@stringent/record-match';
import { toRecords, type NumberedList } from '@stringent/review';
import { listColumns } from '../io/columns.js';
import { startProgress } from '../io/progress.js';
import { counted, report, say } from '../io/report.js';
import { SIZE_ADVICE } from '../io/table-input.js';

export interface NamedList extends NumberedList {
  /** What a message calls its file. */
  readonly name: string;
}

interface SearchOptions extends Pick<MatchOptions, 'kind' | 'oneToOne'> {
  /** With none, the library chooses. */
  readonly columns: readonly ColumnPair[];
  readonly mustAgree: readonly ColumnPair[];
}

const MOST_COLUMNS_LISTED = 20;

function explain(error: unknown, lists: readonly NamedList[]): unknown {
  const {
    code,
    limit = 0,
    unit = '',
  } = (error as { cause?: Partial<MatchErrorCause> }).cause ?? {};
  const names = lists.map(({ name }) => name).join(' and ');
  if (code === 'tooLarge') {
    const most = counted(limit, unit, unit);
    const problem = `There are more than ${most} in ${names}, which is the limit.`;
    return new Error(`${problem} ${SIZE_ADVICE}`, { cause: error });
  }
  if (code !== 'noCommonColumn') return error;
  const columns = lists.map(({ name, header }) => `${name} has ${listColumns(header)}`);
  const problem = `${names} have no column in common, by name or by values: ${columns.join(', and ')}.`;
  return new Error(`${problem} Pair some with --on LEFT=RIGHT.`, { cause: error });
}

/** A pair that is named twice counts once, or its evidence would be doubled. */
function addRequired(
  columns: readonly ColumnPair[],
  required: readonly ColumnPair[],
): ColumnPair[] {
  const all = [...columns, ...required.map((pair) => ({ ...pair, mustAgree: true }))];
  return [...new Map(all.map((pair) => [JSON.stringify([pair.left, pair.right]), pair])).values()];
}

function describeColumns({ kind, columns }: MatchResult): string {
  const pairs = columns.slice(0, MOST_COLUMNS_LISTED).map(({ left, right, mustAgree }) => {
    const names = [...new Set([left, right])].map((name) => JSON.stringify(name));
    return names.join(' with ') + (mustAgree ? ' (must agree)' : '');
  });
  if (columns.length > pairs.length) pairs.push(`and ${columns.length - pairs.length} more`);
  return `Read the rows as ${kind}, and compared ${pairs.join(', ') || 'no column'}.`;
}

/** Searches with no answers, and says on standard error what it took the tables for. */
export async function search(
  lists: readonly NamedList[],
  { columns, mustAgree, ...options }: SearchOptions,
): Promise<MatchResult> {
  const progress = await startProgress('Comparing rows');
  const records = lists.map(toRecords);
  const run = (text: string, chosen: readonly ColumnPair[], kind = options.kind): MatchResult => {
    const onProgress = (fraction: number): void => progress.update(fraction, text);
    const all = { ...options, kind, columns: chosen.length > 0 ? chosen : undefined, onProgress };
    if (records.length === 2) return matchRecords(records[0], records[1], all);
    return dedupeRecords(records[0], all);
  };
  try {
    // The library takes the columns that must agree only in a full list, so it first chooses the rest.
    const needsChoice = columns.length === 0 && mustAgree.length > 0;
    const choice = needsChoice ? run('Pairing columns', []) : { columns, kind: options.kind };
    const result = run('Comparing rows', addRequired(choice.columns, mustAgree), choice.kind);
    say(describeColumns(result));
    return result;
  } catch (error) {
    throw explain(error, lists);
  } finally {
    progress.stop();
  }
}

/** @param unsurePath Where the questions went, if anywhere. */
export function adviseAnswers(unsurePath: string | undefined): void {
  const how =
    unsurePath === undefined
      ? 'Add --ask 20 --answers FILE, or fill in the file that --unsure FILE writes.'
      : `Fill in "same" for the first 20 pairs of ${unsurePath}, and give it to --answers.`;
  report('warning', `So much is unsure that the result needs answers. ${how}`);
}
