import type { Match } from '../rules/match.js';
import type { CharacterClass, Params, SequenceName } from '../types.js';

/** An inclusive range. With no `max` it has no upper limit. */
export interface RangeParams {
  min: number;
  max?: number | undefined;
}

/** A nested rule: its `type`, beside its params. */
export type NestedParams = Params & { readonly type: string };

export interface BandParams extends RangeParams {
  rules: readonly NestedParams[];
}

export interface WordParams {
  list?: string;
  backwards: boolean;
  ignoreCase: boolean;
  minLength: number;
  leet?: true;
  /** Only `dictionary` has it. */
  minBits?: number;
}

/** The params of each type of rule: its options, with the defaults filled in. */
export interface RuleParams {
  allowedCharacters: { characters: string; match: Match };
  allowedRegex: { pattern: string; ignoreCase: boolean };
  character: RangeParams & { class?: CharacterClass; characters?: string; code: string };
  characterOccurrences: { max: number };
  characteristics: { min: number; rules: readonly NestedParams[] };
  contextWords: { minLength: number; separators?: string; leet?: true };
  custom: { name: string; async: boolean; params: Params };
  dictionary: WordParams;
  dictionarySubstring: WordParams;
  history: { hashed: boolean; last?: number };
  illegalCharacters: { characters: string; match: Match };
  illegalRegex: { pattern: string; ignoreCase: boolean };
  illegalSequence: {
    sequence?: SequenceName;
    rows?: readonly (readonly string[])[];
    length: number;
    wrap: boolean;
  };
  length: RangeParams;
  lengthComplexity: { bands: readonly BandParams[] };
  maxBytes: { max: number };
  minDistance: { min: number };
  numberRange: { lower: number; upper: number; match: Match };
  predictable: object;
  pwned: { maxCount: number; onError: 'reject' | 'allow'; timeoutMs: number; baseUrl?: string };
  repeatCharacters: { length: number; count: number };
  source: { hashed: boolean };
  username: Omit<WordParams, 'list' | 'minBits'> & { match: Match };
  whitespace: { match: Match };
}

/** The params that come with each code. */
export interface CodeParams {
  ALLOWED_CHAR: RuleParams['allowedCharacters'];
  ALLOWED_MATCH: RuleParams['allowedRegex'];
  EXCESS_CHARACTERS: RuleParams['character'];
  EXPOSED_HAVEIBEENPWNED: RuleParams['pwned'];
  HISTORY_VIOLATION: RuleParams['history'];
  ILLEGAL_ALPHABETICAL_SEQUENCE: RuleParams['illegalSequence'];
  ILLEGAL_CHAR: RuleParams['illegalCharacters'];
  ILLEGAL_CONTEXT_WORD: RuleParams['contextWords'];
  ILLEGAL_MATCH: RuleParams['illegalRegex'];
  ILLEGAL_NUMBER_RANGE: RuleParams['numberRange'];
  ILLEGAL_NUMERICAL_SEQUENCE: RuleParams['illegalSequence'];
  ILLEGAL_QWERTY_SEQUENCE: RuleParams['illegalSequence'];
  ILLEGAL_REPEATED_CHARS: RuleParams['repeatCharacters'];
  ILLEGAL_SEQUENCE: RuleParams['illegalSequence'];
  ILLEGAL_USERNAME: RuleParams['username'];
  ILLEGAL_USERNAME_REVERSED: RuleParams['username'];
  ILLEGAL_WHITESPACE: RuleParams['whitespace'];
  ILLEGAL_WORD: WordParams;
  ILLEGAL_WORD_REVERSED: WordParams;
  INSUFFICIENT_ALPHABETICAL: RuleParams['character'];
  INSUFFICIENT_CASELESS: RuleParams['character'];
  INSUFFICIENT_CHARACTERISTICS: RuleParams['characteristics'];
  INSUFFICIENT_COMPLEXITY: BandParams;
  INSUFFICIENT_COMPLEXITY_RULES: RuleParams['lengthComplexity'];
  INSUFFICIENT_CUSTOM: RuleParams['character'];
  INSUFFICIENT_DIGIT: RuleParams['character'];
  INSUFFICIENT_LOWERCASE: RuleParams['character'];
  INSUFFICIENT_SPECIAL: RuleParams['character'];
  INSUFFICIENT_SPECIAL_ASCII: RuleParams['character'];
  INSUFFICIENT_SPECIAL_LATIN: RuleParams['character'];
  INSUFFICIENT_SPECIAL_UNICODE: RuleParams['character'];
  INSUFFICIENT_UPPERCASE: RuleParams['character'];
  IO_ERROR_HAVEIBEENPWNED: RuleParams['pwned'];
  NOT_A_STRING: object;
  PREDICTABLE: RuleParams['predictable'];
  SOURCE_VIOLATION: RuleParams['source'];
  TOO_LONG: RuleParams['length'];
  TOO_MANY_BYTES: RuleParams['maxBytes'];
  TOO_MANY_OCCURRENCES: RuleParams['characterOccurrences'];
  TOO_SHORT: RuleParams['length'];
  TOO_SIMILAR: RuleParams['minDistance'];
  /** Not a code. It words each issue that a custom rule returns without a message. */
  custom: RuleParams['custom'];
}
