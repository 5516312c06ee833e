// The penalty of the alignment that `alignRuns` finds, without the alignment. It visits only the
// places where each character of the query occurs, which in most texts are a few of the cells.
import { createScratch, reuse } from '../../base/scratch.js';
import { findCharacter } from './find-character.js';
import type { FoldedText } from './folded-text.js';
import { GAP, runPenalty, SKIP_AFTER, SKIP_BEFORE, SKIP_BETWEEN } from './penalties.js';

/** Each place at which the query so far can end, in order, and the least penalty for ending there. */
interface Row {
  readonly ends: Int32Array;
  readonly penalties: Int32Array;
}

/** Allocating rows costs more than aligning a short text, so short texts share two. */
const SHARED_ROW_LENGTH = 1024;

const SHARED_ROWS = /* @__PURE__ */ createScratch(() => createRows(SHARED_ROW_LENGTH));

function createRows(length: number): [Row, Row] {
  const createRow = (): Row => ({
    ends: new Int32Array(length),
    penalties: new Int32Array(length),
  });
  return [createRow(), createRow()];
}

/** It is `Infinity` if the text lacks the folded query, or if the penalty is sure to pass `limit`. */
export function leastPenalty(
  query: string,
  text: FoldedText,
  nameStart: number,
  limit = Infinity,
): number {
  const { folded } = text;
  const isShort = folded.length <= SHARED_ROW_LENGTH;
  const rows = isShort ? reuse(SHARED_ROWS) : createRows(folded.length);
  let above = rows[0];
  let row = rows[1];
  let aboveCount = 0;

  for (let offset = 0; offset < query.length;) {
    const character =
      (query.codePointAt(offset) ?? 0) > 0xffff ? query.slice(offset, offset + 2) : query[offset];
    const lastStart = folded.length - (query.length - offset);
    // Every unit that is left out costs at least SKIP_AFTER, wherever it lies.
    const room = limit - SKIP_AFTER * lastStart;
    let count = 0;
    let next = 0;
    // The least penalty of an earlier end, less what skipping up to that end would have cost.
    let beforeGap = Infinity;
    let start = findCharacter(folded, character, offset === 0 ? 0 : above.ends[0]);
    for (; start >= 0 && start <= lastStart; start = findCharacter(folded, character, start + 1)) {
      for (; next < aboveCount && above.ends[next] < start; next++) {
        beforeGap = Math.min(beforeGap, above.penalties[next] - SKIP_BETWEEN * above.ends[next]);
      }
      const toReach = offset === 0 ? SKIP_BEFORE * start : beforeGap + GAP + SKIP_BETWEEN * start;
      let penalty =
        next < aboveCount && above.ends[next] === start ? above.penalties[next] : Infinity;
      if (toReach < penalty)
        penalty = Math.min(penalty, toReach + runPenalty(text, start, nameStart));
      if (penalty - SKIP_AFTER * start > room) continue;
      row.ends[count] = start + character.length;
      row.penalties[count++] = penalty;
    }
    if (count === 0) return Infinity;
    const filled = row;
    row = above;
    above = filled;
    aboveCount = count;
    offset += character.length;
  }

  let least = Infinity;
  for (let index = 0; index < aboveCount; index++) {
    least = Math.min(
      least,
      above.penalties[index] + SKIP_AFTER * (folded.length - above.ends[index]),
    );
  }
  return least;
}
