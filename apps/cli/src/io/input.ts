import { createReadStream, fstatSync, statSync, type Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { about } from './errors.js';

export const STANDARD_STREAM = '-';

export function nameOf(path: string): string {
  return path === STANDARD_STREAM ? 'standard input' : path;
}

export function statInput(path: string): Stats | undefined {
  try {
    return path === STANDARD_STREAM ? fstatSync(0) : statSync(path);
  } catch {
    // Reading it will give the error.
    return undefined;
  }
}

export function refuseStandardInputTwice(paths: readonly string[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length < 2) return;
  throw new Error('Only one input can be standard input. Give the other as a file.');
}

/** Its errors do not name the file. */
export function readChunks(path: string): AsyncIterable<Buffer> {
  return path === STANDARD_STREAM ? process.stdin : createReadStream(path);
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    return await (path === STANDARD_STREAM ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw about(nameOf(path), error);
  }
}

/** Yields the lines of standard input as they arrive, without their ends. */
export async function* readLines(): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = '';
  const decode = (chunk?: Buffer): string => {
    // Windows PowerShell saves UTF-16.
    const encoding = chunk?.[0] === 0xff ? 'utf-16le' : 'utf-8';
    decoder ??= new TextDecoder(encoding, { fatal: true });
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new Error('Standard input is not valid UTF-8. Convert it first, as with iconv.');
    }
  };
  for await (const chunk of readChunks(STANDARD_STREAM)) {
    const lines = decode(chunk).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield lines.map((line) => line.replace(/\r$/, ''));
  }
  rest += decode();
  if (rest !== '') yield [rest];
}
