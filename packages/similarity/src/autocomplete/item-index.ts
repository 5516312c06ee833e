// An index that is cheap to change. It is a few shards that are never written to, largest first,
// each with a map from its items to their places in the list. A change rewrites the maps, and puts
// new items in a new shard that takes in the smallest ones (Bentley and Saxe's logarithmic method).
import { ContentMap } from '../sequence/content-map.js';
import { checkFieldsExist, readValues, type Field, type Value } from './fields.js';
import { createItemRanker, type ItemRanker } from './rank-items.js';

interface Shard {
  readonly rank: ItemRanker;
  /** The place in the list of each of its items, or −1 for one that has left. */
  readonly places: Int32Array;
  /** How many have not left. */
  readonly count: number;
}

export interface ItemIndex<Item> {
  readonly items: readonly Item[];
  readonly valuesByItem: readonly (readonly Value[])[];
  readonly shards: readonly Shard[];
}

export const EMPTY_INDEX: ItemIndex<never> = { items: [], valuesByItem: [], shards: [] };

/** A shard is over this many times as large as the next. More means fewer shards, built more often. */
const SHARD_RATIO = 8;

/** Scanning the list for this many items is quicker than putting it in a map. */
const MOST_SCANNED = 16;

/** The old places from `start` up to `end` go to those in `moves`, and later ones move by `shift`. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly shift: number;
  readonly moves: Int32Array;
}

/** Finds the part of the list that has changed. No item of it has a new place yet. */
function findEdit<Item>(old: readonly Item[], items: readonly Item[]): Edit {
  const shift = items.length - old.length;
  const shorter = Math.min(old.length, items.length);
  let start = 0;
  while (start < shorter && old[start] === items[start]) start++;
  let end = old.length;
  while (end > start && end + shift > start && old[end - 1] === items[end + shift - 1]) end--;
  return { start, end, shift, moves: new Int32Array(end - start).fill(-1) };
}

/** Gives a place that an item had in the old list, or −1. */
function createPlaceFinder<Item>(old: readonly Item[], lookUps: number): (item: Item) => number {
  if (lookUps <= MOST_SCANNED) return (item) => old.indexOf(item);
  const places = new ContentMap<number>();
  old.forEach((item, place) => places.set(item, place));
  return (item) => places.get(item) ?? -1;
}

function moveShard(shard: Shard, { start, end, shift, moves }: Edit): Shard {
  const places = shard.places.slice();
  let { count } = shard;
  for (let slot = 0; slot < places.length; slot++) {
    const place = places[slot];
    if (place < start) continue;
    places[slot] = place < end ? moves[place - start] : place + shift;
    if (places[slot] < 0) count--;
  }
  return { rank: shard.rank, places, count };
}

/** Indexes the items at the places in `added`, with those of the shards that are small or half empty. */
function addShard(
  old: Shard[],
  added: number[],
  valuesByItem: ItemIndex<unknown>['valuesByItem'],
): Shard[] {
  const kept: Shard[] = [];
  for (const shard of old.reverse()) {
    if (shard.count > SHARD_RATIO * added.length && 2 * shard.count > shard.places.length)
      kept.unshift(shard);
    else for (const place of shard.places) if (place >= 0) added.push(place);
  }
  if (added.length === 0) return kept;
  const rank = createItemRanker(added.map((place) => valuesByItem[place]));
  return [...kept, { rank, places: Int32Array.from(added), count: added.length }];
}

/** An index of `items`, which it keeps. It reads only those that the old index does not have. */
export function updateIndex<Item>(
  old: ItemIndex<Item>,
  items: readonly Item[],
  fields: readonly Field[],
): ItemIndex<Item> {
  const edit = findEdit(old.items, items);
  const { start, end, shift, moves } = edit;
  const findPlace = createPlaceFinder(old.items, end + shift - start);
  const middle: (readonly Value[])[] = [];
  const added: number[] = [];
  for (let place = start; place < end + shift; place++) {
    const from = findPlace(items[place]);
    middle.push(from < 0 ? readValues(fields, items[place], place) : old.valuesByItem[from]);
    // An item that is in the list twice must be in the shards twice.
    if (from >= start && from < end && moves[from - start] < 0) moves[from - start] = place;
    else added.push(place);
  }
  const valuesByItem = old.valuesByItem.slice(0, start).concat(middle, old.valuesByItem.slice(end));
  if (valuesByItem.every((values) => values.length === 0)) checkFieldsExist(fields, items);
  const moved = old.shards.map((shard) => moveShard(shard, edit));
  return { items, valuesByItem, shards: addShard(moved, added, valuesByItem) };
}
