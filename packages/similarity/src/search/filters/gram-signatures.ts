// The q-gram filter of Ukkonen (1992), on signatures. One edit changes only the few q-grams that
// overlap it, so texts whose q-grams differ a lot are far apart. Each q-gram, together with the number
// of times it has occurred before, flips one bit of a text's signature. What two texts share cancels
// out, so their signatures differ in no more bits than the texts do in q-grams.
import { countBits } from '../../base/bits.js';
import { mix } from '../../sequence/hash.js';
import type { LengthBucket } from '../buckets/length-buckets.js';

/** Q-grams are counted by their hash, cut to this many bits. A collision only loosens the bound. */
const GRAM_BITS = 14;

/** Fewer bits for each character would let too many differences cancel each other. */
const BITS_PER_CHARACTER = 4;

/** A text is read as if it had a space at each end, so that moving a word keeps its bigrams. */
const SPACE = 0x20;

/** The signatures of a bucket's texts, one after another. */
export interface Signatures {
  /** The 32-bit integers in one signature: a power of two, and at least 4. */
  readonly width: number;
  readonly bits: Int32Array;
}

/** Gives the signatures of a bucket by bigrams or trigrams, making them on first use. */
export type SignatureStore = (bucket: LengthBucket, q: 2 | 3, width: number) => Signatures;

/** The width that suits texts of this length. */
export function signatureWidth(length: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(4, (BITS_PER_CHARACTER * length) / 32)));
}

function sign(bucket: LengthBucket, q: number, width: number, seen: Int32Array): Signatures {
  const { ids, symbols, length } = bucket;
  const bits = new Int32Array(ids.length * width);
  const grams = new Int32Array(length + 1);
  const shift = Math.clz32(32 * width - 1);
  for (let position = 0; position < ids.length; position++) {
    let first = SPACE;
    let second = SPACE;
    for (let offset = 0; offset <= length; offset++) {
      const third = offset < length ? symbols[position * length + offset] : SPACE;
      const hash = mix(mix(mix(1, q === 3 ? first : 0), second), third);
      const gram = (grams[offset] = hash >>> (32 - GRAM_BITS));
      const bit = mix(mix(1, gram), seen[gram]++) >>> shift;
      bits[position * width + (bit >> 5)] ^= 1 << bit;
      first = second;
      second = third;
    }
    for (let offset = 0; offset <= length; offset++) seen[grams[offset]] = 0;
  }
  return { width, bits };
}

export function createSignatureStore(): SignatureStore {
  const made = new Map<LengthBucket, Map<number, Signatures>>();
  let seen: Int32Array | undefined;
  return (bucket, q, width) => {
    let byShape = made.get(bucket);
    if (!byShape) made.set(bucket, (byShape = new Map<number, Signatures>()));
    const shape = 4 * width + q;
    let signatures = byShape.get(shape);
    if (!signatures) {
      signatures = sign(bucket, q, width, (seen ??= new Int32Array(2 ** GRAM_BITS)));
      byShape.set(shape, signatures);
    }
    return signatures;
  };
}

/**
 * Keeps those of the first `count` positions in `found` whose signature differs from that of the
 * query in at most `maxDifference` bits, and gives their number.
 */
export function keepClose(
  queries: Signatures,
  queryPosition: number,
  { bits, width }: Signatures,
  maxDifference: number,
  found: Int32Array,
  count: number,
): number {
  const queryBits = queries.bits;
  const queryStart = queryPosition * width;
  let kept = 0;
  for (let next = 0; next < count; next++) {
    const start = found[next] * width;
    let difference = 0;
    for (let word = 0; word < width && difference <= maxDifference; word += 2) {
      difference += countBits(queryBits[queryStart + word] ^ bits[start + word]);
      difference += countBits(queryBits[queryStart + word + 1] ^ bits[start + word + 1]);
    }
    if (difference <= maxDifference) found[kept++] = found[next];
  }
  return kept;
}
