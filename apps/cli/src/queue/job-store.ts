import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from './connect.js';
import {
  EXPIRY_SECONDS,
  keysOf,
  LIST_FIELD,
  PREFIX,
  PULSE_KEY,
  QUEUE_NAME,
  type SliceResult,
  type Ticket,
} from './protocol.js';
import { readValues, writeValue } from './values.js';

export interface Slice {
  slice: number;
  texts: string[];
}

/** The command's side of one job in Redis. */
export interface JobStore {
  /** Puts off the job's expiry, and stores the right list if Redis lacks it. Says whether it did. */
  keepAlive(): Promise<boolean>;
  /** Queues slices. Whatever Redis already has of them stays as it is. */
  offer(slices: readonly Slice[]): Promise<void>;
  readResults(slices: readonly number[]): Promise<(SliceResult | undefined)[]>;
  readWorkers(): Promise<{ pulse: string | null; holdSlices: boolean }>;
  /** Takes unfinished slices out of the queue, and deletes the queue if no other job uses it. */
  withdraw(slices: readonly number[]): Promise<void>;
  /** Deletes the job, whose unfinished slices are given, and disconnects. */
  remove(slices: readonly number[]): Promise<void>;
}

const ATTEMPTS = 3;

/** A worker stores a result a moment before it tells BullMQ that the slice is done. */
const IDLE_TRIES = 10;
const IDLE_MILLISECONDS = 50;

export function createJobStore(
  { bullmq, redis }: Connection,
  jobId: string,
  rightList: Buffer,
): JobStore {
  const queue = new bullmq.Queue<Ticket>(QUEUE_NAME, {
    connection: redis,
    prefix: PREFIX,
    // The check needs INFO, which not every user may run.
    skipVersionCheck: true,
    streams: { events: { maxLen: 100 } },
    defaultJobOptions: { attempts: ATTEMPTS, removeOnComplete: true, removeOnFail: true },
  });
  // A lost connection shows as a lack of answers, which the caller watches for.
  queue.on('error', () => undefined);
  const keys = keysOf(jobId);
  const allKeys = [keys.list, keys.slices, keys.results];
  const idOf = (slice: number): string => `${jobId}-${slice}`;

  async function storeTexts({ slice, texts }: Slice): Promise<void> {
    if (await redis.hexists(keys.slices, String(slice))) return;
    await writeValue(redis, [keys.slices, slice], Buffer.from(JSON.stringify(texts)));
  }

  async function withdraw(slices: readonly number[]): Promise<void> {
    await Promise.all(slices.map((slice) => queue.remove(idOf(slice))));
    for (let tries = 0; tries < IDLE_TRIES; tries++) {
      if ((await queue.getJobCountByTypes('waiting', 'active')) === 0) {
        await redis.del(PULSE_KEY);
        // A command that starts at this very moment loses its tickets, and offers them again.
        return queue.obliterate({ force: true });
      }
      await sleep(IDLE_MILLISECONDS);
    }
  }

  return {
    async keepAlive() {
      await Promise.all(allKeys.map((key) => redis.expire(key, EXPIRY_SECONDS)));
      // A command that was killed as it deleted the queue has left it paused.
      if (await queue.isPaused()) await queue.resume();
      if (await redis.hexists(keys.list, LIST_FIELD)) return false;
      await writeValue(redis, [keys.list, LIST_FIELD], rightList);
      return true;
    },
    async offer(slices) {
      await Promise.all(slices.map(storeTexts));
      await queue.addBulk(
        slices.map(({ slice }) => ({
          name: 'slice',
          data: { jobId, slice },
          opts: { jobId: idOf(slice) },
        })),
      );
    },
    async readResults(slices) {
      const values = await readValues(redis, keys.results, slices);
      return values.map((bytes) => bytes && (JSON.parse(bytes.toString()) as SliceResult));
    },
    async readWorkers() {
      return { pulse: await redis.get(PULSE_KEY), holdSlices: (await queue.getActiveCount()) > 0 };
    },
    withdraw,
    async remove(slices) {
      // The job's outcome is settled, and what cannot be deleted expires or is harmless.
      await redis
        .del(allKeys)
        .then(() => withdraw(slices))
        .catch(() => undefined);
      await queue.close();
      redis.disconnect();
    },
  };
}
