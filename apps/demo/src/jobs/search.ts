// A worker that has searched keeps the result, so that an answer needs no new search.
import {
  dedupeRecords,
  matchRecords,
  type ColumnEvidence,
  type DedupeResult,
  type MatchResult,
  type RecordKind,
} from '@stringent/record-match';
import {
  answer,
  consultOnList,
  consultOnTwoLists,
  listAnswers,
  openAnswerSheet,
  toRecords,
  type AnswerSheet,
  type Decision,
  type Findings,
} from '@stringent/review';
import { labelColumns } from '@stringent/tables';
import { countRows, unpack, type PackedTable } from './packed-table.js';

/** Two columns that are compared, by their places. In one list they are the same column. */
export interface Pairing {
  left: number;
  right: number;
  mustAgree?: boolean | undefined;
}

/** Whatever is left out is up to the matcher. */
export interface SearchSettings {
  columns?: readonly Pairing[] | undefined;
  kind?: RecordKind | undefined;
  oneToOne?: boolean | undefined;
}

export interface SearchRequest extends SearchSettings {
  /** One list, or two. */
  tables: readonly PackedTable[];
}

export interface SearchSummary {
  kind: RecordKind;
  columns: Pairing[];
  threshold: number;
  milliseconds: number;
}

let held: { result: MatchResult; rowCounts: number[]; sheet: AnswerSheet };

export function search(
  { tables, columns, ...settings }: SearchRequest,
  onProgress: (fraction: number) => void,
): SearchSummary {
  const started = performance.now();
  const [lefts, rights = lefts] = tables.map(({ header }) => labelColumns(header));
  const named = columns?.map((pair) => ({
    ...pair,
    left: lefts[pair.left],
    right: rights[pair.right],
  }));
  const options = { ...settings, columns: named, onProgress };
  const lists = tables.map(unpack);
  const [left, right] = lists.map((list) => toRecords(list));
  const result =
    tables.length > 1 ? matchRecords(left, right, options) : dedupeRecords(left, options);
  held = {
    result,
    rowCounts: tables.map(countRows),
    sheet: openAnswerSheet(lists, undefined, settings),
  };
  return {
    kind: result.kind,
    columns: result.columns.map((pair) => ({
      ...pair,
      left: lefts.indexOf(pair.left),
      right: rights.indexOf(pair.right),
    })),
    threshold: result.threshold,
    milliseconds: performance.now() - started,
  };
}

export interface ConsultRequest {
  decisions: readonly Decision[];
  threshold: number | undefined;
}

export function consult({ decisions, threshold }: ConsultRequest): Findings {
  const { result, rowCounts, sheet } = held;
  if (rowCounts.length === 1) {
    return consultOnList(result as DedupeResult, rowCounts[0], decisions, threshold);
  }
  // As in the file of answers, an answer holds for copies of its rows that have none of their own.
  const forCopies = listAnswers(rowCounts, decisions)
    .flatMap(sheet.spread)
    .map((pair) => answer(pair, pair.same));
  return consultOnTwoLists(result, rowCounts, [...forCopies, ...decisions], threshold);
}

/** In the order of the search's columns. */
export function explain({ left, right }: { left: number; right: number }): ColumnEvidence[] {
  return held.result.explain(left, right);
}
