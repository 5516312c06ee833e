import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import type { WorkerCommandOptions } from '../options/options.js';
import { fail, messageOf } from '../io/errors.js';
import { counted, report, say } from '../io/report.js';
import { createPool, toShared } from '../link/pool.js';
import { connect, describeRefusal } from '../queue/connect.js';
import {
  keysOf,
  LIST_FIELD,
  PREFIX,
  PULSE_KEY,
  QUEUE_NAME,
  type SliceResult,
  type Ticket,
} from '../queue/protocol.js';
import { deleteValue, readValues, writeValue } from '../queue/values.js';

/** With these, the slices of a killed worker go to another within about 10 seconds. */
const STALLING = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 100 };

const KEPT_LISTS = 4;
const STOP_MILLISECONDS = 3000;
const PULSE = { everyMilliseconds: 400, expirySeconds: 5 };
const BACKOFF_MILLISECONDS = { first: 100, longest: 2000 };

interface Backoff {
  /** Reports an error unless it was also the last one, and waits twice as long as the last time. */
  wait(error: unknown): Promise<void>;
  reset(): void;
}

function createBackoff(address: string): Backoff {
  let milliseconds = BACKOFF_MILLISECONDS.first;
  let lastMessage = '';
  return {
    async wait(error) {
      const message = describeRefusal(address, error);
      if (message !== lastMessage) report('warning', message);
      lastMessage = message;
      await sleep(milliseconds);
      milliseconds = Math.min(2 * milliseconds, BACKOFF_MILLISECONDS.longest);
    },
    reset() {
      milliseconds = BACKOFF_MILLISECONDS.first;
      lastMessage = '';
    },
  };
}

export async function runWorker({ queue: url, threads }: WorkerCommandOptions): Promise<void> {
  const { bullmq, redis, address } = await connect(url);
  const pool = createPool(threads);
  const backoff = createBackoff(address);
  const lists = new Map<string, Promise<Uint8Array | undefined>>();

  async function fetchList(jobId: string): Promise<Uint8Array | undefined> {
    const [bytes] = await readValues(redis, keysOf(jobId).list, [LIST_FIELD]).catch(() => []);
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

  function pulse(): void {
    if (redis.status !== 'ready') return;
    redis.set(PULSE_KEY, randomUUID(), 'EX', PULSE.expirySeconds).catch(() => undefined);
  }

  /** Keeps trying, since matching the slice again would look like progress and end the same way. */
  async function storeResult({ jobId, slice }: Ticket, result: SliceResult): Promise<void> {
    const keys = keysOf(jobId);
    const bytes = Buffer.from(JSON.stringify(result));
    for (;;) {
      try {
        // A slice that ends after its job has must leave nothing behind.
        await writeValue(redis, [keys.results, slice], bytes, keys.list);
        backoff.reset();
        return;
      } catch (error) {
        await backoff.wait(error);
      }
    }
  }

  async function processSlice({ data, attemptsMade, opts }: Job<Ticket>): Promise<void> {
    const { jobId, slice } = data;
    const { slices } = keysOf(jobId);
    const [bytes] = await readValues(redis, slices, [slice]);
    const list = bytes && (await listOf(jobId));
    if (!bytes || !list) return;
    let result: SliceResult;
    const timer = setInterval(pulse, PULSE.everyMilliseconds);
    try {
      const texts = JSON.parse(bytes.toString()) as string[];
      result = { matches: await pool.run({ listId: jobId, list, texts }) };
    } catch (error) {
      // BullMQ tries again. After the last try, the command has to hear why it failed.
      if (attemptsMade + 1 < (opts.attempts ?? 1)) throw error;
      result = { error: messageOf(error) };
    } finally {
      clearInterval(timer);
    }
    await storeResult(data, result);
    pulse();
    await deleteValue(redis, [slices, slice], bytes);
  }

  const worker = new bullmq.Worker<Ticket>(QUEUE_NAME, processSlice, {
    connection: redis,
    prefix: PREFIX,
    // The check needs INFO, which not every user may run.
    skipVersionCheck: true,
    // One slice more than there are threads hides the time that fetching the next one takes.
    concurrency: threads + 1,
    ...STALLING,
  });

  // Left to itself, BullMQ asks a server that refuses again at once.
  async function rest(error: Error): Promise<void> {
    await worker.pause(true);
    await backoff.wait(error);
    await worker.resume();
  }
  worker.on('error', (error) => {
    if (redis.status === 'ready' && !worker.isPaused()) rest(error).catch(fail);
  });

  let isConnected = true;
  redis.on('reconnecting', () => {
    if (isConnected) report('warning', `Lost Redis at ${address}. Trying again until it is back.`);
    isConnected = false;
  });
  redis.on('ready', () => {
    isConnected = true;
    say(`Redis at ${address} is back.`);
  });

  async function close(): Promise<void> {
    // Finishing the slices in hand spares the job the wait for their locks to lapse.
    await worker.close();
    // BullMQ's look for stalled slices writes one setting here. A queue that is in use has more.
    const settings = worker.toKey('meta');
    if ((await redis.hlen(settings)) === 1) await redis.del(settings);
  }

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      const stop = (): boolean => process.kill(process.pid, signal);
      Promise.race([close(), sleep(STOP_MILLISECONDS)]).then(stop, stop);
    });
  }
  await worker.waitUntilReady();
  say(`Waiting for work from ${address}, with ${counted(threads, 'thread')}.`);
}
