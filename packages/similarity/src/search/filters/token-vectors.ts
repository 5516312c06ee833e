// Texts as sparse vectors over hashed tokens. Tokens whose hashes collide count as one, which can only
// raise what two texts seem to share. So a bound on these vectors holds for the texts, and no token
// has to be kept.

import type { TokenFilter } from '../../scorer/bound-scorer.js';
import { sameElement } from '../../sequence/common-ends.js';
import { createElementHasher, type ElementHasher } from '../../sequence/hash.js';
import type { List, Sequence } from '../../sequence/sequence.js';

/** One text's distinct tokens. */
export interface TokenVector {
  /** The first `count` entries of both arrays are in use. */
  hashes: Int32Array;
  weights: Int32Array;
  count: number;
  /** The sum of the weights, or for a dot product the sum of their squares. */
  size: number;
}

/** The vectors of many texts. Text t has the entries from `starts[t]` to `starts[t + 1]`. */
export interface TokenVectors {
  readonly starts: Int32Array;
  readonly sizes: Float64Array;
  /** Each entry's token, as the top `slotBits` bits of its hash. */
  readonly slots: Int32Array;
  readonly weights: Int32Array;
  readonly slotBits: number;
}

/** A slot must leave 8 bits of a positive integer free, for the prefix filter to sort by. */
const MAX_SLOT_BITS = 23;

const FREE = -1;

/** Counts equal tokens in an open-addressed table that holds the place of each in the vector. */
function countTokens(
  tokens: List,
  hashOf: ElementHasher,
  table: Int32Array,
  vector: TokenVector,
): unknown[] {
  const { hashes, weights } = vector;
  const shift = Math.clz32(2 * tokens.length);
  const mask = -1 >>> shift;
  const distinct: unknown[] = [];
  table.fill(FREE, 0, mask + 1);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const hash = hashOf(token);
    let cell = hash >>> shift;
    let place = table[cell];
    while (place !== FREE && (hashes[place] !== hash || !sameElement(distinct[place], token))) {
      cell = (cell + 1) & mask;
      place = table[cell];
    }
    if (place === FREE) {
      place = table[cell] = distinct.push(token) - 1;
      hashes[place] = hash;
      weights[place] = 0;
    }
    weights[place]++;
  }
  return distinct;
}

/** Gives a function that makes the vector of a text. The result is good until the next call. */
export function createVectorizer(filter: TokenFilter): (text: Sequence) => TokenVector {
  const hashOf = createElementHasher();
  let table = new Int32Array(0);
  const vector: TokenVector = { hashes: table, weights: table, count: 0, size: 0 };
  return (text) => {
    let tokens = filter.tokensOf(text);
    // A text without tokens may still match an equal text, so it stands as its own token.
    if (tokens.length === 0) tokens = [typeof text === 'string' ? text : ''];
    if (vector.hashes.length < tokens.length) {
      vector.weights = new Int32Array(2 * tokens.length);
      table = new Int32Array(8 * tokens.length);
      vector.hashes = new Int32Array(2 * tokens.length);
    }
    const distinct = countTokens(tokens, hashOf, table, vector);
    let size = 0;
    for (let place = 0; place < distinct.length; place++) {
      const weight = filter.weightOf(vector.weights[place], distinct[place]);
      vector.weights[place] = weight;
      size += filter.isDotProduct ? weight * weight : weight;
    }
    vector.count = distinct.length;
    vector.size = size;
    return vector;
  };
}

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

/** The vectors of all texts. One that is `undefined` has no entries. */
export function vectorizeAll(
  texts: readonly (Sequence | undefined)[],
  vectorize: (text: Sequence) => TokenVector,
  onText?: () => void,
): TokenVectors {
  const starts = new Int32Array(texts.length + 1);
  const sizes = new Float64Array(texts.length);
  let hashes: Int32Array = new Int32Array(0);
  let weights: Int32Array = new Int32Array(0);
  let end = 0;
  texts.forEach((text, id) => {
    if (text !== undefined) {
      const vector = vectorize(text);
      hashes = withRoom(hashes, end + vector.count);
      weights = withRoom(weights, end + vector.count);
      for (let place = 0; place < vector.count; place++, end++) {
        hashes[end] = vector.hashes[place];
        weights[end] = vector.weights[place];
      }
      sizes[id] = vector.size;
    }
    starts[id + 1] = end;
    onText?.();
  });
  // From one to two slots for each entry keeps collisions rare.
  const slotBits = Math.min(MAX_SLOT_BITS, 32 - Math.clz32(end | 0xff));
  const slots = hashes.slice(0, end);
  for (let entry = 0; entry < end; entry++) slots[entry] >>>= 32 - slotBits;
  return { starts, sizes, slots, weights: weights.slice(0, end), slotBits };
}

const SLOT_MASK = 2 ** MAX_SLOT_BITS - 1;

/** Frequencies are ranked on a logarithmic scale, with this many steps to each doubling. */
const STEPS_PER_DOUBLING = 8;

/** The rank of each slot's frequency, from 0 to 255. */
function rankSlots({ slots, slotBits }: TokenVectors): Uint8Array {
  const frequencies = new Int32Array(2 ** slotBits);
  for (let entry = 0; entry < slots.length; entry++) frequencies[slots[entry]]++;
  const ranks = new Uint8Array(frequencies.length);
  for (let slot = 0; slot < ranks.length; slot++) {
    if (frequencies[slot] > 1) ranks[slot] = STEPS_PER_DOUBLING * Math.log2(frequencies[slot]);
  }
  return ranks;
}

/**
 * Puts the entries of every vector in one order, the rarest slot first, and merges those that have the
 * same slot. It works in place.
 */
export function sortRarestFirst(vectors: TokenVectors): void {
  const { starts, slots, weights, slotBits } = vectors;
  const ranks = rankSlots(vectors);
  const weightsBySlot = new Int32Array(2 ** slotBits);
  let start = 0;
  let written = 0;
  for (let id = 1; id < starts.length; id++) {
    const end = starts[id];
    for (let entry = start; entry < end; entry++) {
      const slot = slots[entry];
      weightsBySlot[slot] += weights[entry];
      // With the rank in the high bits, the engine's own numeric sort gives the order.
      slots[entry] |= ranks[slot] << MAX_SLOT_BITS;
    }
    slots.subarray(start, end).sort();
    for (let entry = start; entry < end; entry++) {
      const slot = slots[entry] & SLOT_MASK;
      if (weightsBySlot[slot] === 0) continue;
      slots[written] = slot;
      weights[written++] = weightsBySlot[slot];
      weightsBySlot[slot] = 0;
    }
    starts[id] = written;
    start = end;
  }
}
