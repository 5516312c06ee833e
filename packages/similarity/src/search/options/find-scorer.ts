import { levenshtein } from '../../edit/levenshtein.js';
import { VERSION } from '../../generated/version.js';
import {
  scorerKey,
  type ScorerDefinition,
  type ScorerDescription,
  type ScorerMark,
} from '../../scorer/define-scorer.js';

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
