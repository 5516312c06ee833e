// Scores a single pair in a batch module, as a batch of one.
import { DECLINED } from '../../base/declined.js';
import { borrow, giveBack } from '../../base/scratch.js';
import { suitsBytes, writePatternBytes, writeTextBytes } from '../../sequence/bytes.js';
import { writeUtf8 } from '../../sequence/utf8.js';
import type { BatchKernel, BatchMemory } from './batch-module.js';

/** Writes a pair through the byte alphabet, and tells whether it could. */
export function writeByAlphabet(
  memory: BatchMemory,
  pattern: string,
  text: string,
  start: number,
): boolean {
  const { alphabet, input } = memory;
  const beyondAscii = writePatternBytes(alphabet, pattern, input, start);
  const isWritten =
    beyondAscii >= 0 && writeTextBytes(alphabet, text, input, start + pattern.length);
  memory.prefersAlphabet = suitsBytes(beyondAscii, pattern.length);
  return isWritten;
}

/** Writes texts as UTF-8, and tells whether that took one byte for each character. */
export function writeJoined(memory: BatchMemory, joined: string): boolean {
  const moreBytes = writeUtf8(joined, memory.input) - joined.length;
  memory.prefersAlphabet = suitsBytes(moreBytes, joined.length);
  return moreBytes === 0;
}

/**
 * The score if it is within `cutoff`, and else something past that. It declines a pair that is too
 * long or that the module cannot read, and any where there is no WebAssembly.
 */
export function scoreByKernel(
  kernel: BatchKernel,
  a: string,
  b: string,
  cutoff: number,
  refusesAstral = false,
): number {
  const pattern = a.length <= b.length ? a : b;
  const text = a.length <= b.length ? b : a;
  if (pattern.length > kernel.longestPattern || text.length > kernel.longestText) return DECLINED;
  const memory = borrow(kernel.module);
  if (memory === undefined) return DECLINED;
  const { module, lengths, cutoffs, scores } = memory;
  const isBytes =
    (memory.prefersAlphabet && kernel.takesAlphabet && writeByAlphabet(memory, pattern, text, 0)) ||
    writeJoined(memory, pattern + text);
  lengths[0] = pattern.length;
  lengths[1] = text.length;
  cutoffs[0] = cutoff;
  const scored = module.pairs(kernel.variant, kernel.weight, 1, Number(isBytes));
  giveBack(kernel.module, memory);
  const isRefused = refusesAstral && lengths[0] + lengths[1] < a.length + b.length;
  return scored === 0 || isRefused ? DECLINED : scores[0];
}
