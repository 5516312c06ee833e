import { DEFAULT_POLICY_CHOICE, type PolicyChoice } from '@stringent/passwords';
import type { IssuedPassword } from '@stringent/review';
import { counted } from '../../format.js';
import { stemOf, type Opened } from '../open/use-opening.js';
import { hasUnsavedDecisions, startReview, type ReviewState } from '../review/use-reviewing.js';
import { DEFAULT_CSV, type CsvForm } from '../saving/CsvFields.js';

export interface PasswordForm {
  choice: PolicyChoice;
  length: string;
  nameColumns: readonly number[];
}

export interface DownloadForm {
  rows: 'every' | 'unique';
  /** Until the user chooses, kept rows are filled just when their duplicates are left out. */
  fill: boolean | undefined;
}

/** An open list and all that has been done with it. The steps keep nothing else but what is in view. */
export interface Work extends Opened, ReviewState {
  /** Counts the lists that have been opened, so that the steps start afresh with each. */
  serial: number;
  passwords: readonly IssuedPassword[];
  passwordForm: PasswordForm;
  /** The settings of the oldest passwords that were issued in this tab. */
  issuedUnder: PasswordForm | undefined;
  /** Names one issue of passwords, and the files that hold them. */
  batch: string | undefined;
  downloadForm: DownloadForm;
  csv: CsvForm;
  /** As last downloaded or opened. */
  savedThreshold: number | undefined;
  savedPasswords: ReadonlySet<string>;
}

/** The end of a download's name, with the count that a browser adds to a name that is taken. */
const DOWNLOAD_ENDING = /-cleaned(?:-(\w{4}-\w{4}))?(?: ?\(\d+\))?$/;

/** The members of a work that say that this is what a file holds. */
export function asSaved({
  decisions,
  threshold,
  passwords,
}: Pick<Work, 'decisions' | 'threshold' | 'passwords'>): Pick<
  Work,
  'savedDecisions' | 'savedThreshold' | 'savedPasswords'
> {
  const savedPasswords = new Set(passwords.map(({ password }) => password));
  return { savedDecisions: decisions, savedThreshold: threshold, savedPasswords };
}

export function startWork({ source, list }: Opened, before?: Work): Work {
  const { decisions = [], passwords = [] } = list.restored ?? {};
  const { choice = DEFAULT_POLICY_CHOICE, length = '' } = before?.passwordForm ?? {};
  return {
    ...startReview(decisions),
    ...asSaved({ decisions, threshold: undefined, passwords }),
    source,
    list,
    serial: (before?.serial ?? 0) + 1,
    passwords,
    passwordForm: { choice, length, nameColumns: list.columns.names },
    issuedUnder: undefined,
    batch: passwords.length > 0 ? DOWNLOAD_ENDING.exec(stemOf(source))?.[1] : undefined,
    downloadForm: { rows: 'every', fill: undefined },
    csv: { ...(before?.csv ?? DEFAULT_CSV), plain: false },
  };
}

export function countUnsavedPasswords({ passwords, savedPasswords }: Work): number {
  return passwords.filter(({ password }) => !savedPasswords.has(password)).length;
}

/** Words for each thing that no download holds yet. */
export function listUnsaved(work: Work): string[] {
  const isReviewed = work.threshold !== work.savedThreshold || hasUnsavedDecisions(work);
  const passwordCount = countUnsavedPasswords(work);
  return [
    ...(isReviewed ? ['your review'] : []),
    ...(passwordCount > 0 ? [counted(passwordCount, 'password')] : []),
  ];
}

export function fillsByDefault({ downloadForm }: Work): boolean {
  return downloadForm.fill ?? downloadForm.rows === 'unique';
}

/** A download's name, without its extension. */
export function downloadName({ source, batch }: Work, word = 'cleaned'): string {
  return `${stemOf(source).replace(DOWNLOAD_ENDING, '')}-${word}${batch ? `-${batch}` : ''}`;
}
