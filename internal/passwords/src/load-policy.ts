import {
  createPolicy,
  type LocalizablePolicy,
  type PolicyOptions,
  type PolicySpec,
} from '@stringent/password-policy';
import { readSpec, type PolicyChoice } from './policy-choice.js';

const NAME_RULE = { type: 'contextWords' } as const;

/** The shortest word that this rule looks for. */
const MIN_NAME_LENGTH = 3;

/** The rule of `nist()` and `owaspAsvs()`, for a policy that lacks it. */
const STRENGTH_RULE = {
  type: 'dictionary',
  list: 'common',
  ignoreCase: true,
  minBits: 30,
} as const;

export const STRENGTH_DESCRIPTION = 'Must be hard to guess, as zxcvbn-ts scores it';

/** These need an account's past or the network, and the page has neither. */
export const SERVER_RULES = ['history', 'minDistance', 'source', 'pwned'] as const;

/** Whether a rule at any depth has this option with this value. */
export function mentions(spec: PolicySpec, option: string, value: string): boolean {
  return JSON.stringify(spec).includes(`"${option}":"${value}"`);
}

/** A failed import is a `TypeError`, which would be taken for a mistake in the policy. */
const failedToLoad =
  (what: string) =>
  (cause: unknown): never => {
    throw new Error(`${what} could not be loaded. Check the connection and start again.`, {
      cause,
    });
  };

/** The word list and zxcvbn-ts are large, so each is fetched only for a policy that names it. */
async function loadOptions(spec: PolicySpec, strength: boolean): Promise<PolicyOptions> {
  const [lists, scorer] = await Promise.all([
    strength || mentions(spec, 'list', 'common')
      ? import('@stringent/password-policy/wordlists').catch(
          failedToLoad('The list of common passwords'),
        )
      : undefined,
    mentions(spec, 'name', 'zxcvbn')
      ? import('./strength-rule.js').catch(failedToLoad('zxcvbn-ts'))
      : undefined,
  ]);
  return {
    lists: lists && { common: lists.commonPasswords },
    custom: scorer && { zxcvbn: scorer.checkStrength },
    descriptions: { custom: STRENGTH_DESCRIPTION },
    defer: SERVER_RULES,
  };
}

/** The rules that the page adds to a spec: one against the person's name, and one on strength if chosen. */
function addedRules(spec: PolicySpec, strength: boolean): PolicySpec['rules'] {
  const present = spec.rules.map((rule) => JSON.stringify(rule));
  const guardsNames = spec.rules.some(
    (rule) =>
      rule.type === 'contextWords' &&
      (rule.separators ?? ' ').includes(' ') &&
      (rule.minLength ?? MIN_NAME_LENGTH) <= MIN_NAME_LENGTH,
  );
  const wanted = [...(guardsNames ? [] : [NAME_RULE]), ...(strength ? [STRENGTH_RULE] : [])];
  return wanted.filter((rule) => !present.includes(JSON.stringify(rule)));
}

/** `given` adds word lists, which win over the bundled one, and replaces the deferred rules. */
export async function loadPolicy(
  choice: PolicyChoice,
  given: Pick<PolicyOptions, 'lists' | 'defer'> = {},
): Promise<LocalizablePolicy> {
  const unchecked = readSpec(choice);
  const usual = await loadOptions(unchecked, choice.strength);
  const options = { ...usual, ...given, lists: { ...usual.lists, ...given.lists } };
  // This pass only checks the spec, so it need not index the words.
  const lists = Object.fromEntries(Object.keys(options.lists).map((name) => [name, []]));
  const { spec } = createPolicy(unchecked, { ...options, lists });
  const rules = [...spec.rules, ...addedRules(spec, choice.strength)];
  return createPolicy({ ...spec, rules }, options);
}
