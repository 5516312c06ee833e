import { forgetLastMatch } from '../sequence/detach.js';
import { changedText } from './changed-text.js';
import type { DiffPart } from './diff-text.js';
import { findChanges, type Change } from './find-changes.js';
import { startByIndentation } from './indent-heuristic.js';
import { readComparison, readContext, type Comparison, type DiffOptions } from './options.js';
import { pairLines } from './pair-lines.js';
import { lineTokens, tokenAt, tokensBetween, type Tokens } from './tokens.js';

/** Options of {@link sideBySide}. */
export interface SideBySideOptions extends DiffOptions {
  /** How many equal lines to show around each change. It is `Infinity` by default, for all. */
  context?: number | undefined;
}

/** A line in one column. */
export interface SideBySideLine {
  /** Lines count from 1. */
  number: number;
  /** They join to the line, with its line end. */
  parts: DiffPart[];
}

/** A row of a two-column view. */
export interface SideBySideRow {
  type: 'equal' | 'delete' | 'insert' | 'change' | 'skip';
  /** The line of `a`. An `insert` and a `skip` have none. */
  left?: SideBySideLine;
  /** The line of `b`. A `delete` and a `skip` have none. */
  right?: SideBySideLine;
  /** How many equal lines a `skip` stands for. */
  count?: number;
}

function wholeLine(type: DiffPart['type'], lines: Tokens, index: number): SideBySideLine {
  return { number: index + 1, parts: [{ type, text: tokenAt(lines, index) }] };
}

/** Cuts a line at the starts and ends of its changes. */
function toParts(type: DiffPart['type'], line: string, cuts: readonly number[]): DiffPart[] {
  const parts: DiffPart[] = [];
  [0, ...cuts].forEach((start, index) => {
    const part: DiffPart = {
      type: index % 2 ? type : 'equal',
      text: line.slice(start, cuts[index]),
    };
    const last = parts.at(-1);
    if (last?.type === part.type) last.text += part.text;
    else if (part.text !== '') parts.push(part);
  });
  return parts;
}

function* changedRows(
  a: Tokens,
  b: Tokens,
  block: Change,
  comparison: Comparison,
): Generator<SideBySideRow> {
  const oldLines = tokensBetween(a, block.aStart, block.aEnd);
  const newLines = tokensBetween(b, block.bStart, block.bEnd);
  let { aStart: inA, bStart: inB } = block;
  function* unpairedRows(aEnd: number, bEnd: number): Generator<SideBySideRow> {
    while (inA < aEnd) yield { type: 'delete', left: wholeLine('delete', a, inA++) };
    while (inB < bEnd) yield { type: 'insert', right: wholeLine('insert', b, inB++) };
  }
  for (const { oldLine, newLine } of pairLines(oldLines, newLines)) {
    yield* unpairedRows(block.aStart + oldLine, block.bStart + newLine);
    const changes = changedText(oldLines[oldLine], newLines[newLine], 'word', comparison);
    const oldCuts = changes.flatMap(({ aStart, aEnd }) => [aStart, aEnd]);
    const newCuts = changes.flatMap(({ bStart, bEnd }) => [bStart, bEnd]);
    yield {
      type: 'change',
      left: { number: ++inA, parts: toParts('delete', oldLines[oldLine], oldCuts) },
      right: { number: ++inB, parts: toParts('insert', newLines[newLine], newCuts) },
    };
  }
  yield* unpairedRows(block.aEnd, block.bEnd);
}

/**
 * Gives the rows of a two-column view of what changed from `a` to `b`. A `change` pairs an old line
 * with the new one that it is like, and marks the words that differ. With all the context, the
 * parts of each side join to its text. A line ends only at `\n`.
 *
 * @example
 * sideBySide('red hen\n', 'a cat\nred hens\n').map(({ type }) => type); // ['insert', 'change']
 * @throws {TypeError} If a text is not a string, or an option is unknown or has the wrong type.
 * @throws {RangeError} If an option is out of range, a text holds over 2²⁴ characters, or the work
 * passes `maxCells` (10¹¹), which is counted as in `editScript`.
 */
export function sideBySide(a: string, b: string, options?: SideBySideOptions): SideBySideRow[] {
  const comparison = readComparison(a, b, options, ['context']);
  const context = readContext(options?.context, Infinity);
  const linesA = lineTokens(a);
  const linesB = lineTokens(b);
  const rows: SideBySideRow[] = [];
  let inA = 0;
  let inB = 0;

  /** Adds the equal lines up to `aEnd`, and skips all but the first `head` and the last `tail`. */
  function addEqual(aEnd: number, head: number, tail: number): void {
    const skipStart = inA + head;
    while (inA < aEnd) {
      const count = inA === skipStart ? aEnd - tail - inA : 0;
      if (count > 0) {
        rows.push({ type: 'skip', count });
        inA += count;
        inB += count;
      } else {
        const left = wholeLine('equal', linesA, inA++);
        rows.push({ type: 'equal', left, right: wholeLine('equal', linesB, inB++) });
      }
    }
  }

  for (const block of findChanges(linesA, linesB, startByIndentation, comparison)) {
    addEqual(block.aStart, rows.length === 0 ? 0 : context, context);
    for (const row of changedRows(linesA, linesB, block, comparison)) rows.push(row);
    inA = block.aEnd;
    inB = block.bEnd;
  }
  const isSkipped = rows.length === 0 && context < Infinity;
  addEqual(linesA.starts.length, isSkipped ? 0 : context, 0);
  forgetLastMatch();
  return rows;
}
