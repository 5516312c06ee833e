import { missingFunction } from '../arguments/errors.js';
import { frozenJson } from '../arguments/frozen-json.js';
import { readFields, readObject } from '../arguments/objects.js';
import {
  arrayOf,
  nonEmpty,
  optional,
  readFlag,
  readSecret,
  readString,
} from '../arguments/readers.js';
import type { Password } from '../text/password.js';
import { typedSpan } from '../text/spans.js';
import type { Params, PasswordContext, Span } from '../types.js';
import type { Finding, RuleDefinition, RuleLabels } from './rule.js';

/** The function `name` of the policy's `custom` option returns no issues. */
export interface CustomRule extends RuleLabels {
  type: 'custom';
  name: string;
  /** Must be true if the function returns a promise. */
  async?: boolean | undefined;
  /** Plain JSON, handed to the function. */
  params?: Readonly<Record<string, unknown>> | undefined;
}

export interface Settings {
  name: string;
  async: boolean;
  params: Params;
}

function readSpan(value: unknown, name: string, password: Password): Span {
  const { start, end } = readObject(value, name) as unknown as Span;
  const isWhole = Number.isInteger(start) && Number.isInteger(end);
  const isInside = start >= 0 && start <= end && end <= password.text.length;
  if (isWhole && isInside) return typedSpan(password, { start, end });
  throw new RangeError(`${name} must be a start and an end within the password`);
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

export const custom: RuleDefinition<Settings> = {
  read: (options, path) =>
    readFields(options, path, {
      name: nonEmpty(readString),
      async: readFlag,
      params: (value = {}, name) => frozenJson(readObject(value, name), name),
    }),
  compile({ name, async, params }, { path, resources, issue }) {
    const run = resources.custom.get(name);
    if (run === undefined) throw missingFunction(`custom.${name}`, `${path}.name`, 'names');
    // Frozen, so that one rule cannot take from the context what a later one needs.
    const ask = ({ text }: Password, context: PasswordContext): unknown =>
      run(text, frozenJson(context, 'context'), params);

    // Only an empty array passes: `undefined` or `false` may be a forgotten return or a "no".
    const readIssues = (result: unknown, password: Password): Finding[] =>
      arrayOf((value, at) => {
        const given = readObject(value, at);
        const report = issue('custom', {
          code: readSecret(given.code, `${at}.code`),
          message: optional(readSecret)(given.message, `${at}.message`),
          params: optional(readObject, params)(given.params, `${at}.params`),
        });
        return report(
          given.span === undefined ? undefined : readSpan(given.span, `${at}.span`, password),
        );
      })(result, `the result of custom.${name}`);

    if (async) {
      return {
        checkAsync: async (password, context) => readIssues(await ask(password, context), password),
      };
    }
    return {
      check(password, context, findings) {
        const result = ask(password, context);
        if (isPromise(result)) {
          // Nobody will wait for it, and a rejection that nobody handles ends a Node process.
          result.then(undefined, () => undefined);
          throw new TypeError(`${path}.async must be true, as custom.${name} returned a promise`);
        }
        findings.push(...readIssues(result, password));
      },
    };
  },
};
