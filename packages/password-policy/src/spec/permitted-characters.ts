import { membersOf } from '../rules/characters/character.js';
import { WHITESPACE } from '../rules/characters/refuse-characters.js';
import type { Match } from '../rules/match.js';
import { characterSet } from '../text/character-set.js';
import { codePointAt } from '../text/code-points.js';
import { normalize } from '../text/normalize.js';
import { settingsOf, type ParsedSpec } from './parse-spec.js';

function isEverywhere({ match }: { match: Match }): boolean {
  return match === 'contains';
}

/** The lists to which every character of a password must belong. */
export function allowedLists({ rules, form }: ParsedSpec): string[] {
  return settingsOf(rules, 'allowedCharacters')
    .filter(isEverywhere)
    .map(({ characters }) => normalize(characters, form));
}

/** Returns a test for whether the rules let a character stand anywhere at all. */
export function createPermits(spec: ParsedSpec): (character: string) => boolean {
  const { rules, form } = spec;
  const allowed = allowedLists(spec).map(characterSet);
  const forbidden = [
    ...settingsOf(rules, 'illegalCharacters')
      .filter(isEverywhere)
      .map(({ characters }) => normalize(characters, form)),
    ...settingsOf(rules, 'whitespace')
      .filter(isEverywhere)
      .map(() => WHITESPACE),
    ...settingsOf(rules, 'character')
      .filter(({ max }) => max === 0)
      .map((settings) => membersOf(settings, form)),
  ].map(characterSet);
  return (character) => {
    const codePoint = codePointAt(character, 0);
    return allowed.every((has) => has(codePoint)) && !forbidden.some((has) => has(codePoint));
  };
}
