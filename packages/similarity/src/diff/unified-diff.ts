import { wrongType, wrongValue } from '../arguments/errors.js';
import { findChanges, type Change } from './find-changes.js';
import { startByIndentation } from './indent-heuristic.js';
import { readComparison, readContext, type DiffOptions } from './options.js';
import { lineTokens, tokenAt, type Tokens } from './tokens.js';

const ESCAPES: Record<string, string | undefined> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '"': '\\"',
  '\\': '\\\\',
};

/** Writes a character as a string in C has it, which is how git and `patch` read a quoted name. */
function escape(character: string): string {
  const inOctal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return ESCAPES[character] ?? Array.from(new TextEncoder().encode(character), inOctal).join('');
}

/** Checks an option that names a file, and gives the name as the header of a patch holds it. */
function readFileName(option: string, name: unknown, fallback: string): string {
  if (name === undefined) return fallback;
  if (typeof name !== 'string') throw wrongType(option, 'a string', name);
  if (name === '') throw wrongValue(option, 'a name', name);
  // A line break would start a new line of the patch. A tab stays, as a date may follow it.
  if (/(?!\t)[\p{Cc}\u2028\u2029]/u.test(name)) {
    return `"${name.replace(/[\p{Cc}\u2028\u2029"\\]/gu, escape)}"`;
  }
  // `patch` ends a name at its first space unless a tab follows the name, so git adds one too.
  return name.includes(' ') && !name.includes('\t') ? `${name}\t` : name;
}

/** Options of {@link unifiedDiff}. */
export interface UnifiedDiffOptions extends DiffOptions {
  /** The name of the first text in the header, `'a'` by default. git expects `a/` and a path. */
  oldName?: string | undefined;
  /** The name of the second text in the header, `'b'` by default. git expects `b/` and a path. */
  newName?: string | undefined;
  /** How many unchanged lines to show around each change: 3 by default, `Infinity` for all. */
  context?: number | undefined;
}

/** A hunk is a group of changes whose context lines touch or overlap. */
function groupIntoHunks(changes: readonly Change[], context: number): Change[][] {
  const hunks: Change[][] = [];
  changes.forEach((change, index) => {
    if (index === 0 || change.aStart - changes[index - 1].aEnd > 2 * context) hunks.push([]);
    hunks[hunks.length - 1].push(change);
  });
  return hunks;
}

/** Lines count from 1. An empty range names the line before it, and a count of 1 is left out. */
function writeRange(start: number, end: number): string {
  if (start === end) return `${start},0`;
  return end - start === 1 ? `${end}` : `${start + 1},${end - start}`;
}

function writeLines(sign: string, lines: Tokens, start: number, end: number): string {
  let written = '';
  for (let index = start; index < end; index++) written += sign + tokenAt(lines, index);
  const lacksLineEnd = start < end && end === lines.starts.length && !lines.text.endsWith('\n');
  return lacksLineEnd ? `${written}\n\\ No newline at end of file\n` : written;
}

function writeHunk(a: Tokens, b: Tokens, hunk: readonly Change[], context: number): string {
  const first = hunk[0];
  const last = hunk[hunk.length - 1];
  const before = Math.min(context, first.aStart);
  const after = Math.min(context, a.starts.length - last.aEnd);
  const oldRange = writeRange(first.aStart - before, last.aEnd + after);
  const newRange = writeRange(first.bStart - before, last.bEnd + after);

  let written = `@@ -${oldRange} +${newRange} @@\n`;
  let unchangedStart = first.bStart - before;
  for (const { aStart, aEnd, bStart, bEnd } of hunk) {
    written += writeLines(' ', b, unchangedStart, bStart);
    written += writeLines('-', a, aStart, aEnd);
    written += writeLines('+', b, bStart, bEnd);
    unchangedStart = bEnd;
  }
  return written + writeLines(' ', b, unchangedStart, last.bEnd + after);
}

/**
 * Writes a patch that turns `a` into `b`, as `git apply` and `patch` read it, or `''` for equal
 * texts. A line ends only at `\n`, so a change of line ends or of the last newline is kept.
 * Where case or white space is ignored, the unchanged lines are those of `b`, as in git.
 *
 * @example
 * unifiedDiff('one\n', 'two\n', { oldName: 'a/list.txt', newName: 'b/list.txt' });
 * // '--- a/list.txt\n+++ b/list.txt\n@@ -1 +1 @@\n-one\n+two\n'
 * @throws {TypeError} If a text is not a string, or an option is unknown or has the wrong type.
 * @throws {RangeError} If an option is out of range, a text holds over 2²⁴ characters, or the work
 * passes `maxCells` (10¹¹), which is counted as in `editScript`.
 */
export function unifiedDiff(a: string, b: string, options?: UnifiedDiffOptions): string {
  const comparison = readComparison(a, b, options, ['oldName', 'newName', 'context']);
  const oldName = readFileName('oldName', options?.oldName, 'a');
  const newName = readFileName('newName', options?.newName, 'b');
  const context = readContext(options?.context, 3);
  if (a === b) return '';

  const linesA = lineTokens(a);
  const linesB = lineTokens(b);
  const changes = findChanges(linesA, linesB, startByIndentation, comparison);
  if (changes.length === 0) return '';
  let patch = `--- ${oldName}\n+++ ${newName}\n`;
  for (const hunk of groupIntoHunks(changes, context)) {
    patch += writeHunk(linesA, linesB, hunk, context);
  }
  return patch;
}
