import { sharedPrefix } from '../../sequence/common-ends.js';
import { ContentMap } from '../../sequence/content-map.js';
import { createElementHasher, mix } from '../../sequence/hash.js';
import type { List, Sequence } from '../../sequence/sequence.js';
import { groupBy, NO_GROUP, type Grouping } from '../buckets/group-by.js';
import type { Texts } from '../options/texts.js';

/**
 * One side of a join. It holds each distinct text once, so that equal rows are scored once. A text's
 * id is its place in `texts`, and its members are the indices of the items that have it.
 */
export interface Side extends Grouping {
  readonly texts: readonly Sequence[];
}

/** Gives a function that maps equal lists to the first of them, which can then be a key. */
function createListInterner(): (list: List) => List {
  const hashElement = createElementHasher();
  const listsByHash = new Map<number, List[]>();
  return (list) => {
    let hash = list.length;
    for (let index = 0; index < list.length; index++) hash = mix(hash, hashElement(list[index]));
    const known = listsByHash.get(hash);
    const first = known?.find(
      (other) => other.length === list.length && sharedPrefix(other, list) === list.length,
    );
    if (first) return first;
    if (known) known.push(list);
    else listsByHash.set(hash, [list]);
    return list;
  };
}

export function createSide(itemTexts: Texts): Side {
  const intern = createListInterner();
  const ids = new ContentMap<number>();
  const texts: Sequence[] = [];
  const textIds = new Int32Array(itemTexts.length).fill(NO_GROUP);
  itemTexts.forEach((text, index) => {
    if (text === undefined) return;
    const key = typeof text === 'string' ? text : intern(text);
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = texts.push(text) - 1));
    textIds[index] = id;
  });
  return { texts, ...groupBy(textIds, texts.length) };
}

/** The index of the first item that has a text. */
export function firstItem({ starts, members }: Side, id: number): number {
  return members[starts[id]];
}

/** The index of the last item that has a text. */
export function lastItem({ starts, members }: Side, id: number): number {
  return members[starts[id + 1] - 1];
}

/** Whether some item with the text `first` comes before some item with the text `second`. */
export function precedes(side: Side, first: number, second: number): boolean {
  return firstItem(side, first) < lastItem(side, second);
}

/** Whether a self-join that minds the order of two distinct texts has to score them in this order. */
export function isOrderedPair(side: Side, left: number, right: number): boolean {
  return left !== right && precedes(side, left, right);
}
