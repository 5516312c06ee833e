import { levenshtein } from '@stringent/similarity/lite';
import { missingFunction } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import { optional, readAnswer, readBoolean } from '../../arguments/readers.js';
import { formsOf, normalizeSecret } from '../../text/password.js';
import type { PasswordContext } from '../../types.js';
import { countFrom } from '../counts.js';
import type { Checks, RuleDefinition, RuleLabels, Tools } from '../rule.js';

const CODES = { history: 'HISTORY_VIOLATION', sources: 'SOURCE_VIOLATION' } as const;

/** Fails a password that is one of the context's entries, or that one of them is a hash of. */
function refuseReuse(
  field: keyof typeof CODES,
  { hashed, last }: { hashed: boolean; last?: number | undefined },
  tools: Tools,
): Checks {
  const entriesOf = (context: PasswordContext): string[] =>
    Object.values(context[field] ?? []).slice(0, last);
  tools.requireContext(field);
  const reused = tools.issue(CODES[field]);
  if (!hashed) {
    return {
      reads: field,
      check({ text, form }, context, findings) {
        if (entriesOf(context).some((entry) => normalizeSecret(entry, form) === text)) {
          findings.push(reused());
        }
      },
    };
  }
  const { verifyHash } = tools.resources;
  if (!verifyHash) throw missingFunction('verifyHash', `${tools.path}.hashed`, 'needs');
  return {
    async checkAsync(password, context, { signal }) {
      // One at a time: a good password hash is built to take much memory.
      for (const hash of entriesOf(context)) {
        for (const text of formsOf(password)) {
          signal?.throwIfAborted();
          if (readAnswer(await verifyHash(text, hash), 'verifyHash')) return [reused()];
        }
      }
      return [];
    },
  };
}

/** The password is not in `context.history`, which must be given. */
export interface HistoryRule extends RuleLabels {
  type: 'history';
  /** Whether the entries are hashes, for `verifyHash`. That makes the rule async. */
  hashed: boolean;
  /** How many of the newest entries count. By default, all. */
  last?: number | undefined;
}

export const history: RuleDefinition<{ hashed: boolean; last: number | undefined }> = {
  read: (options, path) =>
    readFields(options, path, { hashed: readBoolean, last: optional(countFrom(1)) }),
  compile: (settings, tools) => refuseReuse('history', settings, tools),
};

/** The password is not a value of `context.sources`, which must be given. */
export interface SourceRule extends RuleLabels {
  type: 'source';
  /** Whether the values are hashes, for `verifyHash`. That makes the rule async. */
  hashed: boolean;
}

export const source: RuleDefinition<{ hashed: boolean }> = {
  read: (options, path) => readFields(options, path, { hashed: readBoolean }),
  compile: (settings, tools) => refuseReuse('sources', settings, tools),
};

/** The password is at least `min` edits from `context.currentPassword`, which must be given. */
export interface MinDistanceRule extends RuleLabels {
  type: 'minDistance';
  min?: number | undefined;
}

export const minDistance: RuleDefinition<{ min: number }> = {
  read: (options, path) => readFields(options, path, { min: optional(countFrom(1), 1) }),
  compile({ min }, { issue, requireContext }) {
    requireContext('currentPassword');
    const tooSimilar = issue('TOO_SIMILAR');
    const limit = { maxDistance: min - 1 };
    return {
      reads: 'currentPassword',
      check({ text, length }, { currentPassword = '' }, findings) {
        // The context has no limit on length, but `levenshtein` has. A character is 2 units at most.
        if (currentPassword === '' || currentPassword.length >= 2 * (length + min)) return;
        if (levenshtein(text, currentPassword, limit) < min) findings.push(tooSimilar());
      },
    };
  },
};
