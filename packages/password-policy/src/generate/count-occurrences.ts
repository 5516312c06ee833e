// Forty random characters are hardly ever all different, so drawing again does not meet a tight
// `characterOccurrences`. Here each character's number of uses is chosen first. A set of numbers
// has n! / (c₁! c₂! …) orders, which is in proportion to its chance if each number is a Poisson
// variable. So Poisson numbers that add up to the length, shuffled, give every string equally often.
import { shuffled, type RandomSource, type TextGenerator } from '@stringent/random-text';
import { chooseByWeight } from './cases.js';
import type { Plan } from './plan.js';

/** The table is filled at creation, which must stay quick. */
const MAX_STEPS = 2_000_000;
/** Below this, the doubles that a chance was summed from may have underflowed. */
const LEAST_CHANCE = 1e-250;

/** The chances of 0 to `most`. */
function poissonChances(mean: number, most: number): number[] {
  const chances = [Math.exp(-mean)];
  for (let count = 1; count <= most; count++) chances.push((chances[count - 1] * mean) / count);
  return chances;
}

/** For each number of uses of one more character, the chance that all then add up to `sum`. */
function chancesOfSum(uses: readonly number[], before: readonly number[], sum: number): number[] {
  return uses.map((chance, count) => chance * (before[sum - count] ?? 0));
}

/**
 * A uniform generator of the strings in which no character comes more than `maxUses` times, or
 * `undefined` if that is every string, or if they are too many to count.
 */
export function countOccurrences(
  { alphabet, maxUses }: Pick<Plan, 'alphabet' | 'maxUses'>,
  length: number,
  random: RandomSource,
): TextGenerator | undefined {
  if (maxUses >= length || alphabet.length * length * maxUses > MAX_STEPS) return undefined;
  const mean = length / alphabet.length;
  const uses = poissonChances(mean, maxUses);
  // sums[k][n] is the chance that the first k characters keep to the limit, with n uses in all.
  const sums = [[1]];
  for (let index = 0; index < alphabet.length; index++) {
    const chanceOf = (_: unknown, sum: number): number =>
      chancesOfSum(uses, sums[index], sum).reduce((total, chance) => total + chance);
    sums.push(Array.from({ length: length + 1 }, chanceOf));
  }
  const chance = sums[alphabet.length][length];
  if (chance < LEAST_CHANCE) return undefined;

  // There are chance × n! × (e / mean)ⁿ strings.
  let entropyBits = Math.log2(chance);
  for (let factor = 1; factor <= length; factor++) {
    entropyBits += Math.log2((factor * Math.E) / mean);
  }
  const draw = (): string => {
    const chosen: string[] = [];
    for (let index = alphabet.length - 1; chosen.length < length; index--) {
      const count = chooseByWeight(chancesOfSum(uses, sums[index], length - chosen.length), random);
      chosen.push(...new Array<string>(count).fill(alphabet[index]));
    }
    return shuffled(chosen, random).join('');
  };
  return Object.assign(draw, { entropyBits });
}
