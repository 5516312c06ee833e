// The files of `--unsure` and `--answers`, and the session of `--ask`, for one table or two.
import type { Answer, MatchResult } from '@stringent/record-match';
import {
  openAnswerSheet,
  readAnswerTable,
  type AnswerSheet,
  type SheetEntry,
  type UnsurePair,
} from '@stringent/review';
import type { Table } from '@stringent/tables';
import { about } from '../io/errors.js';
import { nameOf, readBytes, STANDARD_STREAM, statInput } from '../io/input.js';
import { counted, report, say } from '../io/report.js';
import { areOneFile } from '../io/sink.js';
import { isWorkbook, openTableOutput, type TableOutput } from '../io/table-output.js';
import type { MatcherOptions } from '../options/options.js';
import { ask } from './ask.js';
import type { NamedList } from './search.js';

type Pair = Omit<Answer, 'same'>;

interface AnswerFile {
  readonly path: string;
  readonly sheet: AnswerSheet;
  /** Replaces the file, whose answers all stay, in one step. */
  save(entries: readonly SheetEntry[], result: MatchResult): Promise<void>;
}

export interface Questions {
  /** The answers of the files, then those of the terminal, which asks about nothing that is `known`. */
  gatherAnswers(result: MatchResult, known?: readonly Answer[]): Promise<Answer[]>;
  writeUnsure(unsure: readonly UnsurePair[], result: MatchResult): Promise<void>;
}

/** Refuses what cannot work before any file is read. `outputs` are by flag, apart from --unsure. */
export async function checkFiles(
  inputs: readonly string[],
  outputs: Record<string, string | undefined>,
  { unsure, answers = [], ask: count }: MatcherOptions,
): Promise<void> {
  const taken = Object.entries(outputs);
  const rivals = answers.map((path) => ['--answers', path] as const);
  for (const [flag, path] of [...taken, ['--unsure', unsure] as const, ...rivals]) {
    for (const [other, otherPath] of taken) {
      if (other === flag) break;
      if (path === undefined || otherPath === undefined) continue;
      const isRead = flag === '--answers' && path === STANDARD_STREAM;
      if (isRead || !(await areOneFile(path, otherPath))) continue;
      throw new Error(`${flag} needs a file of its own, apart from ${other}.`);
    }
  }
  if (count === undefined) return;
  if (answers.length === 0) throw new Error('--ask needs --answers FILE, to save the answers in.');
  if ([...inputs, ...answers].includes(STANDARD_STREAM) || !process.stdin.isTTY) {
    throw new Error(
      '--ask needs a terminal as standard input. Without one, fill in the file that --unsure FILE writes.',
    );
  }
}

/** Whether the tables' cells may have to fit into a workbook. --ask writes to the last --answers. */
export function writesWorkbook(
  outputs: readonly (string | undefined)[],
  { unsure, answers = [], ask: count }: MatcherOptions,
): boolean {
  const askedInto = count === undefined ? undefined : answers.at(-1);
  return [...outputs, unsure, askedInto].some((path) => isWorkbook(path));
}

async function readAnswers(path: string): Promise<Table | undefined> {
  return readAnswerTable(await readBytes(path)).catch((error: unknown) => {
    throw about(nameOf(path), error);
  });
}

/** Running a first command again must not wipe out what was filled in since. */
async function refuseToReplaceAnswers(path: string): Promise<void> {
  if (path === STANDARD_STREAM || !statInput(path)?.isFile()) return;
  const table = await readAnswers(path).catch((error: unknown) => {
    throw about('--unsure does not replace a file that may hold answers', error);
  });
  const names = table?.header.map((name) => name.trim().toLowerCase()) ?? [];
  const same = names.includes('pair') ? names.lastIndexOf('same') : -1;
  if (same < 0 || !table?.rows.some((cells) => cells[same].trim() !== '')) return;
  throw new Error(
    `${path} holds answers, which --unsure would replace. Add --answers ${path} to use and keep them.`,
  );
}

/** Changes whenever the file does. */
function stampOf(path: string): string {
  const stats = statInput(path);
  return stats?.isFile() ? `${stats.mtimeMs} ${stats.size}` : '';
}

/**
 * Reads the answers, and tries the files that will be written, so that a mistake shows before the search.
 *
 * @param inputs The files that nothing may replace.
 */
export async function openQuestions(
  lists: readonly NamedList[],
  inputs: readonly string[],
  { unsure, answers = [], ask: count, raw, oneToOne }: MatcherOptions & { oneToOne?: boolean },
): Promise<Questions> {
  async function open(path: string, isRead: boolean, isWritten: boolean): Promise<AnswerFile> {
    let stamp = stampOf(path);
    const exists = isRead && (!isWritten || statInput(path) !== undefined);
    const table = exists ? await readAnswers(path) : undefined;
    let sheet: AnswerSheet;
    try {
      sheet = openAnswerSheet(lists, table, { oneToOne });
    } catch (error) {
      throw about(nameOf(path), error);
    }
    const openOutput = (): Promise<TableOutput> =>
      openTableOutput(path, { inputs, raw, isQuiet: true });
    let opened = isWritten ? await openOutput() : undefined;
    async function save(entries: readonly SheetEntry[], { columns }: MatchResult): Promise<void> {
      if (path !== STANDARD_STREAM && stampOf(path) !== stamp) {
        throw new Error(`${path} has changed since it was read, so it stays as it is. Run again.`);
      }
      const output = opened ?? (await openOutput());
      opened = undefined;
      const { header, rows } = sheet.write(entries, columns);
      await output.write([header, ...rows]);
      await output.finish();
      stamp = stampOf(path);
    }
    return { path, sheet, save };
  }

  const files: AnswerFile[] = [];
  let unsureFile: AnswerFile | undefined;
  for (const [place, path] of answers.entries()) {
    const isUnsure =
      unsure !== undefined && path !== STANDARD_STREAM && (await areOneFile(path, unsure));
    const isAskedInto = count !== undefined && place === answers.length - 1;
    files.push(await open(path, true, isUnsure || isAskedInto));
    if (isUnsure) unsureFile = files[place];
  }
  if (unsure !== undefined && !unsureFile) {
    await refuseToReplaceAnswers(unsure);
    unsureFile = await open(unsure, false, true);
  }

  /** The matcher may still doubt a copy of an answered pair, as when one right row has two takers. */
  function leaveOutAsked<Open extends Pair>(
    pairs: readonly Open[],
    asked: readonly Pair[],
  ): Open[] {
    if (files.length === 0) return [...pairs];
    const { keyOf } = files[0].sheet;
    const all = [...files.flatMap(({ sheet }) => sheet.given), ...asked];
    const keys = new Set(all.map(({ left, right }) => keyOf(left, right)));
    return pairs.filter(({ left, right }) => !keys.has(keyOf(left, right)));
  }

  let given: readonly Answer[] = [];
  const askedInto = files[files.length - 1];
  return {
    async gatherAnswers(result, known = []) {
      for (const file of files) reportFit(file, count !== undefined);
      const stored = files.flatMap(({ sheet }) => sheet.answers);
      if (count === undefined) return stored;
      const { path, sheet } = askedInto;
      const openPairs = sheet.findOpen();
      given = await ask(lists, count, {
        path,
        leaveOutAsked,
        learn: (now) => result.withAnswers([...known, ...stored, ...now.flatMap(sheet.spread)]),
        save: (now) => askedInto.save([...leaveOutAsked(openPairs, now), ...now], result),
      });
      return [...stored, ...given.flatMap(sheet.spread)];
    },
    writeUnsure: async (pairs, result) =>
      unsureFile?.save(
        [...leaveOutAsked(pairs, given), ...(unsureFile === askedInto ? given : [])],
        result,
      ),
  };
}

function reportFit({ path, sheet: { fitting, unfit } }: AnswerFile, mayBeEmpty: boolean): void {
  if (fitting > 0 || !mayBeEmpty) say(`Used ${counted(fitting, 'answer')} from ${nameOf(path)}.`);
  if (unfit === 0) return;
  const answers = `${counted(unfit, 'answer')} no longer ${unfit === 1 ? 'fits' : 'fit'}`;
  report('warning', `${nameOf(path)}: ${answers}, as a row has changed or gone.`);
}
