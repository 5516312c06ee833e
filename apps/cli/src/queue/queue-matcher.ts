import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail } from '../io/errors.js';
import { counted, report } from '../io/report.js';
import type { Matcher, Matches } from '../link/job.js';
import { VERSION } from '../options/version.js';
import { describeRefusal, replyCode, type Connection } from './connect.js';
import { createJobStore, type Slice } from './job-store.js';
import { startWatchdog } from './watchdog.js';

/** The most slices in the queue at once, and so the most threads that one command keeps busy. */
const CAPACITY = 512;
const POLL_MILLISECONDS = 50;
const CHECK_MILLISECONDS = 500;

/** A round that has taken this long is waiting for Redis. */
const SILENT_MILLISECONDS = 900;
const WITHDRAW_MILLISECONDS = 1000;

/** Redis lacks the right list at the start, and may lose it in a restart. More often, it is evicting. */
const USUAL_LOSSES = 2;

interface Waiting extends Slice {
  isQueued: boolean;
  resolve: (matches: Matches) => void;
}

/** What has been seen since the last result. */
interface Symptoms {
  refusal?: unknown;
  /** How often Redis was found without the right list. */
  losses: number;
  workersHoldSlices?: boolean;
}

function diagnose({ address, redis }: Connection, symptoms: Symptoms): string {
  if (symptoms.refusal) return describeRefusal(address, symptoms.refusal);
  if (symptoms.losses > USUAL_LOSSES) {
    return `Redis at ${address} keeps dropping the job's data, as it does when it is full. Give it more memory.`;
  }
  if (symptoms.workersHoldSlices) {
    return `A worker took slices from ${address} and has stopped working on them. Look at its messages, or start another.`;
  }
  return `No worker of version ${VERSION} takes work from database ${redis.options.db ?? 0} at ${address}. Start one with "stringent worker" and the same --queue.`;
}

/**
 * Sends slices to the workers. Each round looks for results first, and queues only the slices that
 * have none. So a second run uses the work of the first, and a slice that Redis lost is sent again.
 */
export function createQueueMatcher(
  connection: Connection,
  rightList: Buffer,
  leftIdentity: string,
  waitSeconds: number,
): Matcher {
  const jobId = createHash('sha256')
    .update(VERSION)
    .update(leftIdentity)
    .update(rightList)
    .digest('hex');
  const store = createJobStore(connection, jobId, rightList);
  const waiting = new Map<number, Waiting>();
  const watchdog = startWatchdog(waitSeconds, findCause, (error) => void giveUp(error));
  let symptoms: Symptoms = { losses: 0 };
  let roundStart = performance.now();
  let lastCheck: { time: number; oldest?: number | undefined; pulse?: string | null } | undefined;
  let reusedRows = 0;
  let isPolling = true;

  function findCause(): string {
    const isSilent = performance.now() - roundStart > SILENT_MILLISECONDS;
    return isSilent
      ? `Redis at ${connection.address} does not answer.`
      : diagnose(connection, symptoms);
  }

  async function giveUp(error: Error): Promise<void> {
    isPolling = false;
    const withdrawn = polling.then(() => store.withdraw([...waiting.keys()]));
    await Promise.race([withdrawn.catch(() => undefined), sleep(WITHDRAW_MILLISECONDS)]);
    fail(error);
  }

  /** Hands on the results that have come, and gives the slices that have none. */
  async function collect(): Promise<Waiting[]> {
    const entries = [...waiting.values()];
    if (entries.length === 0) return [];
    const results = await store.readResults([...waiting.keys()]);
    for (const [place, entry] of entries.entries()) {
      const result = results[place];
      if (result === undefined) continue;
      if ('error' in result) {
        await store.remove([...waiting.keys()]);
        fail(result.error);
      }
      if (!entry.isQueued) reusedRows += entry.texts.length;
      waiting.delete(entry.slice);
      entry.resolve(result.matches);
      symptoms = { losses: 0 };
      watchdog.sawProgress();
    }
    return entries.filter(({ slice }) => waiting.has(slice));
  }

  async function check(open: readonly Waiting[]): Promise<void> {
    const { pulse, holdSlices } = await store.readWorkers();
    const oldest = open.at(0)?.slice;
    // Busy workers are no help to a job that Redis cannot hold.
    const isHeld = !symptoms.refusal && symptoms.losses <= USUAL_LOSSES;
    const isWorkedOn = isHeld && pulse !== null && pulse !== lastCheck?.pulse;
    if (oldest === undefined || isWorkedOn) watchdog.sawProgress();
    const isStuck = oldest !== undefined && oldest === lastCheck?.oldest;
    lastCheck = { time: performance.now(), oldest, pulse };
    symptoms.workersHoldSlices = holdSlices;
    if (await store.keepAlive()) symptoms.losses++;
    if (isStuck) await store.offer(open);
    symptoms.refusal = undefined;
  }

  async function exchange(): Promise<void> {
    const open = await collect();
    if (!lastCheck || performance.now() - lastCheck.time > CHECK_MILLISECONDS) await check(open);
    const fresh = open.filter(({ isQueued }) => !isQueued);
    // After a refusal, the next check tries again.
    if (fresh.length === 0 || symptoms.refusal) return;
    for (const entry of fresh) entry.isQueued = true;
    await store.offer(fresh);
  }

  async function poll(): Promise<void> {
    while (isPolling) {
      roundStart = performance.now();
      try {
        await exchange();
      } catch (error) {
        // A server that is full, loading or failing over may get better. A permission will not.
        if (replyCode(error) === 'NOPERM') fail(describeRefusal(connection.address, error));
        symptoms.refusal = error;
      }
      await sleep(POLL_MILLISECONDS);
    }
  }

  const polling = poll();
  return {
    capacity: CAPACITY,
    match: (texts, slice) =>
      new Promise((resolve) => waiting.set(slice, { slice, texts, isQueued: false, resolve })),
    async finish() {
      isPolling = false;
      await polling;
      await store.remove([]);
      watchdog.stop();
      if (reusedRows > 0)
        report('note', `Used the matches of ${counted(reusedRows, 'row')} from an earlier run.`);
    },
  };
}
