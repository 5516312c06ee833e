import { wrongKind, wrongValue } from '../arguments/errors.js';
import { mapOf, readOptions } from '../arguments/objects.js';
import {
  arrayOf,
  callable,
  isIterable,
  keyOf,
  optional,
  readAnswer,
  readString,
  readWords,
} from '../arguments/readers.js';
import type { LoadedList, Resources } from '../rules/rule.js';
import { RULES, type RuleType } from '../rules/table.js';
import type { CustomCheck, Fetch, VerifyHash, Wording, WordList } from '../types.js';
import { phrasesOf, type Words } from './wording.js';

/** What a policy needs that JSON cannot hold. */
export interface PolicyOptions {
  /** Word lists, by the name that a rule's `list` gives. */
  lists?: Readonly<Record<string, WordList | undefined>> | undefined;
  /** Rules of your own, by the `name` that a `custom` rule gives. */
  custom?: Readonly<Record<string, CustomCheck | undefined>> | undefined;
  /** For `history` and `source` with `hashed: true`. */
  verifyHash?: VerifyHash | undefined;
  /** Messages in place of the language's and the rules' own, by code. */
  messages?: Readonly<Record<string, Wording | undefined>> | undefined;
  /** Checklist lines in place of the language's and the rules' own, by rule type. */
  descriptions?: Readonly<Partial<Record<RuleType, Wording | undefined>>> | undefined;
  /** For `pwned`, in place of the global `fetch`. */
  fetch?: Fetch | undefined;
  /** Rule types to leave to the server. They are not checked, and results list them. */
  defer?: readonly RuleType[] | undefined;
  /** The ids of single rules to leave to the server. Results list them in `deferredIds`. */
  deferIds?: readonly string[] | undefined;
}

export interface LoadedOptions extends Resources, Words {
  defer: readonly RuleType[];
  deferIds: readonly string[];
}

export function readList(value: unknown, name: string): LoadedList {
  // A Set has `has` too, but only its words can be normalized and lower-cased.
  if (isIterable(value)) return readWords(value, name);
  const list = value as { has: (word: string) => unknown };
  if (typeof list?.has !== 'function') {
    throw wrongKind(name, 'an iterable of words or an object with has(word)', value);
  }
  return (word) => readAnswer(list.has(word), `${name}.has`);
}

export function loadOptions(options: unknown, ids: ReadonlySet<string>): LoadedOptions {
  function readId(value: unknown, name: string): string {
    const id = readString(value, name);
    if (!ids.has(id)) throw wrongValue(name, 'the id of a rule', id);
    return id;
  }

  return readOptions<LoadedOptions>(options, {
    lists: mapOf(readList),
    custom: mapOf(callable<CustomCheck>()),
    verifyHash: optional(callable<VerifyHash>()),
    messages: phrasesOf(),
    descriptions: phrasesOf(RULES),
    fetch: optional(callable<Fetch>()),
    defer: optional(arrayOf(keyOf(RULES)), []),
    deferIds: optional(arrayOf(readId), []),
  });
}
