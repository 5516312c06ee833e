// Drives assembly/jaro-lanes: 128 patterns at once, each in one bit of a vector, against one text
// after another. Patterns of like length go together, since the longest sets the cost of all.

import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { code } from '../../generated/jaro-lanes.js';
import { createAlphabet, symbolCount, symbolsOf, type Alphabet } from '../../sequence/alphabet.js';
import type { Sequence } from '../../sequence/sequence.js';
import { instantiate, reserve } from '../wasm/module.js';
import { matchReach } from './formula.js';

interface LanesModule {
  textStart(): number;
  reachesStart(): number;
  lengthsStart(): number;
  scoresStart(): number;
  masksStart(): number;
  scoreText(count: number, rows: number, columns: number, weight: number, halves: boolean): void;
}

interface LanesMemory {
  readonly module: LanesModule;
  readonly text: Int32Array;
  readonly reaches: Uint16Array;
  readonly lengths: Float64Array;
  readonly scores: Float64Array;
  readonly masks: Uint16Array;
}

/** The rows or the columns of a matrix. The cells of text i start at `i * stride`. */
export interface LanesSide {
  readonly texts: readonly (Sequence | undefined)[];
  readonly stride: number;
}

export interface LanesJob {
  readonly patterns: LanesSide;
  readonly texts: LanesSide;
  readonly weight: number;
  readonly halves: boolean;
  readonly cutoff: number;
  readonly scores: Float32Array;
}

/** A text of one side, and where its cells start. */
interface Line {
  readonly cell: number;
  readonly symbols: Int32Array;
}

// The room that the module has. A vector is eight of the 16-bit words that `masks` counts.
const LONGEST = 512;
const LANES = 128;
const VECTOR = 8;
/** One pattern needs up to 513 masks of 512 vectors. Only the pages in use take up memory. */
const MASK_WORDS = (LONGEST + 1) * LONGEST * VECTOR;

/** With fewer in use, a pair takes longer in the lanes than by itself. */
const FEWEST_LANES = 16;

const SCRATCH = /* @__PURE__ */ createScratch((): LanesMemory | undefined => {
  const module = instantiate<LanesModule>(code);
  if (!module || !reserve(module, module.masksStart() + 2 * MASK_WORDS)) return undefined;
  const { buffer } = module.memory;
  return {
    module,
    text: new Int32Array(buffer, module.textStart(), LONGEST),
    reaches: new Uint16Array(buffer, module.reachesStart(), (VECTOR * LONGEST) / 2),
    lengths: new Float64Array(buffer, module.lengthsStart(), LANES),
    scores: new Float64Array(buffer, module.scoresStart(), LANES),
    masks: new Uint16Array(buffer, module.masksStart(), MASK_WORDS),
  };
});

export function fitsLanes(text: Sequence): boolean {
  return text.length > 0 && text.length <= LONGEST;
}

function toLines({ texts, stride }: LanesSide, alphabet: Alphabet): Line[] {
  return texts.flatMap((text, index) =>
    text && fitsLanes(text) ? { cell: index * stride, symbols: symbolsOf(alphabet, text) } : [],
  );
}

/**
 * Loads patterns from `first` on, which is the longest, while the lanes and the masks have room, and
 * gives how many. `slots` gets the place of each symbol's masks. Those at 0 stay empty.
 */
function loadPatterns(
  { reaches, lengths, masks }: LanesMemory,
  lines: readonly Line[],
  first: number,
  slots: Int32Array,
): number {
  const maskWords = VECTOR * lines[first].symbols.length;
  reaches.fill(0);
  masks.fill(0, 0, maskWords);
  let nextSlot = maskWords;
  let lane = 0;
  for (; lane < LANES && first + lane < lines.length; lane++) {
    const { symbols } = lines[first + lane];
    const { length } = symbols;
    if (Math.min(nextSlot + length * maskWords, slots.length * maskWords) > MASK_WORDS) break;
    const word = lane & 7;
    const bit = 1 << (lane >> 3);
    for (let row = 0; row < length; row++) {
      const symbol = symbols[row];
      if (slots[symbol] === 0) {
        slots[symbol] = nextSlot;
        masks.fill(0, nextSlot, nextSlot + maskWords);
        nextSlot += maskWords;
      }
      masks[slots[symbol] + VECTOR * row + word] |= bit;
    }
    for (let reach = matchReach(length, 0); reach >= 0; reach--) {
      reaches[VECTOR * reach + word] |= bit;
    }
    lengths[lane] = length;
  }
  return lane;
}

/** Scores each text against the patterns that are loaded, whose cells start at `cells`. */
function scoreTexts(
  { module, text, scores, masks }: LanesMemory,
  { weight, halves, cutoff, scores: matrix }: LanesJob,
  lines: readonly Line[],
  slots: Int32Array,
  cells: Int32Array,
  rows: number,
): void {
  const masksAt = masks.byteOffset;
  const count = cells.length;
  for (const { cell, symbols } of lines) {
    for (let column = 0; column < symbols.length; column++) {
      text[column] = masksAt + 2 * slots[symbols[column]];
    }
    module.scoreText(count, rows, symbols.length, weight, halves);
    for (let lane = 0; lane < count; lane++) {
      if (scores[lane] >= cutoff) matrix[cell + cells[lane]] = scores[lane];
    }
  }
}

function fillCells(memory: LanesMemory, job: LanesJob): boolean {
  const alphabet = createAlphabet();
  const lines = toLines(job.patterns, alphabet);
  alphabet.isClosed = true;
  lines.sort((one, other) => other.symbols.length - one.symbols.length);
  const slots = new Int32Array(symbolCount(alphabet));
  // Long texts in a script of thousands of characters would fill the masks before the lanes.
  const usual = lines.at(lines.length >> 2)?.symbols.length ?? 0;
  if (Math.min(slots.length, FEWEST_LANES * usual) * VECTOR * usual > MASK_WORDS) return false;

  const texts = toLines(job.texts, alphabet);
  const cells = Int32Array.from(lines, ({ cell }) => cell);
  for (let first = 0, count; first < lines.length; first += count) {
    count = loadPatterns(memory, lines, first, slots.fill(0));
    const loaded = cells.subarray(first, first + count);
    scoreTexts(memory, job, texts, slots, loaded, lines[first].symbols.length);
  }
  return true;
}

/** Fills the cells whose texts both fit the lanes, and tells whether it could. */
export function jaroInLanes(job: LanesJob): boolean {
  const memory = borrow(SCRATCH);
  if (!memory) return false;
  const isFilled = fillCells(memory, job);
  giveBack(SCRATCH, memory);
  return isFilled;
}
