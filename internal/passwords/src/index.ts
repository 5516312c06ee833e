export { checkPolicy, findMistake, type PolicyCheck, type PolicyProblem } from './check-policy.js';
export { whoseName } from './column-names.js';
export { issuePasswords, type IssueOptions } from './issue-passwords.js';
export { createBatchCode, type Strength } from './issuer.js';
export { loadPolicy, mentions, SERVER_RULES, STRENGTH_DESCRIPTION } from './load-policy.js';
export { findNameColumns, personContext } from './person-context.js';
export {
  choosePolicy,
  DEFAULT_POLICY_CHOICE,
  droppedCharacters,
  PRESETS,
  readSpec,
  type PolicyChoice,
} from './policy-choice.js';
export type { Place } from './policy-statements.js';
