// A block of deleted or inserted tokens can slide by one place whenever the token that it would
// take in equals the one that it would let go. The diff stays as short, but may read much better.
// The order of preference is git's: join other blocks, then face a block of the other text, and
// only then look at what surrounds the block.
import type { Tokens } from './tokens.js';

/** Picks where a block of `size` tokens starts, from `first` to `last` inclusive. */
export type ChooseStart = (tokens: Tokens, first: number, last: number, size: number) => number;

/** What the token at an index is compared by. */
type KeyAt = (index: number) => string;

interface Block {
  start: number;
  end: number;
  /** How many unchanged tokens come before it. Blocks of the two texts face each other at equal counts. */
  unchangedBefore: number;
}

/** For each count of unchanged tokens, 1 if a block comes after that many. */
function findBlockPlaces(changed: Uint8Array): Uint8Array {
  const places = new Uint8Array(changed.length + 1);
  let unchanged = 0;
  for (let index = 0; index < changed.length; index++) {
    if (changed[index] === 1) places[unchanged] = 1;
    else unchanged++;
  }
  return places;
}

/** Moves a block one place back if it can go, and takes in any block that it then touches. */
function slideBack(keyAt: KeyAt, changed: Uint8Array, block: Block): boolean {
  if (block.start === 0) return false;
  if (keyAt(block.start - 1) !== keyAt(block.end - 1)) return false;
  changed[--block.start] = 1;
  changed[--block.end] = 0;
  block.unchangedBefore--;
  while (block.start > 0 && changed[block.start - 1] === 1) block.start--;
  return true;
}

function slideForward(keyAt: KeyAt, changed: Uint8Array, block: Block): boolean {
  if (block.end === changed.length) return false;
  if (keyAt(block.start) !== keyAt(block.end)) return false;
  changed[block.start++] = 0;
  changed[block.end++] = 1;
  block.unchangedBefore++;
  while (block.end < changed.length && changed[block.end] === 1) block.end++;
  return true;
}

/** Joins all the blocks within reach, leaves the result at its last place, and gives its first start. */
function joinNeighbours(keyAt: KeyAt, changed: Uint8Array, block: Block): number {
  for (;;) {
    const size = block.end - block.start;
    while (slideBack(keyAt, changed, block));
    const first = block.start;
    while (slideForward(keyAt, changed, block));
    if (block.end - block.start === size) return first;
  }
}

/** Moves each block of `changed` to where it reads best. `otherChanged` is that of the other text. */
export function slideBlocks(
  tokens: Tokens,
  keyAt: KeyAt,
  changed: Uint8Array,
  otherChanged: Uint8Array,
  chooseStart: ChooseStart,
): void {
  let otherPlaces: Uint8Array | undefined;
  const block: Block = { start: 0, end: 0, unchangedBefore: 0 };
  for (let start = changed.indexOf(1); start >= 0; start = changed.indexOf(1, block.end)) {
    block.unchangedBefore += start - block.end;
    block.start = start;
    block.end = start;
    while (block.end < changed.length && changed[block.end] === 1) block.end++;

    const first = joinNeighbours(keyAt, changed, block);
    const last = block.start;
    if (first === last) continue;
    otherPlaces ??= findBlockPlaces(otherChanged);
    let best = last;
    while (best >= first && otherPlaces[block.unchangedBefore - (last - best)] === 0) best--;
    if (best < first) best = chooseStart(tokens, first, last, block.end - block.start);
    while (block.start > best) slideBack(keyAt, changed, block);
  }
}
