import { secureRandom, type Characters, type RandomSource } from '@stringent/random-text';
import type { PolicyErrorCause } from '../arguments/errors.js';
import { readOptions } from '../arguments/objects.js';
import { callable, optional } from '../arguments/readers.js';
import type { CompiledPolicy } from '../policy/compile-policy.js';
import { readPolicy, type Policy } from '../policy/create-policy.js';
import { countFrom } from '../rules/counts.js';
import { discreetly } from '../text/forget-last-match.js';
import { normalize } from '../text/normalize.js';
import type { PasswordContext } from '../types.js';
import { conflict, findCandidates, type CandidateOptions } from './create-candidates.js';
import { drawUntilValid } from './draw-until-valid.js';
import { fitPatterns } from './fit-patterns.js';

/** The options of `createPasswordGenerator`. */
export interface PasswordGeneratorOptions {
  /** In code points. By default 20, or the nearest length that the policy and its regexes allow. */
  length?: number | undefined;
  /** The alphabet. By default letters, digits and `!#%*.:?_`, fitted to the policy. */
  characters?: Characters | undefined;
  /** Characters to leave out, such as random-text's `lookAlikes`. */
  exclude?: Characters | undefined;
  /** Secure by default. A seeded source is for tests. */
  random?: RandomSource | undefined;
}

/** Gives a new password at each call. */
export interface PasswordGenerator {
  /** @throws RangeError if a bounded number of draws finds no password that passes. */
  (context?: PasswordContext): string;
  /** As a callback of `Array.from` or `map`. */
  (item: PasswordContext | number | undefined, index: number): string;
  /** Exact for lengths, classes and allowed characters; with other rules, an upper bound. */
  readonly entropyBits: number;
}

type Prepared = Pick<PasswordGenerator, 'entropyBits'> & ((context: PasswordContext) => string);

function prepare(policy: CompiledPolicy, options: CandidateOptions): Prepared {
  const candidates = findCandidates(policy, options);
  if (candidates === undefined) throw conflict(policy, options);
  // Neighbours may compose, as a letter and an accent do. That spells another password again.
  const draw = (): string | undefined => {
    const text = candidates.draw();
    return normalize(text, policy.form) === text ? text : undefined;
  };
  const generate = drawUntilValid(policy, { draw, cost: candidates.cost, noun: 'password' });
  return Object.assign(generate, { entropyBits: candidates.draw.entropyBits });
}

/**
 * Makes a function that gives passwords that pass a policy, each as likely as any other. Async
 * rules, and those whose context is not given, are left out. A deferred rule may be too.
 *
 * @example
 * const generate = createPasswordGenerator(createPolicy(activeDirectory()), { length: 16 });
 * generate({ username: 'ada' }); // e.g. 'q7#Vm_c2XpLw9.Tz'
 *
 * @throws TypeError for a wrong type or an unknown option.
 * @throws RangeError, naming the rules, if counting shows that no password meets them.
 */
export function createPasswordGenerator(
  policy: Policy,
  options?: PasswordGeneratorOptions,
): PasswordGenerator {
  const compiled = readPolicy(policy, 'policy');
  const given = readOptions(options, {
    length: optional(countFrom(1)),
    characters: (value) => value,
    exclude: (value) => value,
    random: optional(callable<RandomSource>(), secureRandom),
  });
  const usual = prepare(compiled, given);
  const fittedOptions = fitPatterns(compiled, given);
  const fitted = fittedOptions ? prepare(compiled, fittedOptions) : usual;
  // A seed that is lucky with the usual draws must give what it always gave, so those come first.
  let current = given.random === secureRandom ? fitted : usual;
  function generate(context: PasswordContext): string {
    try {
      return current(context);
    } catch (error) {
      const cause = (error as Error | undefined)?.cause as PolicyErrorCause | undefined;
      if (current === fitted || cause?.code !== 'notFound') throw error;
      current = fitted;
      return current(context);
    }
  }
  const generateFor = (context?: unknown): string =>
    discreetly(() => generate(compiled.readContext(context)));
  return Object.freeze(Object.assign(generateFor, { entropyBits: fitted.entropyBits }));
}
