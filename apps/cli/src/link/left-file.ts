import { createHash } from 'node:crypto';
import { appendFileSync, createReadStream } from 'node:fs';
import { tmpdir } from 'node:os';
import { about } from '../io/errors.js';
import { nameOf, readChunks, statInput } from '../io/input.js';
import { openScratchFile } from '../io/scratch-file.js';

export interface LeftFile {
  chunks: AsyncIterable<Uint8Array>;
  /** How much of the file has been read, or `undefined` while the length of a pipe is unknown. */
  fractionRead(): number | undefined;
  /** A hash of its bytes, if one was asked for. */
  hash: string;
}

function measured(source: AsyncIterable<Buffer>, size: number | undefined, hash = ''): LeftFile {
  let bytesRead = 0;
  let hasEnded = false;
  async function* chunks(): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      bytesRead += chunk.length;
      yield chunk;
    }
    hasEnded = true;
  }
  const fractionSoFar = (): number | undefined => (size ? bytesRead / size : undefined);
  return { chunks: chunks(), fractionRead: () => (hasEnded ? 1 : fractionSoFar()), hash };
}

export function openLeftFile(path: string): LeftFile {
  const stats = statInput(path);
  return measured(readChunks(path), stats?.isFile() ? stats.size : undefined);
}

/** Reads the file twice, first to hash it. What can be read only once is kept in a temporary file. */
export async function openHashedLeftFile(path: string): Promise<LeftFile> {
  const canReadAgain = path !== '-' && statInput(path)?.isFile() === true;
  const hash = createHash('sha256');
  let size = 0;
  try {
    const copy = canReadAgain ? undefined : openScratchFile(tmpdir());
    for await (const chunk of readChunks(path)) {
      hash.update(chunk);
      size += chunk.length;
      if (copy !== undefined) appendFileSync(copy, chunk);
    }
    return measured(
      copy === undefined ? readChunks(path) : createReadStream('', { fd: copy, start: 0 }),
      size,
      hash.digest('hex'),
    );
  } catch (error) {
    throw about(nameOf(path), error);
  }
}
