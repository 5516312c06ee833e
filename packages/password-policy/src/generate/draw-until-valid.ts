import type { PolicyErrorCause } from '../arguments/errors.js';
import { nameOf, type CompiledPolicy } from '../policy/compile-policy.js';
import { runChecks } from '../rules/run-checks.js';
import { preparePassword } from '../text/password.js';
import type { PasswordContext } from '../types.js';

/** Bounds the time that a hopeless policy takes: 100,000 draws of 20 characters. */
const MAX_CHARACTERS_DRAWN = 2_000_000;
const MAX_DRAWS = 100_000;
/** A rule of the caller's, such as a strength estimate, may take milliseconds a draw. */
const MAX_DRAWS_WITH_CUSTOM = 5000;
/** How many more draws show which rules are in the way. */
const DRAWS_TO_BLAME = 100;

export interface Drawing {
  /** Gives `undefined` for a draw that does not count. */
  draw: () => string | undefined;
  /** The work of a draw, in characters drawn. */
  cost: number;
  noun: string;
}

function notFound(
  policy: CompiledPolicy,
  { draw, noun }: Drawing,
  context: PasswordContext,
  draws: number,
): RangeError {
  const passwords = Array.from({ length: DRAWS_TO_BLAME }, draw).flatMap((text) =>
    text === undefined ? [] : [preparePassword(text, policy.form)],
  );
  const failing = policy.rules.filter((_, index) =>
    passwords.some(
      (password) => password && runChecks([policy.checks[index]], password, context).length > 0,
    ),
  );
  const names =
    failing.map(nameOf).join(', ') || 'the limit on length, or was the one way to spell its text';
  const rules = failing.map((rule) => policy.rules.indexOf(rule));
  const cause: PolicyErrorCause = { code: 'notFound', rules };
  return new RangeError(`no ${noun} in ${draws} draws met ${names}`, { cause });
}

/**
 * Returns a function that draws until the synchronous rules pass. Each try starts afresh, so what
 * passes stays equally likely. A rule whose context is missing passes everything.
 */
export function drawUntilValid(
  policy: CompiledPolicy,
  drawing: Drawing,
): (context: PasswordContext) => string {
  const { draw, cost } = drawing;
  const limit = Math.min(
    policy.types.has('custom') ? MAX_DRAWS_WITH_CUSTOM : MAX_DRAWS,
    Math.ceil(MAX_CHARACTERS_DRAWN / cost),
  );
  return (context) => {
    for (let draws = 0; draws < limit; draws++) {
      const text = draw();
      const password = text === undefined ? text : preparePassword(text, policy.form);
      if (password && runChecks(policy.checks, password, context).length === 0) {
        return password.typed;
      }
    }
    throw notFound(policy, drawing, context, limit);
  };
}
