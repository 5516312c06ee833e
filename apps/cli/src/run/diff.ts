import { isUtf8 } from 'node:buffer';
import {
  diffText,
  levenshteinDetailed,
  sideBySide,
  unifiedDiff,
  type DiffPart,
  type MaxCellsCause,
  type UnifiedDiffOptions,
} from '@stringent/similarity';
import type { DiffOptions } from '../options/options.js';
import { about, EXIT_NO } from '../io/errors.js';
import { nameOf, readBytes, refuseStandardInputTwice } from '../io/input.js';
import { counted, painterFor, report, type Paint } from '../io/report.js';
import { isStandardOutput, openSink } from '../io/sink.js';

/** The width of two columns in a file or a pipe, as in GNU diff. */
const DEFAULT_WIDTH = 130;

/** The library's limit on a text. */
const MOST_CHARACTERS = 2 ** 24;

function isPlainUtf8(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

async function toText(path: string, bytes: Buffer): Promise<string> {
  if (isPlainUtf8(bytes)) return bytes.toString();
  const { decode, isBinary } = await import('@stringent/tables');
  try {
    const { text } = decode(bytes);
    if (!isBinary(text)) return text;
  } catch {
    // It gets the same answer as any other file that is not text.
  }
  throw about(nameOf(path), 'This is not a text file. To compare bytes, use cmp.');
}

function paintPatch(patch: string, paint: Paint): string {
  const styles: Record<string, Parameters<Paint>[0] | undefined> = {
    '-': 'red',
    '+': 'green',
    '@': 'cyan',
  };
  const lines = patch.split('\n').map((line, index) => {
    const style = index < 2 ? 'bold' : styles[line[0]];
    return style && line !== '' ? paint(style, line) : line;
  });
  return lines.join('\n');
}

/** With one character for each byte, the patch keeps the files' own encoding, and so applies. */
function patchBytes(files: [Buffer, Buffer], options: UnifiedDiffOptions, paint: Paint): Buffer {
  const patch = unifiedDiff(files[0].toString('latin1'), files[1].toString('latin1'), options);
  // The names are text, and stay in UTF-8.
  const painted = paintPatch(patch, paint);
  const hunksStart = painted.indexOf('\n', painted.indexOf('\n') + 1);
  return Buffer.concat([
    Buffer.from(painted.slice(0, hunksStart)),
    Buffer.from(painted.slice(hunksStart), 'latin1'),
  ]);
}

function markInPlace(parts: readonly DiffPart[], paint: Paint): string {
  const marked = parts.map(({ type, text }) => {
    if (type === 'equal') return text;
    return type === 'delete' ? paint('red', `[-${text}-]`) : paint('green', `{+${text}+}`);
  });
  const text = marked.join('');
  return text.endsWith('\n') ? text : `${text}\n`;
}

async function readText(path: string, bytes: Buffer): Promise<string> {
  const text = await toText(path, bytes);
  // A character of two UTF-16 units counts once.
  if (
    text.length > MOST_CHARACTERS &&
    text.replace(/[\udc00-\udfff]/g, '').length > MOST_CHARACTERS
  ) {
    throw about(
      nameOf(path),
      `It has over ${counted(MOST_CHARACTERS, 'character')}. Compare it in parts.`,
    );
  }
  return text;
}

/** It is empty if the files differ only in what is ignored, or in their encodings. */
async function describeChanges(
  paths: [string, string],
  files: [Buffer, Buffer],
  options: DiffOptions,
): Promise<string | Buffer> {
  const { by, ignoreCase, ignoreWhitespace, maxCells } = options;
  const comparison = { ignoreCase, ignoreWhitespace, maxCells };
  const isShown = isStandardOutput(options.output) && process.stdout.isTTY;
  const paint: Paint = isShown ? painterFor(process.stdout) : (_, text) => text;
  const [a, b] = [await readText(paths[0], files[0]), await readText(paths[1], files[1])];
  if (options.stat) {
    const counts = Object.entries<number>({ ...levenshteinDetailed(a, b, { maxCells }) });
    return counts.map(([name, count]) => `${name}: ${count}\n`).join('');
  }
  const isPatch = by === 'line' && !options.sideBySide;
  const patchOptions = { ...comparison, oldName: paths[0], newName: paths[1] };
  const hasZeros = files.some((bytes) => bytes.includes(0));
  const isRecoded = hasZeros || !files.every(isUtf8);
  // Case belongs to characters, and cannot be ignored byte by byte.
  if (isPatch && isRecoded && !hasZeros && !ignoreCase)
    return patchBytes(files, patchOptions, paint);
  if (a === b) {
    report('note', 'The files hold the same text in different encodings.');
    return '';
  }
  if (options.sideBySide) {
    const { toTwoColumns } = await import('../io/two-columns.js');
    const rows = sideBySide(a, b, comparison);
    const width = (isShown && process.stdout.columns) || DEFAULT_WIDTH;
    return rows.some(isChange) ? toTwoColumns(rows, width, paint) : '';
  }
  if (!isPatch) {
    const parts = diffText(a, b, { ...comparison, by });
    return parts.some(isChange) ? markInPlace(parts, paint) : '';
  }
  const patch = unifiedDiff(a, b, patchOptions);
  if (isRecoded && patch !== '') {
    const encoding = hasZeros ? 'UTF-16' : 'another encoding';
    report(
      'note',
      `This diff is in UTF-8, so patch cannot apply it to ${encoding}. Convert the files first, as with iconv.`,
    );
  }
  return paintPatch(patch, paint);
}

function isChange({ type }: { type: string }): boolean {
  return type !== 'equal';
}

function nameTheFlag(error: unknown): never {
  const { cause } = error as { cause?: MaxCellsCause };
  if (cause?.code !== 'maxCells') throw error;
  throw new Error(
    `The files differ too much to compare within --max-cells ${cause.maxCells}. Raise it, or give Infinity.`,
    { cause: error },
  );
}

export async function runDiff(
  oldPath: string,
  newPath: string,
  options: DiffOptions,
): Promise<void> {
  const paths: [string, string] = [oldPath, newPath];
  refuseStandardInputTwice(paths);
  const files: [Buffer, Buffer] = [await readBytes(oldPath), await readBytes(newPath)];
  const sink = await openSink(options.output, { inputs: paths });
  const areEqual = files[0].equals(files[1]);
  if (!areEqual || options.stat) {
    const changes = await describeChanges(paths, files, options).catch(nameTheFlag);
    const isIgnored = changes.length === 0 && (options.ignoreCase ?? options.ignoreWhitespace);
    if (!areEqual && !isIgnored) process.exitCode = EXIT_NO;
    await sink.write(changes);
  }
  await sink.finish();
}
