import { numberCell, type Cell, type Table } from '@stringent/tables';
import { chosenFormat, type LinkCommandOptions } from '../options/options.js';
import { namesOnSide } from '../options/values.js';
import { joinHeaders } from '../io/columns.js';
import { refuseStandardInputTwice } from '../io/input.js';
import { reportNotices } from '../io/notices.js';
import { startProgress } from '../io/progress.js';
import { counted, say, withCommas } from '../io/report.js';
import { isStandardOutput } from '../io/sink.js';
import { openTableStream, readWholeTable } from '../io/table-input.js';
import { isWorkbook, openTableOutput } from '../io/table-output.js';
import type { Matcher, Matches } from '../link/job.js';
import { openHashedLeftFile, openLeftFile } from '../link/left-file.js';
import { createOneToOneMatcher, createThreadMatcher, SLICE_ROWS } from '../link/local-matchers.js';
import { createTextPicker, readSettings } from '../link/read-options.js';
import { matchInOrder, toSlices } from '../link/slices.js';
import { connect } from '../queue/connect.js';
import { createQueueMatcher } from '../queue/queue-matcher.js';

const SCORE_DECIMALS = 4;

/** `cells` are those of the slice's rows, with their types if they come from a workbook. */
function toRows(cells: Cell[][], matches: Matches, right: Table): Cell[][] {
  const noMatch = ['', ...right.header.map(() => '')];
  return cells.flatMap((row, place) => {
    if (matches[place].length === 0) return [[...row, ...noMatch]];
    return matches[place].map(([rightRow, score]) => [
      ...row,
      numberCell(Number(score.toFixed(SCORE_DECIMALS))),
      ...(right.typedRows ?? right.rows)[rightRow],
    ]);
  });
}

export async function runLink(
  leftPath: string,
  rightPath: string,
  options: LinkCommandOptions,
): Promise<void> {
  const inputs = [leftPath, rightPath];
  refuseStandardInputTwice(inputs);
  const settings = readSettings(options);
  const output = await openTableOutput(options.output, { inputs, raw: options.raw });
  const connection = options.queue === undefined ? undefined : await connect(options.queue);

  const forWorkbook = isWorkbook(options.output);
  const [leftNames, rightNames] = [namesOnSide(options.on, 0), namesOnSide(options.on, 1)];
  const leftFile = connection ? await openHashedLeftFile(leftPath) : openLeftFile(leftPath);
  const left = await openTableStream(
    leftPath,
    leftFile.chunks,
    { ...chosenFormat(options, 0), forWorkbook },
    leftNames,
  );
  const leftText = createTextPicker(leftPath, left.header, leftNames);
  const { table: right, notices } = await readWholeTable(
    rightPath,
    { ...chosenFormat(options, 1), forWorkbook },
    rightNames,
  );
  const texts = right.rows.map(createTextPicker(rightPath, right.header, rightNames));
  const rightList = { settings, texts };
  reportNotices(rightPath, notices);
  // A long job tells its guesses at once. Only the counts must wait for the end of the file.
  const guesses = left.notices.filter((notice) => !('row' in notice && 'count' in notice));
  reportNotices(leftPath, guesses);

  // Rows that scroll by on the terminal show the progress themselves.
  const showsRows = isStandardOutput(options.output) && process.stdout.isTTY;
  const progress = showsRows
    ? undefined
    : await startProgress(`Indexing ${counted(texts.length, 'row')}`);

  function createMatcher(): Matcher {
    if (connection) {
      // With the hash, these settle which texts the left slices hold.
      const leftIdentity = JSON.stringify([leftFile.hash, left.format, leftNames, SLICE_ROWS]);
      return createQueueMatcher(
        connection,
        Buffer.from(JSON.stringify(rightList)),
        leftIdentity,
        options.wait,
      );
    }
    if (!options.oneToOne) return createThreadMatcher(rightList, options.threads);
    return createOneToOneMatcher(rightList, (fraction) =>
      progress?.update(fraction, 'Pairing rows'),
    );
  }

  const count = { read: 0, done: 0, linked: 0 };
  async function* countedBatches(): AsyncGenerator<string[][]> {
    for await (const batch of left.batches) {
      count.read += batch.length;
      yield batch;
    }
  }

  const matcher = createMatcher();
  const slices = toSlices(countedBatches(), options.oneToOne ? Infinity : SLICE_ROWS);
  for await (const slice of matchInOrder(slices, leftText, matcher)) {
    // The header waits for the first rows, so that a job that cannot start writes nothing.
    if (count.done === 0) await output.write([joinHeaders(left.header, ['score'], right.header)]);
    const typed = left.typedRows?.slice(count.done, count.done + slice.rows.length);
    await output.write(toRows(typed ?? slice.rows, slice.matches, right));
    count.done += slice.rows.length;
    count.linked += slice.matches.filter((matches) => matches.length > 0).length;
    const fractionRead = leftFile.fractionRead();
    progress?.update(
      fractionRead && (fractionRead * count.done) / count.read,
      counted(count.done, 'row'),
    );
  }
  progress?.stop();
  await output.finish();
  await matcher.finish();
  reportNotices(
    leftPath,
    left.notices.filter((notice) => !guesses.includes(notice)),
  );
  say(`Linked ${withCommas(count.linked)} of ${counted(count.done, 'row')}.`);
}
