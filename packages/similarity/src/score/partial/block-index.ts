// A count filter for a long haystack that many short needles are looked for in. If a window lacks at
// most k of a needle's characters, each of the others stands within k places of where the needle has
// it. The haystack is cut into blocks, and that is tested in 32 blocks at once, one in each bit.
import { lowBits, WORD_BITS } from '../../base/bits.js';
import { NO_NEEDLE_CODE } from '../../kernels/lcs/needle.js';
import { KEPT_LENGTH, viewOf, type Symbols } from '../../sequence/symbols.js';

export interface BlockIndex {
  /** The haystack, with one code for all the characters that the masks of a needle cannot hold. */
  readonly haystack: Symbols;
  /** Where each block starts. Of equal blocks, only the first is here. */
  readonly starts: readonly number[];
  /** The class of each character that the haystack has, and of each of its positions. */
  readonly classOf: ReadonlyMap<number, number>;
  readonly classes: Uint8Array;
  /** By k and by class of character, what `bitmapOf` has made. */
  readonly bitmaps: Map<number, Int32Array>;
}

/** What a haystack that no longer changes keeps between searches. */
export interface LazyIndex {
  searches: number;
  index?: BlockIndex;
}

/** Measures the `count` windows from `start` on, and gives the most that a better one can lack. */
type Visit = (start: number, count: number) => number;

/** This many windows start in a block, which goes on for as long again, to hold the longest needle. */
const STRIDE = 64;
const BLOCK_LENGTH = 2 * STRIDE;

/** This many neighbouring windows are tested as one. More would let too many pass. */
const RUN = 4;

/** Characters share this many bitmaps, which keeps the index small in any script. */
const CLASSES = 128;
const ABSENT = 0;

/** With a greater k, the test rules out too few windows. */
const MOST_LACKING = 3;

/** Above this length, an index would take too much memory. */
const LONGEST_INDEXED = 2 ** 18;

/** Building an index costs about as much as this many searches without one. */
const SEARCHES_BEFORE_INDEX = 32;

/** A text in scratch memory changes, and is short enough to read whole, so it gets none. */
export function createLazyIndex(length: number): LazyIndex | undefined {
  return length > KEPT_LENGTH && length <= LONGEST_INDEXED ? { searches: 0 } : undefined;
}

function createBlockIndex(haystack: Symbols): BlockIndex {
  const codes = viewOf(haystack).map((code) => Math.min(code, NO_NEEDLE_CODE));
  const starts = new Map<string, number>();
  for (let start = 0; start < codes.length; start += STRIDE) {
    const key = codes.subarray(start, start + BLOCK_LENGTH).join();
    if (!starts.has(key)) starts.set(key, start);
  }
  const classOf = new Map<number, number>();
  const classes = Uint8Array.from(codes, (code) => {
    if (!classOf.has(code)) classOf.set(code, 1 + (classOf.size % (CLASSES - 1)));
    return classOf.get(code) ?? ABSENT;
  });
  return {
    haystack: { codes, length: codes.length, isWide: false },
    starts: [...starts.values()],
    classOf,
    classes,
    bitmaps: new Map(),
  };
}

/** Counts a search of the haystack, and gives its index once there have been enough. */
export function indexForSearch(lazy: LazyIndex, haystack: Symbols): BlockIndex | undefined {
  if (++lazy.searches <= SEARCHES_BEFORE_INDEX) return undefined;
  return (lazy.index ??= createBlockIndex(haystack));
}

/** For each 32 blocks and each place, those with this character within k of the run from that place. */
function bitmapOf(index: BlockIndex, code: number, k: number): Int32Array {
  const { starts, classOf, classes, bitmaps } = index;
  const wanted = classOf.get(code) ?? ABSENT;
  const known = bitmaps.get(k * CLASSES + wanted);
  if (known) return known;
  const bitmap = new Int32Array(BLOCK_LENGTH * Math.ceil(starts.length / WORD_BITS));
  starts.forEach((start, block) => {
    const group = BLOCK_LENGTH * Math.floor(block / WORD_BITS);
    const end = Math.min(BLOCK_LENGTH, classes.length - start);
    for (let place = 0; place < end; place++) {
      if (classes[start + place] !== wanted) continue;
      const last = Math.min(place + k, BLOCK_LENGTH - 1);
      for (let near = Math.max(place - k - RUN + 1, 0); near <= last; near++) {
        bitmap[group + near] |= 1 << block;
      }
    }
  });
  bitmaps.set(k * CLASSES + wanted, bitmap);
  return bitmap;
}

/** The blocks whose run at `place` lacks more than k of the needle's characters. */
function failingRuns(bitmaps: Int32Array[], place: number, k: number): number {
  // The blocks that may lack at most this many more characters.
  let twoMore = k < 3 ? -1 : 0;
  let oneMore = k < 2 ? -1 : 0;
  let noMore = k < 1 ? -1 : 0;
  let failing = 0;
  for (let index = 0; index < bitmaps.length; index++) {
    const lacks = ~bitmaps[index][place + index];
    failing |= noMore & lacks;
    noMore |= oneMore & lacks;
    oneMore |= twoMore & lacks;
    twoMore |= lacks;
  }
  return failing;
}

/** Visits the windows that may lack no more than `allowed` of the needle's characters. */
export function visitWindows(
  index: BlockIndex,
  needle: Symbols,
  allowed: number,
  visit: Visit,
): void {
  const { starts, classOf } = index;
  let absent = 0;
  for (let at = 0; at < needle.length; at++) absent += Number(!classOf.has(needle.codes[at]));
  let bitmaps: Int32Array[] = [];
  let k = -1;
  for (let first = 0; first < starts.length && allowed >= absent; first += WORD_BITS) {
    if (allowed > MOST_LACKING) {
      for (const start of starts.slice(first, first + WORD_BITS)) allowed = visit(start, STRIDE);
      continue;
    }
    if (k !== allowed) {
      k = allowed;
      bitmaps = [];
      for (let at = 0; at < needle.length; at++) bitmaps.push(bitmapOf(index, needle.codes[at], k));
    }
    const blocks = lowBits(Math.min(starts.length - first, WORD_BITS));
    const group = (BLOCK_LENGTH / WORD_BITS) * first;
    for (let place = 0; place < STRIDE; place += RUN) {
      let passing = blocks & ~failingRuns(bitmaps, group + place, k);
      for (; passing !== 0; passing &= passing - 1) {
        allowed = visit(starts[first + 31 - Math.clz32(passing & -passing)] + place, RUN);
      }
    }
  }
}
