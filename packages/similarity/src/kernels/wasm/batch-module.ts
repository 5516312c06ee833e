// The modules built on assembly/common/batch.ts, as JavaScript sees them.
import { createScratch, type Scratch } from '../../base/scratch.js';
import { createByteAlphabet, type ByteAlphabet } from '../../sequence/bytes.js';
import { canWriteUtf8 } from '../../sequence/utf8.js';
import { compile, instantiate, type WasmCode } from './module.js';

/** Gives how many pairs it scored before it met a text that it cannot read. */
type ScoreBatch = (variant: number, weight: number, count: number, isBytes: number) => number;

type BatchExports = Record<'pairs' | 'scan', ScoreBatch> &
  Record<'INPUT' | 'LENGTHS' | 'CUTOFFS' | 'SCORES', { value: number }>;

export interface BatchMemory {
  readonly module: BatchExports;
  readonly input: Uint8Array;
  readonly alphabet: ByteAlphabet;
  /** Whether the last pairs suited the byte alphabet. The next are likely to be in the same script. */
  prefersAlphabet: boolean;
  /** For each text of a batch. */
  readonly lengths: Int32Array;
  /** For each pair of a batch. */
  readonly cutoffs: Float64Array;
  readonly scores: Float64Array;
  readonly indices: Int32Array;
}

export type BatchModule = Scratch<BatchMemory | undefined>;

/** One of the scores that a module gives. */
export interface BatchKernel {
  readonly module: BatchModule;
  readonly isDistance: boolean;
  /** The module says what these two mean. */
  readonly variant: number;
  readonly weight: number;
  /** The most UTF-16 units in the first text of a pair, and in the second. Both fit the input. */
  readonly longestPattern: number;
  readonly longestText: number;
  /** Set if it only asks whether characters are equal, so that a byte alphabet may stand for them. */
  readonly takesAlphabet: boolean;
}

// The room that the modules have. Lengths count UTF-16 units.
export const INPUT_LENGTH = 16_384;
export const BATCH_SIZE = 256;

export function createBatchModule(code: WasmCode): BatchModule {
  return createScratch(() => {
    // Where there is no WebAssembly, each call comes here, and `compile` is the quickest to say so.
    const module = compile(code) && canWriteUtf8() && instantiate<BatchExports>(code);
    if (!module) return undefined;
    const { buffer } = module.memory;
    return {
      module,
      input: new Uint8Array(buffer, module.INPUT.value, 3 * INPUT_LENGTH),
      alphabet: createByteAlphabet(),
      prefersAlphabet: false,
      lengths: new Int32Array(buffer, module.LENGTHS.value, 2 * BATCH_SIZE),
      cutoffs: new Float64Array(buffer, module.CUTOFFS.value, BATCH_SIZE),
      scores: new Float64Array(buffer, module.SCORES.value, BATCH_SIZE),
      indices: new Int32Array(BATCH_SIZE),
    };
  });
}
