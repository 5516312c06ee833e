// Scores pairs and scans in a similarity module. As in short.ts, texts are joined and cross into its
// memory in one call of `TextEncoder`, or go through a byte alphabet if they are far from ASCII.
import { DECLINED } from '../../base/declined.js';
import { borrow, giveBack } from '../../base/scratch.js';
import {
  BYTE_PATTERN_LENGTH,
  forgetPatternBytes,
  suitsBytes,
  writePatternBytes,
  writeTextBytes,
} from '../../sequence/bytes.js';
import { writeUtf8 } from '../../sequence/utf8.js';
import type { ScanJob } from '../batch-kernels.js';
import {
  BATCH_SIZE,
  INPUT_LENGTH,
  type SimilarityKernel,
  type SimilarityMemory,
} from './similarity-module.js';

/** A batch keeps to one cut-off, which tightens most at the start of a scan. So batches start small. */
const FIRST_BATCH_SIZE = 16;

/** For fewer, a batch saves nothing. */
const MIN_TEXTS = 4;

function mayUseAlphabet({ takesAlphabet }: SimilarityKernel, pattern: string): boolean {
  return takesAlphabet && pattern.length <= BYTE_PATTERN_LENGTH;
}

/** Writes a pair through the byte alphabet, and tells whether it could. */
function writeByAlphabet(memory: SimilarityMemory, pattern: string, text: string): boolean {
  const { alphabet, input } = memory;
  const beyondAscii = writePatternBytes(alphabet, pattern, input);
  const isWritten = beyondAscii >= 0 && writeTextBytes(alphabet, text, input, pattern.length);
  forgetPatternBytes(alphabet, pattern.length);
  memory.prefersAlphabet = suitsBytes(beyondAscii, pattern.length);
  return isWritten;
}

function scoreText(
  kernel: SimilarityKernel,
  memory: SimilarityMemory,
  pattern: string,
  text: string,
  cutoff: number,
): number {
  if (pattern.length > kernel.longestPattern || text.length > kernel.longestText) return DECLINED;
  const triesAlphabet = memory.prefersAlphabet && mayUseAlphabet(kernel, pattern);
  let isBytes = triesAlphabet && writeByAlphabet(memory, pattern, text);
  if (!isBytes) {
    const units = pattern.length + text.length;
    const moreBytes = writeUtf8(pattern + text, memory.input) - units;
    memory.prefersAlphabet = suitsBytes(moreBytes, units);
    isBytes = moreBytes === 0;
  }
  const { variant, weight } = kernel;
  return memory.module.pair(variant, weight, cutoff, pattern.length, text.length, Number(isBytes));
}

/**
 * The similarity if it reaches `cutoff`, and else something below that. It declines a pair that is too
 * long or that the module cannot read, and any where there is no WebAssembly.
 */
export function scoreByKernel(
  kernel: SimilarityKernel,
  a: string,
  b: string,
  cutoff: number,
): number {
  const memory = borrow(kernel.module);
  if (memory === undefined) return DECLINED;
  const isOrdered = a.length <= b.length;
  const score = scoreText(kernel, memory, isOrdered ? a : b, isOrdered ? b : a, cutoff);
  giveBack(kernel.module, memory);
  return score;
}

/** Scores up to `size` texts from `start` on, and gives the index after the last. */
function scanBatch(kernel: SimilarityKernel, job: ScanJob, start: number, size: number): number {
  const { variant, weight, longestText } = kernel;
  const query = job.query as string;
  const texts = job.texts as readonly (string | undefined)[];
  const memory = borrow(kernel.module);
  if (memory === undefined) {
    if (texts[start] !== undefined) job.compareAt(start);
    return start + 1;
  }
  const { module, input, alphabet, units, scores, indices } = memory;
  const hasAlphabet = mayUseAlphabet(kernel, query);
  const usesAlphabet =
    hasAlphabet && suitsBytes(writePatternBytes(alphabet, query, input), query.length);
  const leftOut: number[] = [];
  let joined = query;
  let end = query.length;
  let count = 0;
  let index = start;
  for (; index < texts.length && count < size; index++) {
    const text = texts[index];
    if (text === undefined) continue;
    const { length } = text;
    if (length <= longestText && end + length > INPUT_LENGTH) break;
    if (length > longestText || (usesAlphabet && !writeTextBytes(alphabet, text, input, end))) {
      leftOut.push(index);
      continue;
    }
    if (!usesAlphabet) joined += text;
    end += length;
    units[count] = length;
    indices[count++] = index;
  }
  if (hasAlphabet) forgetPatternBytes(alphabet, query.length);

  const cutoff = job.cutoff();
  const isBytes = usesAlphabet || writeUtf8(joined, input) === end;
  const scored = module.batch(variant, weight, cutoff, query.length, count, Number(isBytes));
  giveBack(kernel.module, memory);
  for (let next = 0; next < count; next++) {
    if (next >= scored) job.compareAt(indices[next]);
    else if (scores[next] >= cutoff) job.offer(scores[next], indices[next]);
  }
  for (const other of leftOut) job.compareAt(other);
  return index;
}

/** Sends the texts to the module a few hundred at a time, and tells whether it could. */
export function scanByKernel(kernel: SimilarityKernel, job: ScanJob): boolean {
  const { query, texts } = job;
  if (typeof query !== 'string' || texts.length < MIN_TEXTS) return false;
  const memory = borrow(kernel.module);
  if (memory === undefined) return false;
  // Scoring the query against nothing shows whether the module can take it.
  const isDeclined = scoreText(kernel, memory, query, '', 1) === DECLINED;
  giveBack(kernel.module, memory);
  if (isDeclined) return false;
  for (let index = 0, size = FIRST_BATCH_SIZE; index < texts.length;) {
    index = scanBatch(kernel, job, index, size);
    size = Math.min(2 * size, BATCH_SIZE);
  }
  return true;
}
