// An entry of its own, so that `stringent password` loads nothing about lists of people.
export { loadPolicy } from './load-policy.js';
export { choosePolicy, droppedCharacters, PRESETS } from './policy-choice.js';
