import type { Policy } from '@stringent/password-policy';
import { checkPolicy, issuePasswords, loadPolicy } from '@stringent/passwords';
import type { ColumnPair, DedupeResult } from '@stringent/record-match';
import {
  addedColumns,
  answer,
  consultOnList,
  countFilled,
  downloadRows,
  findHolders,
  listAnswers,
  restoreDownload,
  review,
  wordRestoreNotice,
  type Restored,
} from '@stringent/review';
import { labelColumns } from '@stringent/tables';
import { findColumns } from '../io/columns.js';
import { about } from '../io/errors.js';
import { nameOf, refuseStandardInputTwice, STANDARD_STREAM } from '../io/input.js';
import { describeRows, reportNotices } from '../io/notices.js';
import { describeProblem, isPreset, readPolicyChoice } from '../io/policy-input.js';
import { startProgress } from '../io/progress.js';
import { counted, report, say } from '../io/report.js';
import { readWholeTable } from '../io/table-input.js';
import { checkSize, openTableOutput } from '../io/table-output.js';
import { checkFiles, openQuestions, writesWorkbook } from '../matching/questions.js';
import { adviseAnswers, search, type NamedList } from '../matching/search.js';
import { chosenFormat, type DedupeOptions } from '../options/options.js';

async function readIssuingPolicy(name: string): Promise<Policy> {
  const choice = await readPolicyChoice(name);
  const { problem } = await checkPolicy(choice);
  if (problem) throw about(nameOf(name), describeProblem(problem));
  return loadPolicy(choice);
}

function findPairs({ name, header }: NamedList, entries: readonly string[]): ColumnPair[] {
  const labels = labelColumns(header);
  return findColumns(name, header, entries).map((at) => ({ left: labels[at], right: labels[at] }));
}

/** For people, --threshold is a score whose odds, to the eighth power, are those of a match. */
function withScore(result: DedupeResult, score: number | undefined): DedupeResult {
  if (score === undefined) return result;
  const power = result.kind === 'people' ? 8 : 1;
  return result.withThreshold(score ** power / (score ** power + (1 - score) ** power));
}

function reportRestored(name: string, { notices }: Restored, rowNumbers: readonly number[]): void {
  report('note', `${name}: Kept the groups and passwords of this earlier result.`);
  const callRows = (rows: readonly number[]): string =>
    describeRows({ row: rowNumbers[rows[0]], count: rows.length });
  for (const notice of notices)
    report('warning', `${name}: ${wordRestoreNotice(notice, callRows)}`);
}

export async function runDedupe(path: string, options: DedupeOptions): Promise<void> {
  const { output: outputPath = STANDARD_STREAM, passwords: policyName, answers = [] } = options;
  const { columns = [], mustAgree = [], kind, threshold, unique, raw } = options;
  const paths = policyName === undefined || isPreset(policyName) ? [path] : [path, policyName];
  const inputs = [...paths, ...answers];
  refuseStandardInputTwice(inputs);
  await checkFiles(paths, { 'the output': outputPath }, options);
  const policy = policyName === undefined ? undefined : await readIssuingPolicy(policyName);

  const forWorkbook = writesWorkbook([outputPath], options);
  const { table, format, notices } = await readWholeTable(
    path,
    { ...chosenFormat(options, 0), forWorkbook },
    [...columns, ...mustAgree],
  );
  const restored = restoreDownload(table, { guarded: format.kind === 'csv' });
  const { decisions: earlier = [], passwords: issued = [] } = restored ?? {};
  const list = { ...(restored?.list ?? table), rowNumbers: table.rowNumbers, name: nameOf(path) };
  const rowCount = list.rows.length;
  const chosen = { columns: findPairs(list, columns), mustAgree: findPairs(list, mustAgree) };

  const isSecret = policy !== undefined || issued.length > 0;
  // The passwords come after `duplicate_group` and `keep`.
  const exactColumn = isSecret ? list.header.length + 2 : undefined;
  // With --unique, only the search can tell how many rows there will be.
  checkSize(
    outputPath,
    unique ? 1 : rowCount,
    list.header.length + addedColumns(isSecret, false).length,
  );
  const output = await openTableOutput(outputPath, { inputs, raw, isSecret, exactColumn });
  const questions = await openQuestions([list], paths, options);
  reportNotices(path, notices);
  if (restored) reportRestored(list.name, restored, table.rowNumbers);

  const result = withScore((await search([list], { ...chosen, kind })) as DedupeResult, threshold);
  const given = await questions.gatherAnswers(result, listAnswers([rowCount], earlier));
  const decisions = [...earlier, ...given.map((pair) => answer(pair, pair.same))];
  const findings = consultOnList(result, rowCount, decisions);
  const { groups, apart, unsure } = review({
    rowCount,
    countFilled: (row) => countFilled(list.rows[row]),
    decisions,
    findings,
  });
  const progress = await startProgress('Writing');
  const onProgress = (fraction: number): void => progress.update(fraction, 'Making passwords');
  const passwords = policy ? issuePasswords(list, { policy, groups, issued, onProgress }) : issued;
  progress.stop();
  const { spare } = findHolders(rowCount, groups, passwords);
  if (spare.length > 0) {
    const rows = describeRows({ row: table.rowNumbers[spare[0].row], count: spare.length });
    report('warning', `${list.name}: Left out the password of ${rows}, as a group keeps only one.`);
  }

  await questions.writeUnsure(unsure, result);
  const { header, rows } = downloadRows(list, { groups, apart, passwords, unique });
  await output.write([header, ...rows]);
  await output.finish();

  const count = groups.reduce((rest, group) => rest - group.rows.length + 1, rowCount);
  const found =
    result.kind === 'people' ? counted(count, 'person', 'people') : counted(count, 'thing');
  const isListed = unsure.length === 0 || options.unsure !== undefined;
  const advice = isListed ? '' : ', which --unsure FILE would list';
  say(
    `Found ${found} in ${counted(rowCount, 'row')}, and ${counted(unsure.length, 'unsure pair')}${advice}.`,
  );
  if (findings.needsAnswers && unsure.length > 0) adviseAnswers(options.unsure);
}
