// Drives assembly/short. Reading a string by `charCodeAt` takes longer than a kernel does, so texts
// are joined and cross into the module's memory in one call of `TextEncoder`.
import { DECLINED } from '../../base/declined.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { code } from '../../generated/short.js';
import { canWriteUtf8, writeUtf8 } from '../../sequence/utf8.js';
import { compile, instantiate } from './module.js';
import type { Recurrence } from './recurrence.js';

interface ShortModule {
  inputStart(): number;
  batchStart(): number;
  pair(
    recurrence: number,
    unitsA: number,
    unitsB: number,
    bytes: number,
    limit: number,
    refusesAstral: number,
  ): number;
  setPattern(units: number, bytes: number): number;
  clearPattern(): void;
  batch(recurrence: number, count: number, isDecoded: boolean): number;
}

export interface ShortMemory {
  readonly module: ShortModule;
  readonly input: Uint8Array;
  /** For each text of a batch, its UTF-16 length and its limit; afterwards, its length and distance. */
  readonly batch: Int32Array;
}

// The room that the module has. Lengths count UTF-16 units.
export const SHORT_PATTERN_LENGTH = 512;
export const INPUT_LENGTH = 16_384;
export const BATCH_SIZE = 256;

export function createShortMemory(): ShortMemory | undefined {
  const module = compile(code) && canWriteUtf8() && instantiate<ShortModule>(code);
  if (!module) return undefined;
  const { buffer } = module.memory;
  return {
    module,
    input: new Uint8Array(buffer, module.inputStart(), 3 * INPUT_LENGTH),
    batch: new Int32Array(buffer, module.batchStart(), 2 * BATCH_SIZE),
  };
}

const PAIR_SCRATCH = /* @__PURE__ */ createScratch(createShortMemory);

/**
 * The distance if it is at most `limit`, and else something above that. The shorter string must fit
 * a pattern. It declines a pair that is too long or that the module cannot decode, and any where
 * there is no WebAssembly.
 */
export function shortDistance(
  recurrence: Recurrence,
  a: string,
  b: string,
  limit: number,
  refusesAstral: boolean,
): number {
  const pattern = a.length <= b.length ? a : b;
  const text = a.length <= b.length ? b : a;
  if (a.length + b.length > INPUT_LENGTH) return DECLINED;
  const memory = borrow(PAIR_SCRATCH);
  if (memory === undefined) return DECLINED;
  const bytes = writeUtf8(pattern + text, memory.input);
  const wholeLimit = limit < INPUT_LENGTH ? limit | 0 : INPUT_LENGTH;
  const distance = memory.module.pair(
    recurrence,
    pattern.length,
    text.length,
    bytes,
    wholeLimit,
    Number(refusesAstral),
  );
  giveBack(PAIR_SCRATCH, memory);
  return distance;
}
