/**
 * Fills an array with random bytes before it returns. It is never asked for more than 65,536.
 *
 * @example
 * const random: RandomSource = seededRandom('fixtures');
 */
export type RandomSource = (bytes: Uint8Array) => void;
