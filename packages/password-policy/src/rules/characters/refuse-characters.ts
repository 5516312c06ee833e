import { readFields } from '../../arguments/objects.js';
import { nonEmpty, readString } from '../../arguments/readers.js';
import { characterSet, type CharacterSet } from '../../text/character-set.js';
import { codePointAt, widthOf } from '../../text/code-points.js';
import { normalize } from '../../text/normalize.js';
import { readMatch, type Match } from '../match.js';
import type { Checks, Report, RuleDefinition, RuleLabels } from '../rule.js';
import { refuseFound } from '../run-checks.js';

export interface CharacterListSettings {
  characters: string;
  match: Match;
}

function readCharacterList(options: unknown, path: string): CharacterListSettings {
  return readFields(options, path, { characters: nonEmpty(readString), match: readMatch });
}

/** Fails a password of which any character, or the first or the last, is refused. */
function refuseCharacters(isRefused: CharacterSet, match: Match, refused: Report): Checks {
  return refuseFound(refused, (text) => {
    for (let start = 0, end; start < text.length; start = end) {
      const codePoint = codePointAt(text, start);
      end = start + widthOf(codePoint);
      const isLookedAt = match !== 'endsWith' || end === text.length;
      if (isLookedAt && isRefused(codePoint)) return { start, end };
      if (match === 'startsWith') break;
    }
    return undefined;
  });
}

/** Every character, or the first or the last, is one of `characters`. */
export interface AllowedCharactersRule extends RuleLabels {
  type: 'allowedCharacters';
  characters: string;
  match?: Match | undefined;
}

export const allowedCharacters: RuleDefinition<CharacterListSettings> = {
  read: readCharacterList,
  compile({ characters, match }, { form, issue }) {
    const isAllowed = characterSet(normalize(characters, form));
    return refuseCharacters((codePoint) => !isAllowed(codePoint), match, issue('ALLOWED_CHAR'));
  },
};

/** No character, or not the first or the last, is one of `characters`. */
export interface IllegalCharactersRule extends RuleLabels {
  type: 'illegalCharacters';
  characters: string;
  match?: Match | undefined;
}

export const illegalCharacters: RuleDefinition<CharacterListSettings> = {
  read: readCharacterList,
  compile: ({ characters, match }, { form, issue }) =>
    refuseCharacters(characterSet(normalize(characters, form)), match, issue('ILLEGAL_CHAR')),
};

/** No character, or not the first or the last, is ASCII whitespace. */
export interface WhitespaceRule extends RuleLabels {
  type: 'whitespace';
  match?: Match | undefined;
}

export const WHITESPACE = '\t\n\v\f\r ';

export const whitespace: RuleDefinition<{ match: Match }> = {
  read: (options, path) => readFields(options, path, { match: readMatch }),
  compile: ({ match }, { issue }) =>
    refuseCharacters(characterSet(WHITESPACE), match, issue('ILLEGAL_WHITESPACE')),
};
