// The LCS recurrence for a pattern of two words, on two texts at once: one in each half of a vector.
import { growth, masksOf } from './pattern';

/** The distances that the latest call of `lcsTwoTexts` found. */
export let firstDistance = 0;
export let secondDistance = 0;

/** Sweeps a text from column `from` on, where it has these two words, and gives its distance. */
// @inline
function finish(rows: i32, text: usize, from: i32, columns: i32, words: v128): i32 {
  let V0 = <u64>i64x2.extract_lane(words, 0);
  let V1 = <u64>i64x2.extract_lane(words, 1);
  for (let character = text + from; character < text + columns; character++) {
    const masks = masksOf(character);
    const U0 = V0 & load<u64>(masks);
    const U1 = V1 & load<u64>(masks, 8);
    const sum = V0 + U0;
    V0 = sum | (V0 ^ U0);
    V1 = (V1 + U1 + <u64>(sum < U0)) | (V1 ^ U1);
  }
  return columns + growth(V0, ~V0, rows) + growth(V1, ~V1, rows - 64);
}

/** For two texts that lie end to end from `first`. It never stops early. */
export function lcsTwoTexts(rows: i32, first: usize, firstLength: i32, secondLength: i32): void {
  const second = first + firstLength;
  const shorter = min(firstLength, secondLength);
  let V0 = i64x2.splat(-1);
  let V1 = V0;
  for (let character = first; character < first + shorter; character++) {
    const firstMasks = v128.load(masksOf(character));
    const secondMasks = v128.load(masksOf(character + firstLength));
    const U0 = v128.and(V0, i64x2.shuffle(firstMasks, secondMasks, 0, 2));
    const U1 = v128.and(V1, i64x2.shuffle(firstMasks, secondMasks, 1, 3));
    const sum = i64x2.add(V0, U0);
    const carry = i64x2.shr_u(v128.or(U0, v128.andnot(V0, sum)), 63);
    V0 = v128.or(sum, v128.xor(V0, U0));
    V1 = v128.or(i64x2.add(i64x2.add(V1, U1), carry), v128.xor(V1, U1));
  }
  firstDistance = finish(rows, first, shorter, firstLength, i64x2.shuffle(V0, V1, 0, 2));
  secondDistance = finish(rows, second, shorter, secondLength, i64x2.shuffle(V0, V1, 1, 3));
}
