import { mistake, wrongValue } from '../arguments/errors.js';
import { frozenJson } from '../arguments/frozen-json.js';
import { readFields } from '../arguments/objects.js';
import { arrayOf, nonEmpty, optional, wholeNumber } from '../arguments/readers.js';
import type { Password } from '../text/password.js';
import type { Params } from '../types.js';
import type { CharacterRule, CharacterSettings } from './characters/character.js';
import { checkBounds, countFrom, isWithin } from './counts.js';
import type { Band, Checks, ParsedRule, RuleDefinition, RuleLabels } from './rule.js';
import { runAsyncChecks, runChecks } from './run-checks.js';

function nestedParams(rules: readonly ParsedRule[]): object[] {
  return rules.map(({ type, params }) => ({ type, ...params }));
}

/** At least `min` (1) of the `character` rules pass, as in "three of four classes". */
export interface CharacteristicsRule extends RuleLabels {
  type: 'characteristics';
  min?: number | undefined;
  rules: readonly CharacterRule[];
}

export interface Settings {
  min: number;
  rules: ParsedRule<CharacterSettings>[];
}

export const characteristics: RuleDefinition<Settings> = {
  read(options, path, readRules) {
    const { min, rules } = readFields(options, path, {
      min: optional(countFrom(1), 1),
      rules: nonEmpty(readRules),
    });
    const stray = rules.find(({ type }) => type !== 'character');
    if (stray) throw wrongValue(`${stray.path}.type`, '"character"', stray.type);
    wholeNumber(1, rules.length)(min, `${path}.min`);
    return { min, rules: rules as Settings['rules'] };
  },
  params: ({ min, rules }) => ({ min, rules: nestedParams(rules) }),
  bands: ({ rules }) => [{ min: 0, max: undefined, rules }],
  compile({ min, rules }, { issue, compile }) {
    const nested = rules.map(compile);
    const tooFew = issue('INSUFFICIENT_CHARACTERISTICS');
    return {
      check(password, context, findings) {
        // A character rule gives one finding at most, so the findings count the rules that fail.
        const failures = runChecks(nested, password, context);
        if (nested.length - failures.length < min) findings.push(tooFew(), ...failures);
      },
    };
  },
};

/** The password meets the rules of the band that holds its length. With no such band it fails. */
export interface LengthComplexityRule<Nested> extends RuleLabels {
  type: 'lengthComplexity';
  /** Inclusive ranges of length, which must not overlap. `min` is 0 by default. */
  bands: readonly {
    min?: number | undefined;
    max?: number | undefined;
    rules: readonly Nested[];
  }[];
}

function checkOverlaps(bands: readonly Band[], name: string): void {
  bands.forEach((band, index) => {
    const first = bands.findIndex(
      (other) => isWithin(other, band.min) || isWithin(band, other.min),
    );
    if (first < index)
      throw mistake(RangeError, `${name}[${index}]`, `must not overlap ${name}[${first}]`);
  });
}

function bandParams({ min, max, rules }: Band): object {
  return { min, max, rules: nestedParams(rules) };
}

export const lengthComplexity: RuleDefinition<{ bands: Band[] }> = {
  read(options, path, readRules) {
    const readers = {
      min: optional(countFrom(0), 0),
      max: optional(countFrom(0)),
      rules: readRules,
    };
    const readBand = (value: unknown, name: string): Band =>
      checkBounds(readFields(value, name, readers), name);
    const settings = readFields(options, path, { bands: nonEmpty(arrayOf(readBand)) });
    checkOverlaps(settings.bands, `${path}.bands`);
    return settings;
  },
  params: ({ bands }) => ({ bands: bands.map(bandParams) }),
  bands: ({ bands }) => bands,
  compile(settings, { path, issue, compile }) {
    const bands = settings.bands.map((band) => ({
      ...band,
      nested: band.rules.map(compile),
      tooSimple: issue('INSUFFICIENT_COMPLEXITY', {
        params: frozenJson(bandParams(band), path) as Params,
      }),
    }));
    const noBand = issue('INSUFFICIENT_COMPLEXITY_RULES');
    const bandOf = ({ length }: Password): (typeof bands)[number] | undefined =>
      bands.find((band) => isWithin(band, length));

    const checkAsync: Checks['checkAsync'] = async (password, context, run) => {
      const band = bandOf(password);
      const failures = await runAsyncChecks(band?.nested ?? [], password, context, run);
      return band && failures.length > 0 ? [band.tooSimple(), ...failures] : [];
    };
    const isAsync = bands.some(({ nested }) => nested.some((rule) => rule.checkAsync));
    return {
      check(password, context, findings) {
        const band = bandOf(password);
        const failures = runChecks(band?.nested ?? [], password, context);
        if (band === undefined) findings.push(noBand());
        else if (failures.length > 0) findings.push(band.tooSimple(), ...failures);
      },
      checkAsync: isAsync ? checkAsync : undefined,
    };
  },
};
