import type { RandomSource, TextGenerator } from '@stringent/random-text';
import { counted } from '../languages/grammar.js';
import { nameOf } from '../policy/compile-policy.js';
import type { RuleType } from '../rules/table.js';
import type { ParsedSpec } from '../spec/parse-spec.js';
import { MAX_LENGTH } from '../text/password.js';
import type { AlphabetOptions } from './alphabet.js';
import { countOccurrences } from './count-occurrences.js';
import { readDemands, refusesLength, rulesAtLength } from './demands.js';
import { createPlan, followPlan, mayFit, type Plan } from './plan.js';

export interface CandidateOptions extends AlphabetOptions {
  length: number | undefined;
  random: RandomSource;
}

/** Draws evenly from a set of strings that holds every password which passes. */
export interface Candidates {
  draw: TextGenerator;
  /** The work of a draw, in characters drawn. */
  cost: number;
}

/** A length at which some strings meet the lengths and classes, and their generator. */
interface Fit {
  draw: TextGenerator;
  length: number;
  plan: Plan;
}

const DEFAULT_LENGTH = 20;
/** Counting is slow beside the other tests. This many reach from the default down to 1. */
const MAX_LENGTHS_COUNTED = 40;
/** Counting occurrences asks the source at each character of the alphabet and of the password. */
const SPREADING_COST = 4;
/** Those slower draws pay once they pass 64 times as often. */
const BITS_WORTH_SPREADING = 6;

const COUNTED: readonly string[] = [
  'length',
  'maxBytes',
  'character',
  'characteristics',
  'lengthComplexity',
  'allowedCharacters',
  'illegalCharacters',
  'whitespace',
  'characterOccurrences',
] satisfies RuleType[];

/** Every length, the nearest first, and the longer of two that are equally near. */
export function* lengthsAround(middle = DEFAULT_LENGTH): Generator<number> {
  yield middle;
  for (let distance = 1; distance < MAX_LENGTH; distance++) {
    if (middle + distance <= MAX_LENGTH) yield middle + distance;
    if (middle - distance >= 1) yield middle - distance;
  }
}

function firstThatFits(
  { rules, form }: ParsedSpec,
  lengths: Iterable<number>,
  options: CandidateOptions,
): Fit | undefined {
  const plans = new Map<string, Plan>();
  let lengthsCounted = 0;
  for (const length of lengths) {
    const applying = rulesAtLength(rules, length);
    if (applying.some((rule) => refusesLength(rule, length))) continue;
    const key = applying.map(({ path }) => path).join();
    const plan = plans.get(key) ?? createPlan({ rules: applying, form }, options);
    plans.set(key, plan);
    if (!mayFit(plan, length)) continue;
    const draw = followPlan(plan, length, options.random);
    if (draw) return { draw, length, plan };
    if (++lengthsCounted === MAX_LENGTHS_COUNTED) break;
  }
  return undefined;
}

function needsWhitespace(spec: ParsedSpec): boolean {
  return readDemands(spec).demands.some(
    ({ members, min }) => min > 0 && typeof members === 'string' && members.trim() === '',
  );
}

/** The error for options that have no candidates. */
export function conflict(spec: ParsedSpec, options: CandidateOptions): RangeError {
  const { rules } = spec;
  const { length, characters, exclude } = options;
  const refusing = rules.filter((rule) => length !== undefined && refusesLength(rule, length));
  const named = refusing.length > 0 ? refusing : rules.filter(({ type }) => COUNTED.includes(type));
  const lacksSpace = characters === undefined && needsWhitespace(spec);
  const code = lacksSpace ? 'notFound' : 'impossible';
  const cause = { code, rules: named.map((rule) => rules.indexOf(rule)) };
  if (named.length === 0) {
    return new RangeError('characters and exclude leave the alphabet empty', { cause });
  }
  const size = length === undefined ? '' : ` of ${counted(length, ['character', 'characters'])}`;
  const isNarrowed = refusing.length === 0 && (characters ?? exclude) !== undefined;
  const source = isNarrowed ? ' from what characters and exclude leave' : '';
  const hint = lacksSpace ? '; whitespace is never a default, so pass characters' : '';
  const names = named.map(nameOf).join(', ');
  return new RangeError(`no password${size}${source} meets ${names}${hint}`, { cause });
}

function findFit(spec: ParsedSpec, options: CandidateOptions): Fit | undefined {
  if (options.length !== undefined) return firstThatFits(spec, [options.length], options);
  const found = firstThatFits(spec, lengthsAround(), options);
  if (found === undefined || found.length <= found.plan.comfortable) return found;
  return firstThatFits(spec, lengthsAround(Math.max(found.plan.comfortable, 1)), options) ?? found;
}

export function findCandidates(
  spec: ParsedSpec,
  options: CandidateOptions,
): Candidates | undefined {
  const fit = findFit(spec, options) ?? findFit(spec, { ...options, wholeClasses: true });
  if (fit === undefined) return undefined;
  const { draw, length, plan } = fit;
  // Both sets hold every password that passes, so the smaller one wastes fewer draws.
  const spread = countOccurrences(plan, length, options.random);
  return spread && spread.entropyBits < draw.entropyBits - BITS_WORTH_SPREADING
    ? { draw: spread, cost: SPREADING_COST * (plan.alphabet.length + length) }
    : { draw, cost: length };
}
