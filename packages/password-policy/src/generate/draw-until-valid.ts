import { nameOf, type CompiledPolicy } from '../policy/compile-policy.js';
import type { ParsedRule } from '../rules/rule.js';
import { runChecks } from '../rules/run-checks.js';
import { preparePassword } from '../text/password.js';
import type { PasswordContext } from '../types.js';

/** Bounds the time that a hopeless policy takes: 100,000 draws of 20 characters. */
export const MAX_CHARACTERS_DRAWN = 2_000_000;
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

function blame(policy: CompiledPolicy, { draw }: Drawing, context: PasswordContext): ParsedRule[] {
  const passwords = Array.from({ length: DRAWS_TO_BLAME }, draw).flatMap((text) =>
    text === undefined ? [] : [preparePassword(text, policy.form)],
  );
  return policy.rules.filter((_, index) =>
    passwords.some(
      (password) => password && runChecks([policy.checks[index]], password, context).length > 0,
    ),
  );
}

/**
 * Returns a function that draws until the synchronous rules pass. Each try starts afresh, so what
 * passes stays equally likely. A rule whose context is missing passes everything.
 */
export function drawUntilValid(
  policy: CompiledPolicy,
  drawing: Drawing,
): (context: PasswordContext) => string {
  const { draw, cost, noun } = drawing;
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
    const failing = blame(policy, drawing, context);
    const names =
      failing.map(nameOf).join(', ') || 'the limit on length, or was the one way to spell its text';
    const cause = { code: 'notFound', rules: failing.map((rule) => policy.rules.indexOf(rule)) };
    throw new RangeError(`no ${noun} in ${limit} draws met ${names}`, { cause });
  };
}
