import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import type { WorkerCommandOptions } from '../options/options.js';
import { messageOf } from '../io/errors.js';
import { counted, report, say } from '../io/report.js';
import { createPool, toShared } from '../link/pool.js';
import { connect } from '../queue/connect.js';
import {
  EXPIRY_SECONDS,
  listKey,
  PREFIX,
  QUEUE_NAME,
  resultsKey,
  type SliceData,
  type SliceResult,
} from '../queue/protocol.js';

/** With these, the slices of a killed worker go to another within about 15 seconds. */
const STALLING = { lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 100 };

const KEPT_LISTS = 4;
const STOP_MILLISECONDS = 3000;

/** A slice that ends after its job has must leave nothing behind. */
const STORE_IF_WANTED = `
  if redis.call('EXISTS', KEYS[1]) == 0 then return end
  redis.call('HSET', KEYS[2], ARGV[1], ARGV[2])
  redis.call('EXPIRE', KEYS[2], ARGV[3])`;

export async function runWorker({ queue: url, threads }: WorkerCommandOptions): Promise<void> {
  const { bullmq, redis, address } = await connect(url);
  const pool = createPool(threads);
  const lists = new Map<string, Promise<Uint8Array | undefined>>();

  async function fetchList(jobId: string): Promise<Uint8Array | undefined> {
    const bytes = await redis.getBuffer(listKey(jobId)).catch(() => null);
    if (bytes) say(`Working on job ${jobId.slice(0, 8)}.`);
    else lists.delete(jobId);
    return bytes ? toShared(bytes) : undefined;
  }

  function listOf(jobId: string): Promise<Uint8Array | undefined> {
    const list = lists.get(jobId) ?? fetchList(jobId);
    lists.delete(jobId);
    lists.set(jobId, list);
    if (lists.size > KEPT_LISTS) lists.delete([...lists.keys()][0]);
    return list;
  }

  async function processSlice({ data, attemptsMade, opts }: Job<SliceData>): Promise<void> {
    const { jobId, slice, texts } = data;
    const list = await listOf(jobId);
    if (!list) return;
    let result: SliceResult;
    try {
      result = { matches: await pool.run({ listId: jobId, list, texts }) };
    } catch (error) {
      // BullMQ tries again. After the last try, the command has to hear why it failed.
      if (attemptsMade + 1 < (opts.attempts ?? 1)) throw error;
      result = { error: messageOf(error) };
    }
    const keys = [listKey(jobId), resultsKey(jobId)];
    await redis.eval(
      STORE_IF_WANTED,
      keys.length,
      ...keys,
      slice,
      JSON.stringify(result),
      EXPIRY_SECONDS,
    );
  }

  const worker = new bullmq.Worker<SliceData>(QUEUE_NAME, processSlice, {
    connection: redis,
    prefix: PREFIX,
    // One slice more than there are threads hides the time that fetching the next one takes.
    concurrency: threads + 1,
    ...STALLING,
  });

  let isConnected = true;
  worker.on('error', (error) => {
    if (redis.status === 'ready') report('warning', messageOf(error));
  });
  redis.on('reconnecting', () => {
    if (isConnected) report('warning', `Lost Redis at ${address}. Trying again until it is back.`);
    isConnected = false;
  });
  redis.on('ready', () => {
    isConnected = true;
    say(`Redis at ${address} is back.`);
  });

  // Finishing the slices in hand spares the job the wait for their locks to lapse.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      const stop = (): boolean => process.kill(process.pid, signal);
      Promise.race([worker.close(), sleep(STOP_MILLISECONDS)]).then(stop, stop);
    });
  }
  await worker.waitUntilReady();
  say(`Waiting for work from ${address}, with ${counted(threads, 'thread')}.`);
}
