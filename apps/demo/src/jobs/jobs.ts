import {
  checkPolicy,
  issuePasswords,
  loadPolicy,
  type PolicyCheck,
  type PolicyChoice,
} from '@stringent/passwords';
import { findRows, type Group, type IssuedPassword } from '@stringent/review';
import { wordProblem } from '../wording/policy-problems.js';
import { compareTexts } from './compare-texts.js';
import { drawPassword } from './draw-password.js';
import { readAnswers, writeFile } from './files.js';
import { linkLists } from './link-lists.js';
import { openList } from './open-list.js';
import { unpack, type PackedTable } from './packed-table.js';
import { consult, explain, search } from './search.js';

type Report = (fraction: number) => void;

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

/** All the work that grows with the input, and so runs in a worker. */
export const jobs = {
  open: openList,
  search,
  consult,
  explain,
  readAnswers,
  find,
  check,
  issue,
  write: writeFile,
  compare: compareTexts,
  link: linkLists,
  draw: drawPassword,
};

export type Jobs = typeof jobs;
