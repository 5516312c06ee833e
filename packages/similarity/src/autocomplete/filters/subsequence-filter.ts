// Finds the items that hold a term's characters in order. Each item's text is cut into segments,
// and a table says which items have a character in which segment. That rules out most of a block at
// once. It cannot see the order within a segment, so the items that are left are checked one by one.
import { BLOCK_SIZE, CLASS_COUNT, firstItem, type ItemClasses } from './item-classes.js';

/** More segments leave fewer items to check, but take more time and memory. */
const SEGMENTS = 12;

/** Each method gives those of a block's `items` that pass. */
export interface SubsequenceFilter {
  holdAll(term: Uint8Array, block: number, items: number): number;
  /** A term with a typo is in the text but for one character. */
  mayHoldAllButOne(term: Uint8Array, block: number, items: number): number;
}

/** An integer for each class, block and segment, in that order. */
function buildTable({ classes, starts, itemCount, blockCount }: ItemClasses): Int32Array {
  const table = new Int32Array(CLASS_COUNT * blockCount * SEGMENTS);
  for (let item = 0; item < itemCount; item++) {
    const block = Math.floor(item / BLOCK_SIZE);
    const length = starts[item + 1] - starts[item];
    for (let index = 0; index < length; index++) {
      const row = classes[starts[item] + index] * blockCount + block;
      table[row * SEGMENTS + Math.floor((SEGMENTS * index) / length)] |= 1 << (item % BLOCK_SIZE);
    }
  }
  return table;
}

function holds({ classes, starts }: ItemClasses, item: number, term: Uint8Array): boolean {
  const end = starts[item + 1];
  let index = starts[item];
  for (let matched = 0; matched < term.length; matched++, index++) {
    const wanted = term[matched];
    while (index < end && classes[index] !== wanted) index++;
    if (index >= end) return false;
  }
  return true;
}

export function createSubsequenceFilter(itemClasses: ItemClasses): SubsequenceFilter {
  const { blockCount } = itemClasses;
  const table = buildTable(itemClasses);
  // For each segment, the items that hold the characters so far by its end: all, or all but one.
  const withAll = new Int32Array(SEGMENTS);
  const withMost = new Int32Array(SEGMENTS);

  return {
    holdAll(term, block, items) {
      let left = items;
      // With a single item in the block, checking it is quicker than the table.
      const length = (items & (items - 1)) === 0 ? 0 : term.length;
      for (let index = 0; index < length && left !== 0; index++) {
        const offset = (term[index] * blockCount + block) * SEGMENTS;
        left = 0;
        for (let segment = 0; segment < SEGMENTS; segment++) {
          left |= (index === 0 ? items : withAll[segment]) & table[offset + segment];
          withAll[segment] = left;
        }
      }
      for (let unchecked = left; unchecked !== 0; unchecked &= unchecked - 1) {
        const place = firstItem(unchecked);
        if (!holds(itemClasses, block * BLOCK_SIZE + place, term)) left &= ~(1 << place);
      }
      return left;
    },

    mayHoldAllButOne(term, block, items) {
      let left = items;
      for (let index = 0; index < term.length && left !== 0; index++) {
        const offset = (term[index] * blockCount + block) * SEGMENTS;
        let complete = 0;
        left = 0;
        for (let segment = 0; segment < SEGMENTS; segment++) {
          const before = index === 0 ? items : withAll[segment];
          // An item that had every character before this one may lack this one.
          left |= before | (index === 0 ? 0 : withMost[segment] & table[offset + segment]);
          complete |= before & table[offset + segment];
          withMost[segment] = left;
          withAll[segment] = complete;
        }
      }
      return left;
    },
  };
}
