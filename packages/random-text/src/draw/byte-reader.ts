import { MAX_REQUEST_BYTES } from '../limits.js';
import type { RandomSource } from '../sources/random-source.js';

/** Hands out random bytes one by one, and fetches them many at a time. */
export interface ByteReader {
  /** Gives new bytes. The call in progress is sure to read `needed` more, and may read others. */
  readonly fetch: (needed: number) => Uint8Array;
  bytes: ArrayLike<number>;
  position: number;
}

/** Enough to spread the cost of a fetch, a few microseconds, very thin. */
const POOL_BYTES = 16384;
/** Enough for one fetch to serve nearly every password of up to 100 characters. */
const SCRATCH_BYTES = 512;

let pool: ByteReader | undefined;
let scratch: Uint8Array<ArrayBuffer> | undefined;

function createReader(fetch: ByteReader['fetch']): ByteReader {
  return { fetch, bytes: [], position: 0 };
}

/** The one reader of secure bytes that lasts from call to call. */
export function pooledReader(): ByteReader {
  return (pool ??= createReader(() => crypto.getRandomValues(new Uint8Array(POOL_BYTES))));
}

/** Lends secure bytes to one call, and wipes them after it. */
export function withUnpooledReader(draw: (reader: ByteReader) => string): string {
  // Spare bytes cost far less than a second fetch, and a new array costs about a third of one.
  const bytes = (scratch ??= new Uint8Array(SCRATCH_BYTES));
  const text = draw(createReader(() => crypto.getRandomValues(bytes)));
  bytes.fill(0);
  return text;
}

/**
 * A user's bytes for one call. It takes none that it will not read, so what the source gives
 * next never depends on how requests are batched; and it shares nothing, so the source may throw
 * or call back into this package.
 */
export function sourceReader(random: RandomSource): ByteReader {
  return createReader((needed) => {
    // No draw accepts all ones, so a source that writes nothing ends in an error, not in "0000".
    const bytes = new Uint8Array(Math.min(needed, MAX_REQUEST_BYTES)).fill(255);
    random(bytes);
    return bytes;
  });
}

/** @param needed How many bytes the call is sure to read from here on, this one included. */
export function readByte(reader: ByteReader, needed: number): number {
  if (reader.position >= reader.bytes.length) {
    reader.bytes = reader.fetch(needed);
    reader.position = 0;
  }
  return reader.bytes[reader.position++];
}
