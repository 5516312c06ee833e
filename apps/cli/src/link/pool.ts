import { Piscina } from 'piscina';
import type { Matches } from './job.js';
import type { Task } from './thread.js';

/** Threads start as the work needs them, and then stay, because each holds an index. */
export function createPool(threads: number): Piscina<Task, Matches> {
  return new Piscina({
    filename: new URL('thread.js', import.meta.url).href,
    name: 'matchSlice',
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
  });
}

/** A copy that can be passed with every task at no cost. */
export function toShared(bytes: Uint8Array): Uint8Array {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}
