import { mistake, wrongValue } from '../arguments/errors.js';
import { frozenJson } from '../arguments/frozen-json.js';
import { readFields, readObject } from '../arguments/objects.js';
import {
  arrayOf,
  keyOf,
  nonEmpty,
  oneOf,
  optional,
  readString,
  type Reader,
} from '../arguments/readers.js';
import type { ParsedRule, RuleDefinition } from '../rules/rule.js';
import { RULES, type RuleSpec, type RuleType } from '../rules/table.js';
import type { Normalization } from '../text/normalize.js';
import type { Params } from '../types.js';

/** A policy as plain JSON, to store or to send to a browser. */
export interface PolicySpec {
  /** Where an editor finds `policy.schema.json`. The package itself ignores it. */
  readonly $schema?: string | undefined;
  readonly rules: readonly RuleSpec[];
  /** Applied to the password, and to the rules' own text, before they meet. `'NFC'` by default. */
  readonly normalize?: Normalization | undefined;
}

export interface ParsedSpec {
  rules: ParsedRule[];
  form: Normalization;
}

export const MAX_RULES = 256;
const MAX_DEPTH = 8;

function readForm(value: unknown, name: string): Normalization {
  return optional(oneOf<Normalization>(['NFC', 'NFKC', 'none']), 'NFC')(value, name);
}

/** Checks a spec and fills in its defaults. A mistake throws with its path. */
export function parseSpec(spec: unknown): ParsedSpec & { ids: ReadonlySet<string> } {
  const { $schema, ...fields } = readObject(spec, 'spec');
  optional(readString)($schema, '$schema');
  const form = readForm(fields.normalize, 'normalize');
  const readLabel = nonEmpty(readString);
  const ids = new Set<string>();
  let count = 0;

  function readId(value: unknown, name: string): string {
    const id = readLabel(value, name);
    if (ids.has(id)) throw wrongValue(name, 'unique in the spec', id);
    ids.add(id);
    return id;
  }

  function parseRule(value: unknown, path: string, depth: number): ParsedRule {
    if (depth > MAX_DEPTH) throw mistake(RangeError, path, `must nest at most ${MAX_DEPTH} deep`);
    if (++count > MAX_RULES) {
      throw mistake(
        RangeError,
        path,
        `is one too many: a spec must have at most ${MAX_RULES} rules`,
      );
    }
    const { type: givenType, id, message, ...options } = readObject(value, path);
    const type = keyOf(RULES)(givenType, `${path}.type`);
    const definition: RuleDefinition<unknown> = RULES[type];
    const settings = definition.read(options, path, rulesAt(depth + 1), form);
    return {
      type,
      id: optional(readId)(id, `${path}.id`),
      message: optional(readLabel)(message, `${path}.message`),
      path,
      definition,
      settings,
      params: frozenJson(definition.params?.(settings) ?? settings, path) as Params,
      bands: definition.bands?.(settings),
    };
  }

  function rulesAt(depth: number): Reader<ParsedRule[]> {
    return arrayOf((value, path) => parseRule(value, path, depth));
  }

  const { rules } = readFields(fields, 'spec', { rules: rulesAt(1), normalize: readForm }, '');
  return { rules, form, ids };
}

/**
 * Checks that parsed JSON is a spec, and gives a frozen copy. It needs none of the lists or
 * functions that the rules name. The spec's regexes and `baseUrl` are still trusted, so this does
 * not make a stranger's spec safe to use.
 *
 * @example
 * const spec = readSpec(JSON.parse('{ "rules": [{ "type": "length", "min": 10 }] }'));
 *
 * @throws TypeError, RangeError or SyntaxError for a mistake in the spec, as `createPolicy` does.
 */
export function readSpec(value: unknown): PolicySpec {
  parseSpec(value);
  return frozenJson(value as PolicySpec, 'spec');
}

type SettingsOf<Type extends RuleType> =
  (typeof RULES)[Type] extends RuleDefinition<infer Settings> ? Settings : never;

/** The settings of each rule of one type, in order. */
export function settingsOf<Type extends RuleType>(
  rules: readonly ParsedRule[],
  type: Type,
): SettingsOf<Type>[] {
  return rules
    .filter((rule) => rule.type === type)
    .map((rule) => rule.settings as SettingsOf<Type>);
}
