// What the command and the workers agree on.
//
// BullMQ delivers the slices, and forgets each when it is done. The right list and the results are
// in two keys of our own, because BullMQ's records cannot expire once nobody comes back for them.
import type { Matches } from '../link/job.js';
import { VERSION } from '../options/version.js';

/** Another version may score differently, so each has a queue of its own. */
export const QUEUE_NAME = `link-${VERSION}`;
export const PREFIX = 'stringent';

/** How long a job outlives its command, and so can be taken up again. */
export const EXPIRY_SECONDS = 24 * 60 * 60;

export interface SliceData {
  jobId: string;
  slice: number;
  texts: string[];
}

export type SliceResult = { matches: Matches } | { error: string };

/** Holds a `RightList` as JSON. A job without it has ended or expired. */
export function listKey(jobId: string): string {
  return `${PREFIX}:job:${jobId}:list`;
}

/** A hash from each finished slice's number to its `SliceResult` as JSON. */
export function resultsKey(jobId: string): string {
  return `${PREFIX}:job:${jobId}:results`;
}
