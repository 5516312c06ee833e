import { namedClass } from '../rules/characters/classes.js';
import type { CharacterClass } from '../types.js';
import type { RuleType } from '../rules/table.js';
import type { Language, WordedRule } from './language.js';
import type { RangeParams, RuleParams, WordParams } from './params.js';

/**
 * What the file of a bundled language holds. It words each rule once, as a requirement without its
 * subject, such as "must have at least 8 characters". That gives both a message and a line.
 */
export interface Phrasebook {
  /** What stands before a requirement in a message: "The password ". */
  subject: string;
  requirements: {
    [Type in Exclude<RuleType, 'character'>]: (
      params: RuleParams[Type],
      rule: WordedRule,
    ) => string;
  };
  /** The requirement of a `character` rule with a named class. */
  characterClass: (range: RangeParams, name: CharacterClass) => string;
  /** The requirement of a `character` rule that lists its characters. */
  characterList: (range: RangeParams, characters: string) => string;
  /** Says of a requirement on words that it holds for words spelled backwards too. */
  evenBackwards: (requirement: string) => string;
  /** The same for the message of a word that was found backwards, if that has words of its own. */
  foundBackwards?: (requirement: string, rule: WordedRule) => string;
  /** The requirement to meet the rules of the band with these lengths. */
  meetBand: (lengths: RangeParams) => string;
  /** The requirement to have a length in one of these bands. */
  fitBand: (bands: readonly RangeParams[]) => string;
  /** The requirement to be a string. */
  beText: string;
  /** The whole message for a breach check that got no answer. */
  unchecked: string;
}

type Requirement<Given> = (params: Given, rule: WordedRule) => string;

function character(book: Phrasebook, params: RuleParams['character'], range: RangeParams): string {
  const name = namedClass(params);
  return name
    ? book.characterClass(range, name)
    : book.characterList(range, params.characters ?? '');
}

function createDescriptions(book: Phrasebook): Language['descriptions'] {
  const requirements = {
    ...book.requirements,
    character: (params: RuleParams['character']) => character(book, params, params),
  };
  const lines = Object.entries(requirements).map(([type, requirement]) => {
    const line: Requirement<{ backwards?: boolean }> = (params, rule) => {
      const forwards = requirement(params as never, rule);
      const text = params.backwards ? book.evenBackwards(forwards) : forwards;
      return text[0].toUpperCase() + text.slice(1);
    };
    return [type, line];
  });
  return Object.fromEntries(lines) as Language['descriptions'];
}

/** Says which requirement each code breaks. */
function createMessages(book: Phrasebook): Language['messages'] {
  const { requirements, foundBackwards = book.evenBackwards } = book;
  const must =
    <Given>(requirement: Requirement<Given>): Requirement<Given> =>
    (params, rule) =>
      book.subject + requirement(params, rule);
  const backwards =
    <Given>(requirement: Requirement<Given>): Requirement<Given> =>
    (params, rule) =>
      foundBackwards(requirement(params, rule), rule);
  const word: Requirement<WordParams> = (params, rule) =>
    requirements[rule.type === 'dictionary' ? 'dictionary' : 'dictionarySubstring'](params, rule);
  const tooFew = must<RuleParams['character']>((params) =>
    character(book, params, { min: params.min }),
  );
  const sequence = must(requirements.illegalSequence);

  return {
    ALLOWED_CHAR: must(requirements.allowedCharacters),
    ALLOWED_MATCH: must(requirements.allowedRegex),
    EXCESS_CHARACTERS: must((params) => character(book, params, { min: 0, max: params.max })),
    EXPOSED_HAVEIBEENPWNED: must(requirements.pwned),
    HISTORY_VIOLATION: must(requirements.history),
    ILLEGAL_ALPHABETICAL_SEQUENCE: sequence,
    ILLEGAL_CHAR: must(requirements.illegalCharacters),
    ILLEGAL_CONTEXT_WORD: must(requirements.contextWords),
    ILLEGAL_MATCH: must(requirements.illegalRegex),
    ILLEGAL_NUMBER_RANGE: must(requirements.numberRange),
    ILLEGAL_NUMERICAL_SEQUENCE: sequence,
    ILLEGAL_QWERTY_SEQUENCE: sequence,
    ILLEGAL_REPEATED_CHARS: must(requirements.repeatCharacters),
    ILLEGAL_SEQUENCE: sequence,
    ILLEGAL_USERNAME: must(requirements.username),
    ILLEGAL_USERNAME_REVERSED: must(backwards(requirements.username)),
    ILLEGAL_WHITESPACE: must(requirements.whitespace),
    ILLEGAL_WORD: must(word),
    ILLEGAL_WORD_REVERSED: must(backwards(word)),
    INSUFFICIENT_ALPHABETICAL: tooFew,
    INSUFFICIENT_CASELESS: tooFew,
    INSUFFICIENT_CHARACTERISTICS: must(requirements.characteristics),
    INSUFFICIENT_COMPLEXITY: must(book.meetBand),
    INSUFFICIENT_COMPLEXITY_RULES: must(({ bands }) => book.fitBand(bands)),
    INSUFFICIENT_CUSTOM: tooFew,
    INSUFFICIENT_DIGIT: tooFew,
    INSUFFICIENT_LOWERCASE: tooFew,
    INSUFFICIENT_SPECIAL: tooFew,
    INSUFFICIENT_SPECIAL_ASCII: tooFew,
    INSUFFICIENT_SPECIAL_LATIN: tooFew,
    INSUFFICIENT_SPECIAL_UNICODE: tooFew,
    INSUFFICIENT_UPPERCASE: tooFew,
    IO_ERROR_HAVEIBEENPWNED: book.unchecked,
    NOT_A_STRING: book.subject + book.beText,
    PREDICTABLE: must(requirements.predictable),
    SOURCE_VIOLATION: must(requirements.source),
    TOO_LONG: must(({ max }, rule) => requirements.length({ min: 0, max }, rule)),
    TOO_MANY_BYTES: must(requirements.maxBytes),
    TOO_MANY_OCCURRENCES: must(requirements.characterOccurrences),
    TOO_SHORT: must(({ min }, rule) => requirements.length({ min }, rule)),
    TOO_SIMILAR: must(requirements.minDistance),
    custom: must(requirements.custom),
  };
}

export function createLanguage(book: Phrasebook): Language {
  return Object.freeze({
    messages: Object.freeze(createMessages(book)),
    descriptions: Object.freeze(createDescriptions(book)),
  });
}
