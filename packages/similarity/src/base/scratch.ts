/**
 * Memory that calls reuse, because making a typed array takes longer than scoring two names. All of
 * the engine's lasting memory is held this way, WebAssembly instances included.
 *
 * A call borrows the memory and gives it back as it found it, with its masks all 0 again. A call
 * that is stopped halfway, as by a `node:vm` time-out, never gives it back, so the next call gets
 * new memory and cannot see the half-written masks. That is why no `finally` gives memory back.
 */
export interface Scratch<Memory> {
  readonly create: () => Memory;
  idle: Memory | undefined;
}

/** Allocates nothing until the first `borrow`. */
export function createScratch<Memory>(create: () => Memory): Scratch<Memory> {
  return { create, idle: undefined };
}

export function borrow<Memory>(scratch: Scratch<Memory>): Memory {
  const { idle } = scratch;
  scratch.idle = undefined;
  return idle === undefined ? scratch.create() : idle;
}

export function giveBack<Memory>(scratch: Scratch<Memory>, memory: Memory): void {
  scratch.idle = memory;
}

/**
 * The memory without borrowing it. This suits only a buffer that is always written before it is
 * read, with none of the caller's code run in between, so that no call relies on an earlier one.
 */
export function reuse<Memory>(scratch: Scratch<Memory>): Memory {
  return (scratch.idle ??= scratch.create());
}
