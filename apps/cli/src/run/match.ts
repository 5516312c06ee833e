import type { ColumnPair } from '@stringent/record-match';
import { answer, consultOnTwoLists, matchedRows, unmatchedRows } from '@stringent/review';
import { labelColumns } from '@stringent/tables';
import { findColumns } from '../io/columns.js';
import { nameOf, refuseStandardInputTwice, STANDARD_STREAM } from '../io/input.js';
import { reportNotices } from '../io/notices.js';
import { counted, say } from '../io/report.js';
import { readWholeTable } from '../io/table-input.js';
import { checkSize, openTableOutput } from '../io/table-output.js';
import { checkFiles, openQuestions, writesWorkbook } from '../matching/questions.js';
import { adviseAnswers, search, type NamedList } from '../matching/search.js';
import { chosenFormat, type MatchCommandOptions } from '../options/options.js';
import { namesOnSide, splitPairs } from '../options/values.js';

/** As in `link`, `a,b=c` and `a=c` followed by `b=` both compare two columns with one. */
function findPairs(lists: readonly NamedList[], flag: string, entries?: string[]): ColumnPair[] {
  let earlier: string[][] = [[], []];
  return splitPairs(entries).flatMap((sides) => {
    const [lefts, rights] = lists.map(({ name, header }, side) => {
      if (sides[side] === '') return earlier[side];
      const labels = labelColumns(header);
      return findColumns(name, header, [sides[side]]).map((column) => labels[column]);
    });
    earlier = [lefts, rights];
    if (lefts.length * rights.length === 0) {
      throw new Error(`${flag} needs a column of each table, as in ${flag} name=title.`);
    }
    if (lefts.length === rights.length)
      return lefts.map((left, at) => ({ left, right: rights[at] }));
    return lefts.flatMap((left) => rights.map((right) => ({ left, right })));
  });
}

export async function runMatch(
  leftPath: string,
  rightPath: string,
  options: MatchCommandOptions,
): Promise<void> {
  const { output: outputPath = STANDARD_STREAM, unmatched, unsure, answers = [] } = options;
  const { on = [], mustAgree = [], kind, oneToOne, threshold, raw } = options;
  const paths = [leftPath, rightPath];
  const inputs = [...paths, ...answers];
  refuseStandardInputTwice(inputs);
  await checkFiles(paths, { 'the output': outputPath, '--unmatched': unmatched }, options);
  const output = await openTableOutput(outputPath, { inputs, raw });
  const unmatchedOutput =
    unmatched === undefined ? undefined : await openTableOutput(unmatched, { inputs, raw });

  const forWorkbook = writesWorkbook([outputPath, unmatched], options);
  const read = (side: 0 | 1): ReturnType<typeof readWholeTable> =>
    readWholeTable(
      paths[side],
      { ...chosenFormat(options, side), forWorkbook },
      namesOnSide([...on, ...mustAgree], side),
    );
  const readings = [await read(0), await read(1)];
  const lists = readings.map(({ table }, side) => ({ ...table, name: nameOf(paths[side]) }));
  const [left, right] = lists;
  // The verdict and the probability stand between the two rows.
  checkSize(outputPath, left.rows.length, left.header.length + 2 + right.header.length);
  const columns = findPairs(lists, '--on', on);
  const required = findPairs(lists, '--must-agree', mustAgree);
  const questions = await openQuestions(lists, paths, options);
  readings.forEach(({ notices }, side) => reportNotices(paths[side], notices));

  const found = await search(lists, { columns, mustAgree: required, kind, oneToOne });
  const result = threshold === undefined ? found : found.withThreshold(threshold);
  const given = await questions.gatherAnswers(result);
  const { pairs, ...findings } = consultOnTwoLists(
    result,
    [left.rows.length, right.rows.length],
    given.map((pair) => answer(pair, pair.same)),
  );

  // The questions go first, as a reader of standard output may end the command early.
  await questions.writeUnsure(findings.unsure, result);
  const spare = unmatchedRows(right, 'right', pairs);
  await unmatchedOutput?.write([spare.header, ...spare.rows]);
  await unmatchedOutput?.finish();
  const { header, rows } = matchedRows(left, right, pairs);
  await output.write([header, ...rows]);
  await output.finish();

  const counts = [
    [pairs.length - findings.unsure.length, 'same'],
    [findings.unsure.length, 'unsure'],
    [rows.length - pairs.length, 'with no match'],
  ] as const;
  const verdicts = counts.map(([count, verdict]) => counted(count, verdict, verdict)).join(', ');
  const rest = `${counted(spare.rows.length, 'row')} of ${right.name} had no partner`;
  say(`Matched ${counted(rows.length, 'row')}: ${verdicts}. ${rest}.`);
  if (findings.needsAnswers) adviseAnswers(unsure);
}
