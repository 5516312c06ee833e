import { findUtf16 } from './decode.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export interface Block {
  bytes: Uint8Array;
  isLast: boolean;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Where the last whole line ends, or 0. No multi-byte character holds the byte of a line end. */
function findCut(bytes: Uint8Array, utf16: string | undefined): number {
  const size = utf16 ? 2 : 1;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unitAt = (at: number): number =>
    utf16 ? view.getUint16(at, utf16 === 'utf-16le') : bytes[at];
  // The last unit is left alone, so that a carriage return is never parted from its line feed.
  for (let at = bytes.length - (bytes.length % size) - 2 * size; at >= 0; at -= size) {
    const unit = unitAt(at);
    if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && unitAt(at + size) !== LINE_FEED)) {
      return at + size;
    }
  }
  return 0;
}

/** Regroups chunks of any size into blocks of whole lines, each of about `size` bytes. */
export async function* readBlocks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  size: number,
): AsyncGenerator<Block, void> {
  let held: Uint8Array[] = [];
  let length = 0;
  let wanted = size;
  let start: { utf16: string | undefined } | undefined;
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; offset += size) {
      const piece = chunk.subarray(offset, offset + size);
      held.push(piece);
      length += piece.length;
      if (length <= wanted) continue;
      const bytes = joinBytes(held);
      start ??= { utf16: findUtf16(bytes) };
      const end = findCut(bytes, start.utf16);
      // A very long row must not leave the header alone in the first block.
      const cut = end < size / 2 ? 0 : end;
      held = [bytes.subarray(cut)];
      length -= cut;
      // Doubling keeps a very long line from being copied again for every chunk.
      wanted = Math.max(size, 2 * length);
      if (cut > 0) yield { bytes: bytes.subarray(0, cut), isLast: false };
    }
  }
  yield { bytes: joinBytes(held), isLast: true };
}
