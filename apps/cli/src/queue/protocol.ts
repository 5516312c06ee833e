// What the command and the workers agree on.
//
// BullMQ hands out tickets, which only name a slice. The texts and the results are in hashes of our
// own, because BullMQ's records cannot expire once nobody comes back for them.
import type { Matches } from '../link/job.js';
import { VERSION } from '../options/version.js';

/** Another version may score differently, so each has a queue of its own. */
export const QUEUE_NAME = `link-${VERSION}`;
export const PREFIX = 'stringent';

/** How long a job outlives its command, and so can be taken up again. */
export const EXPIRY_SECONDS = 24 * 60 * 60;

/** Workers change this as they work, so a slow slice or a long queue is not taken for a standstill. */
export const PULSE_KEY = `${PREFIX}:pulse:${VERSION}`;

export interface Ticket {
  jobId: string;
  slice: number;
}

export type SliceResult = { matches: Matches } | { error: string };

/** A job's hashes. Their values are JSON. */
export interface JobKeys {
  /** Holds a `RightList` under `LIST_FIELD`. A job without it has ended or expired. */
  list: string;
  /** From each unfinished slice's number to its texts. */
  slices: string;
  /** From each finished slice's number to its `SliceResult`. */
  results: string;
}

export const LIST_FIELD = 'right';

export function keysOf(jobId: string): JobKeys {
  const start = `${PREFIX}:job:${jobId}`;
  return { list: `${start}:list`, slices: `${start}:slices`, results: `${start}:results` };
}
