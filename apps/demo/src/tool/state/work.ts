import { DEFAULT_POLICY_CHOICE, type PolicyChoice } from '@stringent/passwords';
import { DEFAULT_THRESHOLD, type Decision, type IssuedPassword } from '@stringent/review';
import { counted, usesDecimalComma } from '../../format.js';
import type { Search } from '../../jobs/jobs.js';
import type { OpenedList, Source } from '../../jobs/open-list.js';

/** What would be lost with the tab: the rest can be had again from the file. */
export interface Results {
  threshold: number;
  decisions: readonly Decision[];
  passwords: readonly IssuedPassword[];
}

export interface PasswordForm {
  choice: PolicyChoice;
  length: string;
  nameColumns: readonly number[];
}

export interface DownloadForm {
  rows: 'every' | 'unique';
  /** Until the user chooses, kept rows are filled just when their duplicates are left out. */
  fill: boolean | undefined;
  separator: ',' | ';';
  plain: boolean;
}

/** An open list and all that has been done with it. The steps keep nothing else but what is in view. */
export interface Work extends Results {
  source: Source;
  list: OpenedList;
  /** Counts the lists that have been opened, so that the steps start afresh with each. */
  serial: number;
  comparing: readonly number[];
  search: Search | undefined;
  passwordForm: PasswordForm;
  /** The settings of the oldest passwords, unless those came from a file. */
  issuedUnder: PasswordForm | undefined;
  /** Names one issue of passwords, and the files that hold them. */
  batch: string | undefined;
  downloadForm: DownloadForm;
  /** As last downloaded or opened. */
  saved: Results;
}

/** The end of a download's name, with the count that a browser adds to a name that is taken. */
const DOWNLOAD_ENDING = /-cleaned(?:-(\w{4}-\w{4}))?(?: ?\(\d+\))?$/;

const stemOf = ({ file }: Source): string => file.name.replace(/\.\w+$/, '');

export function startWork(source: Source, list: OpenedList, before?: Work): Work {
  const { decisions = [], passwords = [] } = list.restored ?? {};
  const results = { threshold: DEFAULT_THRESHOLD, decisions, passwords };
  const { choice = DEFAULT_POLICY_CHOICE, length = '' } = before?.passwordForm ?? {};
  // Excel expects semicolons wherever the comma is the decimal separator.
  const separator = before?.downloadForm.separator ?? (usesDecimalComma ? ';' : ',');
  return {
    ...results,
    source,
    list,
    serial: (before?.serial ?? 0) + 1,
    comparing: list.columns.filled,
    search: undefined,
    passwordForm: { choice, length, nameColumns: list.columns.names },
    issuedUnder: undefined,
    batch: passwords.length > 0 ? DOWNLOAD_ENDING.exec(stemOf(source))?.[1] : undefined,
    downloadForm: { rows: 'every', fill: undefined, separator, plain: false },
    saved: results,
  };
}

/** Whether a file, read in another way, still has the same rows and columns, so the work can stay. */
export function fitsWork(work: Work, source: Source, { table, format }: OpenedList): boolean {
  const before = work.list;
  const sheetOf = (used: typeof format): string => (used.kind === 'xlsx' ? used.sheet : '');
  return (
    source.file === work.source.file &&
    sheetOf(format) === sheetOf(before.format) &&
    table.header.length === before.table.header.length &&
    table.rowNumbers.join() === before.table.rowNumbers.join()
  );
}

/** Words for each thing that no download holds yet. */
export function listUnsaved({ threshold, decisions, passwords, saved }: Work): string[] {
  const isReviewed =
    threshold !== saved.threshold ||
    decisions.length !== saved.decisions.length ||
    decisions.some((decision, index) => decision !== saved.decisions[index]);
  return [
    ...(isReviewed ? ['your review'] : []),
    ...(passwords === saved.passwords ? [] : [counted(passwords.length, 'password')]),
  ];
}

export function fillsByDefault({ downloadForm }: Work): boolean {
  return downloadForm.fill ?? downloadForm.rows === 'unique';
}

/** A download's name, without its extension. */
export function downloadName({ source, batch }: Work): string {
  return `${stemOf(source).replace(DOWNLOAD_ENDING, '')}-cleaned${batch ? `-${batch}` : ''}`;
}
