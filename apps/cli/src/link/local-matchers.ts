import type { Piscina } from 'piscina';
import type { Matcher, Matches, RightList } from './job.js';
import type { Task } from './thread.js';

/** Enough that no thread waits while a slow slice holds up the writing. */
const SLICES_A_THREAD = 8;

/** Small enough to share a short list among threads, and large enough that passing it costs little. */
export const SLICE_ROWS = 250;

export function createThreadMatcher(rightList: RightList, threads: number): Matcher {
  let started: Promise<{ pool: Piscina<Task, Matches>; list: Uint8Array }> | undefined;
  return {
    capacity: SLICES_A_THREAD * threads,
    async match(texts, slice) {
      // A short first slice is the whole job, which is often done before a thread could start.
      if (slice === 0 && texts.length < SLICE_ROWS) {
        return (await import('./thread.js')).createLookup(rightList)(texts);
      }
      started ??= import('./pool.js').then(({ createPool, toShared }) => ({
        pool: createPool(threads),
        list: toShared(Buffer.from(JSON.stringify(rightList))),
      }));
      const { pool, list } = await started;
      return pool.run({ listId: 'only', list, texts });
    },
    finish: async () => (await started)?.pool.destroy(),
  };
}

/** Every pair depends on the better ones, so all left texts come as one slice, for this thread. */
export function createOneToOneMatcher(
  rightList: RightList,
  onProgress: (fraction: number) => void,
): Matcher {
  return {
    capacity: 1,
    match: async (texts) =>
      (await import('./thread.js')).matchOneToOne(rightList, texts, onProgress),
    finish: () => Promise.resolve(),
  };
}
