// Scores many pairs in a batch module. Reading a string by `charCodeAt` takes longer than a kernel
// does, so a few hundred texts are joined and cross into the module's memory in one call of
// `TextEncoder`. Only texts that are far from ASCII go through a byte alphabet instead.
import { DECLINED } from '../../base/declined.js';
import { borrow, giveBack } from '../../base/scratch.js';
import { suitsBytes, writePatternBytes, writeTextBytes } from '../../sequence/bytes.js';
import type { BatchJob } from '../batch-kernels.js';
import { BATCH_SIZE, INPUT_LENGTH, type BatchKernel, type BatchMemory } from './batch-module.js';
import { scoreByKernel, writeByAlphabet, writeJoined } from './one-pair.js';

type Strings = readonly (string | undefined)[];

/** A batch's cut-offs are fixed, and they tighten most at the start of a scan. So those start small. */
const FIRST_BATCH_SIZE = 16;

/** For fewer, a batch saves nothing. */
const MIN_TEXTS = 4;

/** The pairs that were written into the module's memory. */
interface Batch {
  readonly count: number;
  readonly isBytes: boolean;
  /** The indices of the pairs that the module cannot take, and the index after the last pair. */
  readonly leftOut: number[];
  readonly next: number;
}

/** Writes up to `size` pairs from `start` on. The one query of a scan is written once, at the front. */
function writeBatch(
  { longestPattern, longestText, takesAlphabet }: BatchKernel,
  memory: BatchMemory,
  job: BatchJob,
  start: number,
  size: number,
): Batch {
  const { input, alphabet, lengths, cutoffs, indices } = memory;
  const { cutoffAt } = job;
  const queries = job.queries as string | Strings;
  const texts = job.texts as Strings;
  const isScan = typeof queries === 'string';
  const front = isScan ? queries : '';
  const beyondAscii = writePatternBytes(alphabet, front, input, 0);
  const usesAlphabet =
    takesAlphabet && (isScan ? suitsBytes(beyondAscii, front.length) : memory.prefersAlphabet);
  const leftOut: number[] = [];
  let joined = front;
  let end = (lengths[0] = front.length);
  let textCount = Number(isScan);
  let count = 0;
  let index = start;
  for (; index < texts.length && count < size; index++) {
    const query = isScan ? queries : queries[index];
    const text = texts[index];
    if (query === undefined || text === undefined) continue;
    const queryUnits = query.length;
    const textUnits = text.length;
    if (queryUnits > longestPattern || textUnits > longestText) {
      leftOut.push(index);
      continue;
    }
    const cutoff = cutoffAt(index, queryUnits, textUnits);
    if (cutoff < 0) continue;
    const units = isScan ? textUnits : queryUnits + textUnits;
    if (end + units > INPUT_LENGTH) break;
    if (!usesAlphabet) {
      joined = isScan ? joined + text : joined + query + text;
    } else if (
      !(isScan
        ? writeTextBytes(alphabet, text, input, end)
        : writeByAlphabet(memory, query, text, end))
    ) {
      leftOut.push(index);
      continue;
    }
    end += units;
    if (!isScan) lengths[textCount++] = queryUnits;
    lengths[textCount++] = textUnits;
    cutoffs[count] = cutoff;
    indices[count++] = index;
  }
  return { count, isBytes: usesAlphabet || writeJoined(memory, joined), leftOut, next: index };
}

/** Offers the scores that are within their cut-offs, and adds the unscored pairs to those left out. */
function scoreBatch(kernel: BatchKernel, memory: BatchMemory, job: BatchJob, batch: Batch): void {
  const { module, lengths, cutoffs, scores, indices } = memory;
  const { variant, weight, isDistance } = kernel;
  const isScan = typeof job.queries === 'string';
  const run = isScan ? module.scan : module.pairs;
  const scored = run(variant, weight, batch.count, Number(batch.isBytes));
  const { offer } = job;
  for (let pair = 0; pair < scored; pair++) {
    const score = scores[pair];
    if (isDistance ? score > cutoffs[pair] : score < cutoffs[pair]) continue;
    const text = isScan ? pair + 1 : (pair << 1) | 1;
    offer(score, indices[pair], lengths[isScan ? 0 : pair << 1], lengths[text]);
  }
  for (let pair = scored; pair < batch.count; pair++) batch.leftOut.push(indices[pair]);
}

/** Does the whole job, or nothing, and tells which. */
export function scoreInBatches(kernel: BatchKernel, job: BatchJob): boolean {
  const { queries, texts } = job;
  const query = typeof queries === 'string' ? queries : '';
  if (texts.length < MIN_TEXTS || query.length > kernel.longestPattern) return false;
  // Scoring the query against itself shows whether the module can run, and can read it.
  if (scoreByKernel(kernel, query, query, 0) === DECLINED) return false;
  for (let index = 0, size = query ? FIRST_BATCH_SIZE : BATCH_SIZE; index < texts.length;) {
    // The call above gave the memory back, as does every call that returns.
    const memory = borrow(kernel.module) as BatchMemory;
    const batch = writeBatch(kernel, memory, job, index, size);
    scoreBatch(kernel, memory, job, batch);
    giveBack(kernel.module, memory);
    for (const other of batch.leftOut) job.compareAt(other);
    index = batch.next;
    size = Math.min(2 * size, BATCH_SIZE);
  }
  return true;
}
