import { commonPrefixLength } from '../edit/common-ends.js';
import { editScript } from '../edit/edit-script.js';
import { slideBlocks, type ChooseStart } from './slide-blocks.js';
import { tokenAt, type Tokens } from './tokens.js';

/** The tokens of `a` from `aStart` up to `aEnd` give way to those of `b` from `bStart` up to `bEnd`. */
export interface Change {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** Counts by offsets alone, so that the unchanged start of a text is never cut into strings. */
function countCommonStart(a: Tokens, b: Tokens): number {
  const length = commonPrefixLength(a.text, b.text);
  const most = Math.min(a.ends.length, b.ends.length);
  let count = 0;
  while (count < most && a.ends[count] <= length && a.ends[count] === b.ends[count]) count++;
  return count;
}

/** The text of `count` tokens that come just before the last `skipped`, with the white space after each. */
function textBeforeEnd({ text, starts }: Tokens, skipped: number, count: number): string {
  const end = starts.length - skipped;
  return text.slice(starts[end - count], skipped === 0 ? text.length : starts[end]);
}

/** Comparing two long slices takes little longer than two short ones, so the steps start large. */
function countCommonEnd(a: Tokens, b: Tokens, commonStart: number): number {
  const most = Math.min(a.ends.length, b.ends.length) - commonStart;
  let count = 0;
  for (let step = 64; step >= 1; step >>= 2) {
    while (count + step <= most && textBeforeEnd(a, count, step) === textBeforeEnd(b, count, step))
      count += step;
  }
  return count;
}

function middleTokens(tokens: Tokens, commonStart: number, commonEnd: number): string[] {
  const middle: string[] = [];
  const end = tokens.starts.length - commonEnd;
  for (let index = commonStart; index < end; index++) middle.push(tokenAt(tokens, index));
  return middle;
}

/** For each token of `a` and of `b`, 1 if a shortest diff deletes or inserts it. */
function markChanged(a: Tokens, b: Tokens, maxCells: number): [Uint8Array, Uint8Array] {
  const offset = countCommonStart(a, b);
  const commonEnd = countCommonEnd(a, b, offset);
  const middleA = middleTokens(a, offset, commonEnd);
  const middleB = middleTokens(b, offset, commonEnd);

  // The work is the longer length × the number of edits, so the limit on cells is one on edits.
  const fits = middleA.length * middleB.length <= maxCells;
  const longer = Math.max(middleA.length, middleB.length);
  const maxDistance = fits ? Infinity : Math.floor(maxCells / longer);
  const runs = editScript(middleA, middleB, { edits: 'indel', maxDistance, maxCells: Infinity });
  if (runs === undefined) {
    throw new RangeError(
      `the texts differ too much to compare within maxCells (${maxCells}); raise maxCells or compare shorter texts`,
      { cause: { code: 'maxCells', maxCells, lengths: [middleA.length, middleB.length] } },
    );
  }

  const deleted = new Uint8Array(a.starts.length);
  const inserted = new Uint8Array(b.starts.length);
  for (const run of runs) {
    if (run.type === 'delete') deleted.fill(1, offset + run.aStart, offset + run.aEnd);
    if (run.type === 'insert') inserted.fill(1, offset + run.bStart, offset + run.bEnd);
  }
  return [deleted, inserted];
}

function collectChanges(deleted: Uint8Array, inserted: Uint8Array): Change[] {
  const changes: Change[] = [];
  let aEnd = 0;
  let bEnd = 0;
  while (aEnd < deleted.length || bEnd < inserted.length) {
    const aStart = aEnd;
    const bStart = bEnd;
    while (aEnd < deleted.length && deleted[aEnd] === 1) aEnd++;
    while (bEnd < inserted.length && inserted[bEnd] === 1) bEnd++;
    if (aEnd > aStart || bEnd > bStart) changes.push({ aStart, aEnd, bStart, bEnd });
    aEnd++;
    bEnd++;
  }
  return changes;
}

/** The changes of a shortest diff, in order, with at least one equal token between any two. */
export function findChanges(
  a: Tokens,
  b: Tokens,
  chooseStart: ChooseStart,
  maxCells: number,
): Change[] {
  const [deleted, inserted] = markChanged(a, b, maxCells);
  slideBlocks(a, deleted, inserted, chooseStart);
  slideBlocks(b, inserted, deleted, chooseStart);
  return collectChanges(deleted, inserted);
}
