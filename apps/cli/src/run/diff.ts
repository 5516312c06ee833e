import { isUtf8 } from 'node:buffer';
import { diffText, levenshteinDetailed, unifiedDiff, type DiffPart } from '@stringent/similarity';
import type { DiffOptions } from '../options/options.js';
import { about, EXIT_NO } from '../io/errors.js';
import { nameOf, readBytes, refuseStandardInputTwice } from '../io/input.js';
import { painterFor, report, type Paint } from '../io/report.js';
import { isStandardOutput, openSink } from '../io/sink.js';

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
function patchBytes(
  files: [Buffer, Buffer],
  names: { oldName: string; newName: string },
  paint: Paint,
): Buffer {
  const patch = unifiedDiff(files[0].toString('latin1'), files[1].toString('latin1'), names);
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

async function describeChanges(
  paths: [string, string],
  files: [Buffer, Buffer],
  { by, stat }: DiffOptions,
  paint: Paint,
): Promise<string | Buffer> {
  const [a, b] = [await toText(paths[0], files[0]), await toText(paths[1], files[1])];
  if (stat) {
    const counts = Object.entries(levenshteinDetailed(a, b) as unknown as Record<string, number>);
    return counts.map(([name, count]) => `${name}: ${count}\n`).join('');
  }
  const names = { oldName: paths[0], newName: paths[1] };
  const hasZeros = files.some((bytes) => bytes.includes(0));
  if (by === 'line' && !hasZeros && !files.every(isUtf8)) return patchBytes(files, names, paint);
  if (a === b) {
    report('note', 'The files hold the same text in different encodings.');
    return '';
  }
  if (by !== 'line') return markInPlace(diffText(a, b, { by }), paint);
  if (hasZeros) {
    report(
      'note',
      'This diff is in UTF-8, so patch cannot apply it to UTF-16. Convert the files first, as with iconv.',
    );
  }
  return paintPatch(unifiedDiff(a, b, names), paint);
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
  if (!areEqual) process.exitCode = EXIT_NO;
  if (!areEqual || options.stat) {
    const paint: Paint = isStandardOutput(options.output)
      ? painterFor(process.stdout)
      : (_, text) => text;
    await sink.write(await describeChanges(paths, files, options, paint));
  }
  await sink.finish();
}
