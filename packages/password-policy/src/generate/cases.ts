// random-text counts the strings that meet all of some limits. "Three of five classes" is not of
// that form, but it splits into cases that are, and that share no string: the first three are met;
// the first two are, the third is not and the fourth is; and so on.
import {
  createGenerator,
  randomInt,
  type RandomSource,
  type TextGenerator,
} from '@stringent/random-text';
import { membersAmong } from '../text/character-set.js';
import type { Choice, Demand } from './demands.js';

/** A demand, on the members that are in the alphabet. */
export interface Limit {
  characters: string;
  min: number;
  max: number;
}

/** The strings that meet all of these limits. */
export type Case = readonly Limit[];

/** Each case is counted at creation, so there cannot be many. */
const MAX_CASES = 128;

export function toLimit({ members, min, max }: Demand, alphabet: readonly string[]): Limit {
  return { characters: membersAmong(alphabet, members).join(''), min, max };
}

/** Adds a limit to a case. It gives no case where they plainly contradict each other. */
export function narrow(limits: Case, { characters, min, max }: Limit): Case[] {
  if (characters === '') return min === 0 && max >= 0 ? [limits] : [];
  const same = limits.find((limit) => limit.characters === characters);
  const joint = {
    characters,
    min: Math.max(min, same?.min ?? 0),
    max: Math.min(max, same?.max ?? Infinity),
  };
  return joint.min > joint.max ? [] : [[...limits.filter((limit) => limit !== same), joint]];
}

function opposites({ characters, min, max }: Limit): Limit[] {
  const tooFew = { characters, min: 0, max: min - 1 };
  return max === Infinity ? [tooFew] : [tooFew, { characters, min: max + 1, max: Infinity }];
}

/** Splits cases by a choice, or gives `undefined` if that makes too many. */
export function split(
  cases: readonly Case[],
  choice: Choice,
  alphabet: readonly string[],
): Case[] | undefined {
  const done: Case[] = [];
  let open = cases.map((limits) => ({ limits, missing: choice.min }));
  for (const [index, demand] of choice.demands.entries()) {
    const limit = toLimit(demand, alphabet);
    const remaining = choice.demands.length - index - 1;
    const next = open.flatMap(({ limits, missing }) => [
      ...narrow(limits, limit).map((met) => ({ limits: met, missing: missing - 1 })),
      ...opposites(limit)
        .flatMap((opposite) => narrow(limits, opposite))
        .map((unmet) => ({ limits: unmet, missing })),
    ]);
    done.push(...next.filter(({ missing }) => missing === 0).map(({ limits }) => limits));
    open = next.filter(({ missing }) => missing > 0 && missing <= remaining);
    if (done.length + open.length > MAX_CASES) return undefined;
  }
  return done;
}

/** Limits of a case that share no character, the most demanding first. */
export function disjointLimits(limits: Case): Limit[] {
  const taken = new Set<string>();
  return [...limits]
    .sort((first, second) => second.min - first.min)
    .filter(({ characters }) => {
      if ([...characters].some((character) => taken.has(character))) return false;
      for (const character of characters) taken.add(character);
      return true;
    });
}

/** The strings of one length over one alphabet, and where their randomness comes from. */
export interface Strings {
  length: number;
  characters: string;
  random: RandomSource;
}

/** Finer than the doubles in which the weights are known. */
const RESOLUTION = 2 ** 52;

/** An index, with a chance in proportion to its weight. */
export function chooseByWeight(weights: readonly number[], random: RandomSource): number {
  let total = 0;
  const ends = weights.map((weight) => (total += weight));
  const point = (randomInt(RESOLUTION, random) / RESOLUTION) * total;
  return ends.findIndex((end) => point < end);
}

/** Chooses a generator in proportion to how many strings it can give, then draws from it. */
function mix(generators: readonly TextGenerator[], random: RandomSource): TextGenerator {
  const mostBits = Math.max(...generators.map(({ entropyBits }) => entropyBits));
  const weights = generators.map(({ entropyBits }) => 2 ** (entropyBits - mostBits));
  const total = weights.reduce((sum, weight) => sum + weight);
  const draw = (): string => generators[chooseByWeight(weights, random)]();
  return Object.assign(draw, { entropyBits: mostBits + Math.log2(total) });
}

/**
 * A uniform generator of the strings that are in any of the cases. `'empty'` says that there are
 * none, and `'uncountable'` that a case is beyond random-text's limits.
 */
export function countCases(
  cases: readonly Case[],
  strings: Strings,
): TextGenerator | 'empty' | 'uncountable' {
  const generators: TextGenerator[] = [];
  for (const limits of cases) {
    if (limits.some(({ min }) => min > strings.length)) continue;
    try {
      generators.push(createGenerator({ ...strings, require: limits, pool: false }));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // The classes are too tangled, too many, or asked of too long a text.
      if (error.cause !== 'impossible') return 'uncountable';
    }
  }
  if (generators.length === 0) return 'empty';
  return generators.length === 1 ? generators[0] : mix(generators, strings.random);
}
