import { DECLINED } from '../../base/declined.js';
import { lastPassing } from '../../base/last-passing.js';
import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import type { BitParallelMetric } from '../../kernels/metric.js';
import {
  BATCH_SIZE,
  createShortMemory,
  INPUT_LENGTH,
  SHORT_PATTERN_LENGTH,
  type ShortMemory,
} from '../../kernels/wasm/short.js';
import {
  BYTE_PATTERN_LENGTH,
  createByteAlphabet,
  forgetPatternBytes,
  suitsBytes,
  writePatternBytes,
  writeTextBytes,
  type ByteAlphabet,
} from '../../sequence/bytes.js';
import { writeUtf8 } from '../../sequence/utf8.js';
import { longestUnchecked, type Scanner } from './scanner.js';

/** A longer text goes to the scorer itself, so that a batch always has room for one more. */
const LONGEST_BATCHED = 2048;

const NOT_WORKED_OUT = -2;

interface ScanMemory extends ShortMemory {
  /** For each text of a batch, its index and its limit. */
  readonly indices: Int32Array;
  readonly limits: Int32Array;
  readonly limitsByUnits: Int32Array;
  readonly alphabet: ByteAlphabet;
}

/** An instance apart from that of pairs, which a scan calls on while its own pattern is set. */
const SCRATCH = /* @__PURE__ */ createScratch((): ScanMemory | undefined => {
  const memory = createShortMemory();
  return (
    memory && {
      ...memory,
      indices: new Int32Array(BATCH_SIZE),
      limits: new Int32Array(BATCH_SIZE),
      limitsByUnits: new Int32Array(LONGEST_BATCHED + 1),
      alphabet: createByteAlphabet(),
    }
  );
});

/** The greatest distance that can matter for a text of this many UTF-16 units, or -1 if none can. */
function limitFor(
  { scoring, admits }: Scanner,
  metric: BitParallelMetric,
  queryLength: number,
  units: number,
  index: number,
): number {
  const { costOfDistance } = scoring;
  // Astral characters may make the text shorter than its units, by up to half.
  const closest = Math.min(Math.max(queryLength, Math.ceil(units / 2)), units);
  const gap = Math.abs(queryLength - closest);
  if (!admits(costOfDistance(gap, queryLength, closest), index)) return -1;
  return lastPassing(metric.greatestDistance(queryLength, units), (distance) =>
    admits(costOfDistance(distance, queryLength, units), index),
  );
}

function scanTexts(
  scanner: Scanner,
  metric: BitParallelMetric,
  memory: ScanMemory,
  queryLength: number,
  usesBytes: boolean,
): void {
  const texts = scanner.texts as readonly (string | undefined)[];
  const { offer, compareAt, scoring } = scanner;
  const { module, input, alphabet, batch, indices, limits, limitsByUnits } = memory;
  const longest = longestUnchecked(scanner, LONGEST_BATCHED);
  let hasTightened = true;
  for (let index = 0; index < texts.length;) {
    if (hasTightened) limitsByUnits.fill(NOT_WORKED_OUT);
    hasTightened = false;
    let joined = '';
    let size = 0;
    let count = 0;
    for (; index < texts.length && count < BATCH_SIZE; index++) {
      const text = texts[index];
      if (text === undefined) continue;
      const units = text.length;
      if (units > longest) {
        if (compareAt(index)) hasTightened = true;
        continue;
      }
      let limit = limitsByUnits[units];
      if (limit === NOT_WORKED_OUT) {
        limit = limitsByUnits[units] = limitFor(scanner, metric, queryLength, units, index);
      }
      if (limit < 0) continue;
      if (size + units > INPUT_LENGTH) break;
      if (!usesBytes) {
        joined += text;
      } else if (!writeTextBytes(alphabet, text, input, size)) {
        if (compareAt(index)) hasTightened = true;
        continue;
      }
      size += units;
      batch[2 * count] = units;
      batch[2 * count + 1] = limits[count] = limit;
      indices[count++] = index;
    }

    const isDecoded = usesBytes || writeUtf8(joined, input) === size;
    const isMeasured = module.batch(metric.kernels.recurrence, count, isDecoded) !== 0;
    for (let next = 0; next < count; next++) {
      if (!isMeasured) {
        if (compareAt(indices[next])) hasTightened = true;
      } else if (batch[2 * next + 1] <= limits[next]) {
        const cost = scoring.costOfDistance(batch[2 * next + 1], queryLength, batch[2 * next]);
        if (offer(cost, indices[next])) hasTightened = true;
      }
    }
  }
}

/** Sends the texts to WebAssembly a few hundred at a time, and tells whether it could. */
export function scanInBatches(scanner: Scanner, metric: BitParallelMetric): boolean {
  const { query } = scanner;
  if (typeof query !== 'string' || query.length > SHORT_PATTERN_LENGTH) return false;
  const memory = borrow(SCRATCH);
  if (!memory) return false;
  const { module, input, alphabet } = memory;
  const units = query.length;
  const fitsBytes = units <= BYTE_PATTERN_LENGTH;
  const usesBytes = fitsBytes && suitsBytes(writePatternBytes(alphabet, query, input), units);
  const queryLength = module.setPattern(units, usesBytes ? units : writeUtf8(query, input));
  if (queryLength !== DECLINED) scanTexts(scanner, metric, memory, queryLength, usesBytes);
  module.clearPattern();
  if (fitsBytes) forgetPatternBytes(alphabet, units);
  giveBack(SCRATCH, memory);
  return queryLength !== DECLINED;
}
