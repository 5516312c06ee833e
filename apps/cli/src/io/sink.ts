import {
  appendFileSync,
  constants,
  createReadStream,
  fstatSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { access, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve, sep } from 'node:path';
import { about } from './errors.js';
import { STANDARD_STREAM, statInput } from './input.js';
import { openScratchFile, temporaryPath } from './scratch-file.js';

/** Where a result goes. A file appears only at `finish`. */
export interface Sink {
  write(data: string | Uint8Array): Promise<void>;
  finish(): Promise<void>;
}

export interface SinkOptions {
  /** The files that the command reads, none of which may be replaced. */
  inputs: readonly string[];
  /** Makes the file readable by its owner alone. */
  isSecret?: boolean;
}

const OWNER_ONLY = 0o600;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const standardOutput: Sink = {
  // Errors go to the stream's own listener, which ends the program.
  write: (data) => new Promise((done) => process.stdout.write(data, () => done())),
  finish: () => Promise.resolve(),
};

export function isStandardOutput(path: string | undefined): path is undefined | '-' {
  return path === undefined || path === STANDARD_STREAM;
}

function isSameFile(first: Stats, second: Stats | undefined): boolean {
  return first.dev === second?.dev && first.ino === second.ino;
}

/** Copies the whole result beside `target`, and then renames it, which replaces a file in one step. */
async function publish(result: number, target: string, mode: number | undefined): Promise<void> {
  const path = temporaryPath(dirname(target));
  const remove = (): void => rmSync(path, { force: true });
  const removeAndStop = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, removeAndStop);
  try {
    const copy = await open(path, 'wx', mode);
    if (mode !== undefined) await copy.chmod(mode);
    await writeFile(copy, createReadStream('', { fd: result, start: 0 }));
    await copy.sync();
    await copy.close();
    await rename(path, target);
  } finally {
    remove();
    for (const signal of SIGNALS) process.off(signal, removeAndStop);
  }
}

/** The descriptor that a name such as `/dev/stdout` or `/dev/fd/3` leads to, if it is such a name. */
async function findDescriptor(path: string): Promise<number | undefined> {
  const folder = await realpath(dirname(path));
  if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/.test(folder)) {
    const isOurs = folder.startsWith('/dev/') || folder.startsWith(`/proc/${process.pid}/`);
    return isOurs ? Number(basename(path)) : undefined;
  }
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? undefined : findDescriptor(resolve(folder, target));
}

function appendingTo(descriptor: number, finish: Sink['finish']): Sink {
  const write: Sink['write'] = (data) =>
    Promise.resolve().then(() => appendFileSync(descriptor, data));
  return { write, finish };
}

async function openFile(path: string, { inputs, isSecret }: SinkOptions): Promise<Sink> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isFile() && inputs.some((input) => isSameFile(existing, statInput(input)))) {
    throw new Error('This is one of the inputs. Choose another name for the output.');
  }
  // The shell has opened this file, perhaps to add to it, so it is written and never replaced.
  const descriptor = existing && (await findDescriptor(path));
  if (descriptor === 1) return standardOutput;
  if (descriptor !== undefined && existing?.isFile()) {
    return appendingTo(descriptor, () => Promise.resolve());
  }
  if (existing && !existing.isFile()) {
    // A device or a named pipe cannot be replaced, only written to.
    const device = await open(path, 'w');
    return { write: (data) => device.appendFile(data), finish: () => device.close() };
  }
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('Name a file, and not a folder.');
  if (existing) await access(path, constants.W_OK);
  const target = existing ? await realpath(path) : path;
  const mode = isSecret ? OWNER_ONLY : existing && existing.mode & 0o777;
  const result = openScratchFile(dirname(target));
  return appendingTo(result, () => publish(result, target, mode));
}

/** Whether two names are of one file, which need not exist yet. */
export async function areOneFile(first: string, second: string): Promise<boolean> {
  // The shell may have sent standard output to the other file.
  const other = first === STANDARD_STREAM ? second : first;
  if (other !== STANDARD_STREAM && [first, second].includes(STANDARD_STREAM)) {
    const output = fstatSync(1);
    return output.isFile() && isSameFile(output, statInput(other));
  }
  const [a, b] = await Promise.all(
    [first, second].map((path) =>
      realpath(path)
        .catch(async () => resolve(await realpath(dirname(path)), basename(path)))
        .catch(() => resolve(path)),
    ),
  );
  return a === b;
}

/** Opens the output at once, so that a wrong path shows before any long work. */
export async function openSink(path: string | undefined, options: SinkOptions): Promise<Sink> {
  if (isStandardOutput(path)) return standardOutput;
  if (path === '') throw new Error('The name of the output file is empty.');
  const refuse = (error: unknown): never => {
    throw about(`Cannot write ${path}`, error);
  };
  const sink = await openFile(path, options).catch(refuse);
  return {
    write: (data) => sink.write(data).catch(refuse),
    finish: () => sink.finish().catch(refuse),
  };
}
