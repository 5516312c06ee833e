import { resolve } from 'node:path';
import type { Policy } from '@stringent/password-policy';
import { checkPolicy, issuePasswords, loadPolicy } from '@stringent/passwords';
import { findPairs } from '@stringent/people';
import {
  countFilled,
  downloadRows,
  outputHeader,
  restoreDownload,
  review,
  unsureRows,
  type Download,
} from '@stringent/review';
import { chosenFormat, type DedupeOptions } from '../options/options.js';
import { findColumns } from '../io/columns.js';
import { about } from '../io/errors.js';
import { nameOf, refuseStandardInputTwice, STANDARD_STREAM } from '../io/input.js';
import { reportNotices } from '../io/notices.js';
import { describeProblem, isPreset, readPolicyChoice } from '../io/policy-input.js';
import { startProgress } from '../io/progress.js';
import { counted, report, say } from '../io/report.js';
import { readWholeTable } from '../io/table-input.js';
import { openTableOutput } from '../io/table-output.js';

async function readIssuingPolicy(name: string): Promise<Policy> {
  const choice = await readPolicyChoice(name);
  const { problem } = await checkPolicy(choice);
  if (problem) throw about(nameOf(name), describeProblem(problem));
  return loadPolicy(choice);
}

function withHeader({ header, rows }: Download): string[][] {
  return [header, ...rows];
}

export async function runDedupe(path: string, options: DedupeOptions): Promise<void> {
  const {
    output: outputPath = STANDARD_STREAM,
    unsure: unsurePath,
    passwords: policyName,
  } = options;
  const { raw, threshold, unique } = options;
  const inputs = policyName === undefined || isPreset(policyName) ? [path] : [path, policyName];
  refuseStandardInputTwice(inputs);
  if (unsurePath !== undefined && resolve(unsurePath) === resolve(outputPath)) {
    throw new Error('--unsure needs a file of its own, apart from the output.');
  }
  const policy = policyName === undefined ? undefined : await readIssuingPolicy(policyName);

  const { table, format, notices } = await readWholeTable(
    path,
    chosenFormat(options, 0),
    options.columns ?? [],
  );
  const restored = restoreDownload(table, { guarded: format.kind === 'csv' });
  const { list, decisions = [], passwords: issued = [] } = restored ?? { list: table };
  const columns = options.columns && findColumns(nameOf(path), list.header, options.columns);

  const isSecret = policy !== undefined || issued.length > 0;
  const exactColumn = isSecret ? outputHeader(list.header, true).length - 1 : undefined;
  const output = await openTableOutput(outputPath, { inputs, raw, isSecret, exactColumn });
  const unsureOutput =
    unsurePath === undefined ? undefined : await openTableOutput(unsurePath, { inputs, raw });
  reportNotices(path, notices);
  if (restored)
    report('note', `${nameOf(path)}: Kept the groups and passwords of this earlier result.`);

  const progress = await startProgress('Comparing rows');
  const pairs = findPairs(list, {
    columns,
    onProgress: (fraction) => progress.update(fraction, 'Comparing rows'),
  });
  const { groups, unsure } = review({
    rowCount: list.rows.length,
    countFilled: (row) => countFilled(list.rows[row]),
    pairs,
    threshold,
    decisions,
  });
  const onProgress = (fraction: number): void => progress.update(fraction, 'Making passwords');
  const passwords = policy ? issuePasswords(list, { policy, groups, issued, onProgress }) : issued;
  progress.stop();

  await unsureOutput?.write(withHeader(unsureRows(list, unsure, table.rowNumbers)));
  await output.write(withHeader(downloadRows(list, { groups, passwords, unique })));
  await output.finish();
  await unsureOutput?.finish();

  const duplicates = groups.reduce((sum, group) => sum + group.rows.length - 1, 0);
  const people = counted(list.rows.length - duplicates, 'person', 'people');
  const advice = unsure.length > 0 && !unsureOutput ? ', which --unsure FILE would list' : '';
  say(
    `Found ${people} in ${counted(list.rows.length, 'row')}, and ${counted(unsure.length, 'unsure pair')}${advice}.`,
  );
}
