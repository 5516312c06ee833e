import { wrongNumber, wrongType } from '../../arguments/errors.js';
import { checkFunction, checkOptions, readNumber } from '../../arguments/options.js';
import { levenshtein } from '../../edit/levenshtein.js';
import { VERSION } from '../../generated/version.js';
import type { Metric } from '../../kernels/metric.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import {
  scorerKey,
  type ScoreKind,
  type ScorerDefinition,
  type ScorerDescription,
  type ScorerMark,
} from '../../scorer/define-scorer.js';
import type { Sequence } from '../../sequence/sequence.js';
import type { GivenOptions } from '../types.js';

type Callable = (a: unknown, b: unknown, options: object) => number;

function markOf(scorer: object): ScorerMark | undefined {
  const mark = (scorer as Record<symbol, ScorerMark | undefined>)[scorerKey()];
  return mark?.scorer === scorer ? mark : undefined;
}

/** Another release may shape its kernels and filters differently, so its scorer is only called. */
function defineByCalling(scorer: Callable, description: ScorerDescription): ScorerDefinition {
  const cutoffName = description.kind === 'distance' ? 'maxDistance' : 'minSimilarity';
  return {
    ...description,
    bind(options) {
      const own = Object.fromEntries(description.optionNames.map((name) => [name, options[name]]));
      // A call on empty texts has the scorer check its options before any work starts.
      scorer('', '', own);
      return { compare: (a, b, cutoff) => scorer(a, b, { ...own, [cutoffName]: cutoff }) };
    },
  };
}

/**
 * The definition of a built-in scorer from any copy of the package, or `undefined` for any other
 * function. Another copy's kernels keep to that copy's scratch memory, and get all else as arguments.
 */
export function findScorer(scorer: object): ScorerDefinition | undefined {
  const mark = markOf(scorer);
  if (!mark) return undefined;
  const { definition, version } = mark;
  if (version !== VERSION) return defineByCalling(scorer as Callable, definition);
  if (definition.bind) return definition;
  const { bind } = findScorer(levenshtein) as ScorerDefinition;
  return { ...definition, bind: () => bind({}) };
}

type AnyScorer = (query: unknown, choice: unknown) => unknown;

/** The cost of two texts of these lengths, given one more fact about them. */
export type CostByLengths = (fact: number, lengthA: number, lengthB: number) => number;

/** What the options say about a scorer, apart from how it scores. */
interface Description {
  readonly kind: ScoreKind;
  /** The scorer's own options, which a search takes beside it. */
  readonly optionNames: readonly string[];
  readonly isBuiltIn: boolean;
  /** Whether the scorer is known to refuse arrays. */
  readonly stringsOnly: boolean;
  /** Rewrites each prepared text, if all the rest is about texts in that form. */
  readonly reduce: ((text: Sequence) => Sequence) | undefined;
}

/** A scorer in terms of cost: a distance, or a similarity negated, so that lower is always better. */
export interface Scoring extends Description {
  readonly bound: BoundScorer;
  /** Turns a score into a cost, and back. */
  readonly sign: 1 | -1;
  /** Does the work that depends on one text alone. */
  readonly profile: (text: Sequence) => unknown;
  /** The cost of two profiles if it is at most `maxCost`, else some cost above that. */
  readonly compare: (query: unknown, choice: unknown, maxCost: number) => number;
  readonly metric: Metric | undefined;
  /** The cost at a distance under `metric`. */
  readonly costOfDistance: CostByLengths;
  /** No pair that shares only this many characters costs less. */
  readonly leastCost: CostByLengths | undefined;
}

/** A caller's own function, which takes no cut-off and whose results are checked. */
function bindOwn(scorer: AnyScorer, kind: ScoreKind): BoundScorer {
  return {
    compare(query, choice) {
      const score = scorer(query, choice);
      if (typeof score === 'number' && !Number.isNaN(score)) return score;
      throw wrongNumber(`the result of ${kind}`, 'a number', score);
    },
  };
}

function leastCostOf(
  { metric, bestScore }: BoundScorer,
  sign: number,
  costOfDistance: CostByLengths,
): CostByLengths | undefined {
  if (metric) return (shared, a, b) => costOfDistance(metric.leastDistance(shared, a, b), a, b);
  return bestScore && ((shared, a, b) => sign * bestScore(shared, a, b));
}

/** The scoring by `bound`, which is the described scorer itself or one of its cases. */
export function withBound(description: Description, bound: BoundScorer): Scoring {
  // Spreading these would take V8 several times as long as a search of a short list does.
  const { kind, optionNames, isBuiltIn, stringsOnly, reduce } = description;
  const { profile, metric, fromDistance } = bound;
  const sign = kind === 'distance' ? 1 : -1;
  const costOfDistance: CostByLengths = fromDistance
    ? (distance, a, b) => sign * fromDistance(distance, a, b)
    : (distance) => distance;
  return {
    kind,
    optionNames,
    isBuiltIn,
    stringsOnly,
    reduce,
    bound,
    sign,
    profile: profile ?? ((text) => text),
    compare: (query, choice, maxCost) => sign * bound.compare(query, choice, sign * maxCost),
    metric,
    costOfDistance,
    leastCost: leastCostOf(bound, sign, costOfDistance),
  };
}

function createScoring(
  scorer: AnyScorer,
  kind: ScoreKind,
  options: GivenOptions,
  reusesTexts: boolean,
): Scoring {
  const definition = findScorer(scorer);
  if (definition && definition.kind !== kind) {
    throw new RangeError(
      `${kind} must be a ${kind}, got a ${definition.kind}; pass it as ${definition.kind}`,
    );
  }
  const whole = definition?.bind(options as Record<string, unknown>) ?? bindOwn(scorer, kind);
  const reduction = reusesTexts ? whole.reduction : undefined;
  const description = {
    kind,
    optionNames: definition?.optionNames ?? [],
    isBuiltIn: definition !== undefined,
    stringsOnly: definition?.stringsOnly === true,
    reduce: reduction?.reduce,
  };
  return withBound(description, reduction?.scorer ?? whole);
}

/** Checks that `options` are absent or an object, and reads their scorer. */
export function readScoring(
  options: GivenOptions | undefined,
  { reusesTexts = true } = {},
): Scoring {
  checkOptions(options);
  const { distance = levenshtein, similarity } = options ?? {};
  if (similarity === undefined) {
    checkFunction('distance', distance);
    return createScoring(distance as AnyScorer, 'distance', options ?? {}, reusesTexts);
  }
  if (options?.distance !== undefined) {
    throw wrongType('distance', 'left out when similarity is given', distance);
  }
  checkFunction('similarity', similarity);
  return createScoring(similarity as AnyScorer, 'similarity', options ?? {}, reusesTexts);
}

/** The profile of each text, or `undefined` for one that is skipped. */
export function toProfiles(
  texts: readonly (Sequence | undefined)[],
  { bound: { profile } }: Scoring,
): readonly unknown[] {
  return profile ? texts.map((text) => (text === undefined ? text : profile(text))) : texts;
}

function readOwnMinSimilarity(value: unknown): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw wrongNumber('minSimilarity', 'a number', value);
}

/** The cut-off as a cost, or `undefined` if none is given. */
export function readCutoff(scoring: Scoring, options: GivenOptions = {}): number | undefined {
  const { maxDistance, minSimilarity } = options;
  let maxCost;
  if (scoring.kind === 'distance') {
    if (minSimilarity !== undefined) {
      throw wrongType('minSimilarity', 'left out unless similarity is given', minSimilarity);
    }
    if (maxDistance === undefined) return undefined;
    maxCost = readNumber('maxDistance', maxDistance, Infinity);
  } else {
    if (maxDistance !== undefined) {
      throw wrongType('maxDistance', 'left out when similarity is given', maxDistance);
    }
    if (minSimilarity === undefined) return undefined;
    // Only the built-in similarities are known to lie between 0 and 1.
    maxCost = scoring.isBuiltIn
      ? -readNumber('minSimilarity', minSimilarity, 0, 1)
      : -readOwnMinSimilarity(minSimilarity);
  }
  return Math.min(maxCost, widestCutoff(scoring));
}

/** What every pair passes, but for one at an infinite cost, by which a scorer says "no match". */
export function widestCutoff({ kind, isBuiltIn }: Scoring): number {
  if (!isBuiltIn) return Number.MAX_VALUE;
  return kind === 'distance' ? Infinity : -0;
}
