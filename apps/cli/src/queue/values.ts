// Values of any length in a Redis hash. A server hangs up on a value past its limit, so they are
// stored in pieces. A value's own field holds the count of its pieces and the first of them. It is
// written last, so a value is either whole or absent.
import type { Redis } from 'ioredis';
import { EXPIRY_SECONDS } from './protocol.js';

/** Half of the lowest limit that Redis can be given. */
const PIECE_BYTES = 2 ** 19;
const COUNT_BYTES = 4;

const STORE = `
  if KEYS[2] and redis.call('EXISTS', KEYS[2]) == 0 then return end
  redis.call('HSET', KEYS[1], ARGV[1], ARGV[2])
  redis.call('EXPIRE', KEYS[1], ARGV[3])`;

export type Place = readonly [key: string, field: string | number];

function laterFields(field: string | number, count: number): string[] {
  return Array.from({ length: count - 1 }, (_, index) => `${field}/${index + 1}`);
}

function countPieces(bytes: Buffer): number {
  return Math.ceil(bytes.length / PIECE_BYTES);
}

/** With `neededKey`, nothing is stored unless that key exists. */
export async function writeValue(
  redis: Redis,
  [key, field]: Place,
  bytes: Buffer,
  neededKey?: string,
): Promise<void> {
  const keys = neededKey === undefined ? [key] : [key, neededKey];
  const store = (name: string | number, piece: Buffer): Promise<unknown> =>
    redis.eval(STORE, keys.length, ...keys, name, piece, EXPIRY_SECONDS);
  const pieceAt = (index: number): Buffer =>
    bytes.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES);
  for (const [index, name] of laterFields(field, countPieces(bytes)).entries()) {
    await store(name, pieceAt(index + 1));
  }
  const count = Buffer.alloc(COUNT_BYTES);
  count.writeUInt32BE(countPieces(bytes));
  await store(field, Buffer.concat([count, pieceAt(0)]));
}

export async function readValues(
  redis: Redis,
  key: string,
  fields: readonly (string | number)[],
): Promise<(Buffer | undefined)[]> {
  async function readRest(first: Buffer | null, place: number): Promise<Buffer | undefined> {
    if (!first) return undefined;
    const pieces: Buffer[] = [first.subarray(COUNT_BYTES)];
    for (const name of laterFields(fields[place], first.readUInt32BE())) {
      const piece = await redis.hgetBuffer(key, name);
      if (!piece) {
        // Redis lost the hash while the value was being written. Without this, none would write it again.
        await redis.hdel(key, String(fields[place]));
        return undefined;
      }
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  }
  return Promise.all((await redis.hmgetBuffer(key, ...fields.map(String))).map(readRest));
}

/** Deletes a value, given as it was read. */
export async function deleteValue(redis: Redis, [key, field]: Place, bytes: Buffer): Promise<void> {
  await redis.hdel(key, String(field), ...laterFields(field, countPieces(bytes)));
}
