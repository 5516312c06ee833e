import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { about, fail } from '../io/errors.js';
import { counted, report } from '../io/report.js';
import type { Matcher, Matches } from '../link/job.js';
import { VERSION } from '../options/version.js';
import type { Connection } from './connect.js';
import { createJobStore } from './job-store.js';
import { startWatchdog } from './watchdog.js';

/** The most slices in the queue at once, and so the most threads that one command keeps busy. */
const CAPACITY = 512;
const POLL_MILLISECONDS = 50;
const CHECK_MILLISECONDS = 500;

interface Waiting {
  texts: string[];
  isQueued: boolean;
  resolve: (matches: Matches) => void;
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
  const watchdog = startWatchdog(connection.address, waitSeconds, fail);
  const waiting = new Map<number, Waiting>();
  let reusedRows = 0;
  let isFinished = false;

  async function exchange(unqueued: ReadonlySet<number>): Promise<void> {
    const entries = [...waiting];
    const results = await store.readResults(entries.map(([slice]) => slice));
    const toSend = [];
    for (const [place, [slice, entry]] of entries.entries()) {
      const result = results[place];
      if (result === undefined) {
        if (!entry.isQueued || unqueued.has(slice)) toSend.push({ slice, texts: entry.texts });
        entry.isQueued = true;
        continue;
      }
      if ('error' in result) {
        await store.remove([...waiting.keys()]);
        fail(result.error);
      }
      if (!entry.isQueued) reusedRows += entry.texts.length;
      waiting.delete(slice);
      entry.resolve(result.matches);
      watchdog.sawWorker();
    }
    if (toSend.length > 0) await store.enqueue(toSend);
  }

  async function poll(): Promise<void> {
    let lastCheck = -Infinity;
    while (!isFinished) {
      let unqueued = new Set<number>();
      if (performance.now() - lastCheck > CHECK_MILLISECONDS) {
        lastCheck = performance.now();
        await store.keepAlive([...waiting.keys()]);
        if (waiting.size === 0 || (await store.countWorkers()) > 0) watchdog.sawWorker();
        unqueued = await store.findUnqueued([...waiting.keys()]);
      }
      if (waiting.size > 0) await exchange(unqueued);
      watchdog.sawServer();
      await sleep(POLL_MILLISECONDS);
    }
  }

  const polling = poll().catch((error: unknown) =>
    fail(about(`Redis at ${connection.address}`, error)),
  );
  return {
    capacity: CAPACITY,
    match: (texts, slice) =>
      new Promise((resolve) => waiting.set(slice, { texts, isQueued: false, resolve })),
    async finish() {
      isFinished = true;
      await polling;
      await store.remove([]);
      watchdog.stop();
      if (reusedRows > 0)
        report('note', `Used the matches of ${counted(reusedRows, 'row')} from an earlier run.`);
    },
  };
}
