import { checkOptionNames } from '../../arguments/options.js';
import { levenshtein } from '../../edit/levenshtein.js';
import type { GivenOptions } from '../types.js';
import type { Scoring } from './scoring.js';

/** The options that every search and join takes, besides those of its scorer. */
const SHARED_NAMES = ['distance', 'maxDistance', 'similarity', 'minSimilarity', 'key', 'prepare'];

/** A name this long may be one more edit from the one that was meant than a shorter name. */
const LONG_NAME = 7;

/** Leaves out the differences between `maxDistance`, `MaxDistance` and `max_distance`. */
function normalize(name: string): string {
  return name.toLowerCase().replaceAll(/[-_]/g, '');
}

/** Our options for what RapidFuzz, fuzzball and Fuse.js call `name`. Any of them may be meant. */
function translate(name: string, { kind }: Scoring): readonly string[] | undefined {
  switch (name) {
    case 'threshold':
    case 'cutoff':
    case 'scorecutoff':
      return [kind === 'distance' ? 'maxDistance' : 'minSimilarity'];
    case 'scorer':
      return ['distance', 'similarity'];
    case 'processor':
      return ['prepare'];
    case 'keys':
      return ['key'];
    default:
      return undefined;
  }
}

function isNearMiss(given: string, name: string): boolean {
  const edits = levenshtein(given, name, { maxDistance: 2 });
  if (edits === Infinity) return false;
  const isSwap = [...given].sort().join() === [...name].sort().join();
  // A slip seldom changes the first letter, and other words often do: `instance`, `hosts`.
  const allowed = (given[0] === name[0] ? 1 : 0) + (name.length >= LONG_NAME ? 1 : 0);
  return isSwap || edits <= allowed;
}

/**
 * Throws for a misspelt option or another library's name for one, unless the right name is given
 * too. Other unknown options pass, because programs share one object between calls. `ownNames` are
 * the options that the calling function adds to the shared ones.
 */
export function refuseNearMisses(
  options: GivenOptions | undefined,
  scoring: Scoring,
  ownNames: readonly string[] = [],
): void {
  const values = options as Record<string, unknown>;
  for (const given in values) {
    if (SHARED_NAMES.includes(given) || ownNames.includes(given)) continue;
    if (scoring.optionNames.includes(given) || values[given] === undefined) continue;
    const spelling = normalize(given);
    const meant =
      translate(spelling, scoring) ??
      [...SHARED_NAMES, ...ownNames, ...scoring.optionNames].filter((name) =>
        isNearMiss(spelling, normalize(name)),
      );
    if (meant.length === 0 || meant.some((name) => values[name] !== undefined)) continue;
    const advice = `did you mean ${meant.join(' or ')}?`;
    throw new TypeError(`unknown option ${JSON.stringify(given)}; ${advice}`);
  }
}

/** As `refuseNearMisses`, and throws for every other unknown option too. */
export function refuseUnknownNames(
  options: GivenOptions | undefined,
  scoring: Scoring,
  ownNames: readonly string[] = [],
): void {
  refuseNearMisses(options, scoring, ownNames);
  const names = [...SHARED_NAMES, ...ownNames];
  const others = Object.entries(options ?? {}).filter(
    ([name]) => !scoring.optionNames.includes(name),
  );
  // The message lists a scorer's options only if the caller chose that scorer.
  if (options?.distance ?? options?.similarity) names.push(...scoring.optionNames);
  checkOptionNames(Object.fromEntries(others), names);
}
