import type { RandomSource, TextGenerator } from '@stringent/random-text';
import { settingsOf, type ParsedSpec } from '../spec/parse-spec.js';
import { countCodePoints, countUtf8Bytes } from '../text/code-points.js';
import { chooseAlphabet, type AlphabetOptions } from './alphabet.js';
import { countCases, disjointLimits, narrow, split, toLimit, type Case } from './cases.js';
import { readDemands } from './demands.js';

/** How to draw under a set of rules, at any length to which just these apply. */
export interface Plan {
  alphabet: readonly string[];
  /** How often one character may come. */
  maxUses: number;
  /** What to count: all that can be, then less and less, leaving more to drawing again. */
  attempts: (readonly Case[])[];
  /** Outside these lengths no password passes. Inside them, counting has the last word. */
  shortest: number;
  longest: number;
  /** The length beyond which most draws would have too many bytes. */
  comfortable: number;
}

/** As many classes as random-text counts. */
const MAX_LIMITS = 16;

function meanBytes(characters: string): number {
  return countUtf8Bytes(characters) / countCodePoints(characters);
}

/** Sums a cost over the characters that the limits force into every password. */
function forcedCost(limits: Case, costOfOne: (characters: string) => number): number {
  return disjointLimits(limits).reduce(
    (sum, { characters, min }) => sum + min * costOfOne(characters),
    0,
  );
}

function leastOf(values: readonly number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}

export function createPlan(spec: ParsedSpec, options: AlphabetOptions): Plan {
  const alphabet = chooseAlphabet(spec, options);
  const maxUses = leastOf(settingsOf(spec.rules, 'characterOccurrences').map(({ max }) => max));
  const hasEnoughMembers = (limits: Case): boolean =>
    limits.every(({ characters, min }) => min <= maxUses * countCodePoints(characters));
  const { demands, choices } = readDemands(spec);
  const plain = demands.reduce<Case[]>(
    (cases, demand) => cases.flatMap((limits) => narrow(limits, toLimit(demand, alphabet))),
    alphabet.length > 0 ? [[]] : [],
  );
  const full = choices
    .reduce((cases, choice) => split(cases, choice, alphabet) ?? cases, plain)
    .filter(hasEnoughMembers);
  const disjoint = plain.map((limits) => disjointLimits(limits).slice(0, MAX_LIMITS));

  const maxBytes = leastOf(settingsOf(spec.rules, 'maxBytes').map(({ max }) => max));
  const mean = meanBytes(alphabet.join(''));
  const extraBytes = forcedCost(plain.flat(), (members) => Math.max(meanBytes(members) - mean, 0));
  return {
    alphabet,
    maxUses,
    attempts: choices.length > 0 ? [full, plain, disjoint, [[]]] : [plain, disjoint, [[]]],
    shortest: leastOf(full.map((limits) => forcedCost(limits, () => 1))),
    longest: Math.min(maxBytes / leastOf(alphabet.map(countUtf8Bytes)), maxUses * alphabet.length),
    comfortable: Math.floor((maxBytes - extraBytes) / mean),
  };
}

export function mayFit({ shortest, longest }: Plan, length: number): boolean {
  return length >= shortest && length <= longest;
}

/** A uniform generator of the strings that meet what can be counted, if there are any. */
export function followPlan(
  { alphabet, attempts }: Plan,
  length: number,
  random: RandomSource,
): TextGenerator | undefined {
  for (const cases of attempts) {
    const counted = countCases(cases, { length, characters: alphabet.join(''), random });
    if (counted === 'empty') break;
    if (counted !== 'uncountable') return counted;
  }
  return undefined;
}
