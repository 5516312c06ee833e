import {
  checkPolicy,
  issuePasswords,
  loadPolicy,
  type PolicyCheck,
  type PolicyChoice,
} from '@stringent/passwords';
import { findPairs } from '@stringent/people';
import {
  downloadRows,
  findRows,
  type DownloadOptions,
  type Group,
  type IssuedPassword,
  type Pair,
} from '@stringent/review';
import { writeCsv, writeXlsx, type CsvOptions } from '@stringent/tables';
import { compareTexts } from './compare-texts.js';
import { linkLists } from './link-lists.js';
import { drawPassword } from './draw-password.js';
import { wordProblem } from '../wording/policy-problems.js';
import { openList } from './open-list.js';
import { unpack, type PackedTable } from './packed-table.js';

type Report = (fraction: number) => void;

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export interface MatchRequest {
  table: PackedTable;
  columns: readonly number[];
}

export interface Search {
  pairs: Pair[];
  columns: readonly number[];
  milliseconds: number;
}

function match({ table, columns }: MatchRequest, onProgress: Report): Search {
  const started = performance.now();
  const pairs = findPairs(unpack(table), { columns, onProgress });
  return { pairs, columns, milliseconds: performance.now() - started };
}

function find({ table, query }: { table: PackedTable; query: string }): number[] {
  return findRows(unpack(table), query, table.rowNumbers);
}

export interface PasswordSettings {
  choice: PolicyChoice;
  length: number | undefined;
}

function check({ choice, length }: PasswordSettings): Promise<PolicyCheck> {
  return checkPolicy(choice, length);
}

export interface IssueRequest extends PasswordSettings {
  table: PackedTable;
  nameColumns: readonly number[];
  groups: readonly Group[];
  issued: readonly IssuedPassword[];
}

async function issue(request: IssueRequest, onProgress: Report): Promise<IssuedPassword[]> {
  const { table, choice, ...options } = request;
  const { problem } = await check(request);
  if (problem) throw new Error(wordProblem(problem));
  const policy = await loadPolicy(choice);
  return issuePasswords(unpack(table), { ...options, policy, onProgress });
}

export interface WriteRequest {
  table: PackedTable;
  options: DownloadOptions;
  /** Without these, the file is a workbook. */
  csv: CsvOptions | undefined;
}

export interface Written {
  contents: Blob;
  guardedCells: number;
}

async function write({ table, options, csv }: WriteRequest): Promise<Written> {
  const { header, rows } = downloadRows(unpack(table), options);
  if (!csv) {
    const contents = new Blob([await writeXlsx(header, rows)], { type: XLSX_TYPE });
    return { contents, guardedCells: 0 };
  }
  const exactColumn = options.passwords?.length ? header.length - 1 : undefined;
  const { text, guardedCells } = writeCsv(header, rows, { ...csv, exactColumn });
  return { contents: new Blob([text], { type: 'text/csv;charset=utf-8' }), guardedCells };
}

/** All the work that grows with the input, and so runs in a worker. */
export const jobs = {
  open: openList,
  match,
  find,
  check,
  issue,
  write,
  compare: compareTexts,
  link: linkLists,
  draw: drawPassword,
};

export type Jobs = typeof jobs;
