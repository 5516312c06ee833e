import { character, type CharacterRule } from './characters/character.js';
import {
  allowedCharacters,
  illegalCharacters,
  whitespace,
} from './characters/refuse-characters.js';
import type {
  AllowedCharactersRule,
  IllegalCharactersRule,
  WhitespaceRule,
} from './characters/refuse-characters.js';
import { custom, type CustomRule } from './custom.js';
import { characteristics, lengthComplexity } from './groups.js';
import type { CharacteristicsRule, LengthComplexityRule } from './groups.js';
import { length, maxBytes, type LengthRule, type MaxBytesRule } from './length.js';
import { illegalSequence, type IllegalSequenceRule } from './patterns/illegal-sequence.js';
import { numberRange, type NumberRangeRule } from './patterns/number-range.js';
import { predictable, type PredictableRule } from './patterns/predictable.js';
import { allowedRegex, illegalRegex } from './patterns/regex.js';
import type { AllowedRegexRule, IllegalRegexRule } from './patterns/regex.js';
import { characterOccurrences, repeatCharacters } from './patterns/repeats.js';
import type { CharacterOccurrencesRule, RepeatCharactersRule } from './patterns/repeats.js';
import type { RuleDefinition } from './rule.js';
import { pwned, type PwnedRule } from './secrets/pwned.js';
import { history, minDistance, source } from './secrets/reuse.js';
import type { HistoryRule, MinDistanceRule, SourceRule } from './secrets/reuse.js';
import { contextWords, type ContextWordsRule } from './words/context-words.js';
import { dictionary, dictionarySubstring } from './words/dictionary.js';
import type { DictionaryRule, DictionarySubstringRule } from './words/dictionary.js';
import { username, type UsernameRule } from './words/username.js';

/** One rule of a spec. `Extract<RuleSpec, { type: 'length' }>` names a single kind. */
export type RuleSpec =
  | AllowedCharactersRule
  | AllowedRegexRule
  | CharacterRule
  | CharacterOccurrencesRule
  | CharacteristicsRule
  | ContextWordsRule
  | CustomRule
  | DictionaryRule
  | DictionarySubstringRule
  | HistoryRule
  | IllegalCharactersRule
  | IllegalRegexRule
  | IllegalSequenceRule
  | LengthRule
  | LengthComplexityRule<RuleSpec>
  | MaxBytesRule
  | MinDistanceRule
  | NumberRangeRule
  | PredictableRule
  | PwnedRule
  | RepeatCharactersRule
  | SourceRule
  | UsernameRule
  | WhitespaceRule;

/** The `type` of a rule. */
export type RuleType = RuleSpec['type'];

export const RULES = {
  allowedCharacters,
  allowedRegex,
  character,
  characterOccurrences,
  characteristics,
  contextWords,
  custom,
  dictionary,
  dictionarySubstring,
  history,
  illegalCharacters,
  illegalRegex,
  illegalSequence,
  length,
  lengthComplexity,
  maxBytes,
  minDistance,
  numberRange,
  predictable,
  pwned,
  repeatCharacters,
  source,
  username,
  whitespace,
} satisfies Record<RuleType, RuleDefinition<unknown>>;
