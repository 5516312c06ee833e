import { membersOf, type CharacterSettings } from '../rules/characters/character.js';
import { isWithin } from '../rules/counts.js';
import type { ParsedRule } from '../rules/rule.js';
import { settingsOf, type ParsedSpec } from '../spec/parse-spec.js';
import type { Members } from '../text/character-set.js';
import { normalize } from '../text/normalize.js';

/** From `min` to `max` characters of a password are members. */
export interface Demand {
  members: Members;
  min: number;
  max: number;
}

/** At least `min` of the demands are met. */
export interface Choice {
  min: number;
  demands: Demand[];
}

/** The rules that apply to a password of this length, with those of its bands among them. */
export function rulesAtLength(rules: readonly ParsedRule[], length: number): ParsedRule[] {
  const inBands = settingsOf(rules, 'lengthComplexity').flatMap(({ bands }) =>
    rulesAtLength(bands.find((band) => isWithin(band, length))?.rules ?? [], length),
  );
  return [...rules, ...inBands];
}

/** Whether a rule fails every password of this length, whatever its characters. */
export function refusesLength(rule: ParsedRule, length: number): boolean {
  return (
    settingsOf([rule], 'length').some((bounds) => !isWithin(bounds, length)) ||
    settingsOf([rule], 'lengthComplexity').some(
      ({ bands }) => !bands.some((band) => isWithin(band, length)),
    )
  );
}

/** What the rules ask of the numbers of characters of each class. */
export function readDemands({ rules, form }: ParsedSpec): { demands: Demand[]; choices: Choice[] } {
  const toDemand = (settings: CharacterSettings): Demand => ({
    members: membersOf(settings, form),
    min: settings.min,
    max: settings.max ?? Infinity,
  });
  // To start or end with one of a list, a password needs one of them. Drawing again places it.
  const atEnds = settingsOf(rules, 'allowedCharacters')
    .filter(({ match }) => match !== 'contains')
    .map(({ characters }) => ({ members: normalize(characters, form), min: 1, max: Infinity }));
  return {
    demands: [...settingsOf(rules, 'character').map(toDemand), ...atEnds],
    choices: settingsOf(rules, 'characteristics').map(({ min, rules: nested }) => ({
      min,
      demands: nested.map(({ settings }) => toDemand(settings)),
    })),
  };
}
