import { wrongKind } from '../arguments/errors.js';
import { frozenJson } from '../arguments/frozen-json.js';
import type { Language } from '../languages/language.js';
import { parseSpec, type PolicySpec } from '../spec/parse-spec.js';
import { discreetly } from '../text/forget-last-match.js';
import type { PasswordContext } from '../types.js';
import { checklist, type ChecklistItem } from './checklist.js';
import { compilePolicy, type CompiledPolicy } from './compile-policy.js';
import { loadOptions, type PolicyOptions } from './policy-options.js';
import { createSchema, type PasswordSchema } from './standard-schema.js';
import {
  validate,
  validateAsync,
  type ValidateOptions,
  type ValidationResult,
} from './validate.js';
import { createWording, readLanguage, type Words } from './wording.js';

/** A checked, immutable policy. Its functions work detached, and as callbacks of `map`. */
export interface Policy extends PasswordSchema {
  /** A frozen copy of the spec, to store or send. */
  readonly spec: PolicySpec;
  /**
   * Checks a password, and reports every rule that it fails.
   *
   * @throws TypeError if the policy has an async rule, or lacks the context that `history`,
   * `minDistance` or `source` needs.
   */
  readonly validate: (password: string, context?: PasswordContext | number) => ValidationResult;
  /** Like `validate`, with the async rules too. They run only when all the others pass. */
  readonly validateAsync: {
    (
      password: string,
      context?: PasswordContext,
      options?: ValidateOptions,
    ): Promise<ValidationResult>;
    (password: string, index: number): Promise<ValidationResult>;
  };
  /** One line a rule, for a form to show as the user types. It never runs an async rule. */
  readonly checklist: (password: string, context?: PasswordContext | number) => ChecklistItem[];
  /** The policy as a Standard Schema that checks with this context. */
  readonly schema: (context?: PasswordContext) => PasswordSchema;
}

/** What `createPolicy` returns: a policy that can also speak another language. */
export interface LocalizablePolicy extends Policy {
  /**
   * The same policy in another language. It shares the compiled rules and lists, so a server can
   * call this for each request.
   *
   * @example
   * import { de } from '@stringent/password-policy/languages';
   * createPolicy(pciDss(), { defer: ['history'] }).localize(de).validate('kurz').issues[0].message;
   *
   * @throws TypeError for a wrong type, and RangeError for an unknown code or rule type.
   */
  readonly localize: (language: Language) => LocalizablePolicy;
}

/** Not a WeakMap, so that a policy from the CommonJS build suits a generator from the ESM one. */
const COMPILED = /* @__PURE__ */ Symbol.for('@stringent/password-policy/compiled');

function assemble(
  spec: PolicySpec,
  compiled: CompiledPolicy,
  own: Words,
  language?: Words,
): LocalizablePolicy {
  const wording = createWording(own, language);
  const policy: LocalizablePolicy = {
    spec,
    validate: (password, context) => validate(compiled, wording, password, context),
    validateAsync: (password: unknown, context?: unknown, options?: unknown) =>
      validateAsync(compiled, wording, password, context, options),
    checklist: (password, context) =>
      discreetly(() => checklist(compiled, wording, password, context)),
    schema: (context) =>
      discreetly(() => createSchema(compiled, wording, compiled.readContext(context))),
    localize: (given) => assemble(spec, compiled, own, readLanguage(given)),
    ...createSchema(compiled, wording),
  };
  return Object.freeze(Object.defineProperty(policy, COMPILED, { value: compiled }));
}

/**
 * Turns a spec, which is plain JSON, into a policy that checks and explains passwords.
 *
 * @example
 * const policy = createPolicy({
 *   rules: [{ type: 'length', min: 10 }, { type: 'character', class: 'digit', min: 2 }],
 * });
 * policy.validate('hunter2').issues.map((issue) => issue.code);
 * // ['TOO_SHORT', 'INSUFFICIENT_DIGIT']
 *
 * @throws TypeError for a wrong type, an unknown option, or a list or function that a rule needs
 * and `options` lacks. The message gives the path, such as `rules[2].min`.
 * @throws RangeError for a wrong value, an id that comes twice or that no rule has, more than 256
 * rules, or rules nested more than 8 deep.
 * @throws SyntaxError for a pattern that is not a regular expression.
 */
export function createPolicy(spec: PolicySpec, options?: PolicyOptions): LocalizablePolicy {
  const parsed = parseSpec(spec);
  const loaded = loadOptions(options, parsed.ids);
  const compiled = compilePolicy(parsed, loaded);
  return assemble(frozenJson(spec, 'spec'), compiled, loaded);
}

/** The inside of a policy, for the generators. */
export function readPolicy(value: unknown, name: string): CompiledPolicy {
  const compiled = (value as { [COMPILED]?: CompiledPolicy } | undefined)?.[COMPILED];
  if (compiled === undefined) throw wrongKind(name, 'what createPolicy returns', value);
  return compiled;
}
