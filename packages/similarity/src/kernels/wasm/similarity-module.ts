// The modules built on assembly/common/similarities.ts, as JavaScript sees them.
import { createScratch, type Scratch } from '../../base/scratch.js';
import { createByteAlphabet, type ByteAlphabet } from '../../sequence/bytes.js';
import { canWriteUtf8 } from '../../sequence/utf8.js';
import { compile, instantiate, type WasmCode } from './module.js';

interface SimilarityExports {
  inputStart(): number;
  unitsStart(): number;
  scoresStart(): number;
  pair(
    variant: number,
    weight: number,
    cutoff: number,
    unitsA: number,
    unitsB: number,
    isBytes: number,
  ): number;
  /** Gives how many texts it scored before it met one that it cannot read. */
  batch(
    variant: number,
    weight: number,
    cutoff: number,
    queryUnits: number,
    count: number,
    isBytes: number,
  ): number;
}

export interface SimilarityMemory {
  readonly module: SimilarityExports;
  readonly input: Uint8Array;
  readonly alphabet: ByteAlphabet;
  /** Whether the last pair suited the byte alphabet. The next is likely to be in the same script. */
  prefersAlphabet: boolean;
  /** For each text of a batch. A pair touches none of these. */
  readonly units: Int32Array;
  readonly scores: Float64Array;
  readonly indices: Int32Array;
}

export type SimilarityModule = Scratch<SimilarityMemory | undefined>;

/** One of the similarities that a module gives. */
export interface SimilarityKernel {
  readonly module: SimilarityModule;
  /** The module says what these two mean. */
  readonly variant: number;
  readonly weight: number;
  /** The most UTF-16 units in a query or the shorter text, and in the other. Both fit the input. */
  readonly longestPattern: number;
  readonly longestText: number;
  /** Set if it only asks whether characters are equal, so that a byte alphabet may stand for them. */
  readonly takesAlphabet: boolean;
}

// The room that the modules have. Lengths count UTF-16 units.
export const INPUT_LENGTH = 16_384;
export const BATCH_SIZE = 256;

export function createSimilarityModule(code: WasmCode): SimilarityModule {
  return createScratch(() => {
    // Where there is no WebAssembly, each call comes here, and `compile` is the quickest to say so.
    const module = compile(code) && canWriteUtf8() && instantiate<SimilarityExports>(code);
    if (!module) return undefined;
    const { buffer } = module.memory;
    return {
      module,
      input: new Uint8Array(buffer, module.inputStart(), 3 * INPUT_LENGTH),
      alphabet: createByteAlphabet(),
      prefersAlphabet: false,
      units: new Int32Array(buffer, module.unitsStart(), BATCH_SIZE),
      scores: new Float64Array(buffer, module.scoresStart(), BATCH_SIZE),
      indices: new Int32Array(BATCH_SIZE),
    };
  });
}
