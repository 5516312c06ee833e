export type { PolicyErrorCause } from './arguments/errors.js';
export { createStrengthEstimator, type StrengthEstimator } from './create-strength-estimator.js';
export {
  createPassphraseGenerator,
  type PassphraseGenerator,
  type PassphraseGeneratorOptions,
  type PersonalPassphraseGenerator,
} from './generate/create-passphrase-generator.js';
export {
  createPasswordGenerator,
  type PasswordGenerator,
  type PasswordGeneratorOptions,
} from './generate/create-password-generator.js';
export type { Language } from './languages/language.js';
export { parsePasswordRules } from './passwordrules/parse-password-rules.js';
export { toPasswordRules, type PasswordRulesOptions } from './passwordrules/to-password-rules.js';
export type { ChecklistItem } from './policy/checklist.js';
export { createPolicy, type LocalizablePolicy, type Policy } from './policy/create-policy.js';
export type { PolicyOptions } from './policy/policy-options.js';
export type { PasswordSchema } from './policy/standard-schema.js';
export type { ValidateOptions, ValidationResult } from './policy/validate.js';
export { activeDirectory, nist, owaspAsvs, pciDss } from './presets.js';
export type { ActiveDirectoryOptions, NistOptions } from './presets.js';
export { readWordList } from './read-word-list.js';
export type { RuleSpec, RuleType } from './rules/table.js';
export type { PolicySpec } from './spec/parse-spec.js';
export { readSpec } from './spec/parse-spec.js';
export type {
  CharacterClass,
  CustomCheck,
  CustomIssue,
  Fetch,
  Issue,
  Params,
  PasswordContext,
  Span,
  VerifyHash,
  WordList,
  Wording,
} from './types.js';
