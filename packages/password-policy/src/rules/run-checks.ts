import type { Password } from '../text/password.js';
import { typedSpan } from '../text/spans.js';
import type { PasswordContext, Span } from '../types.js';
import type { AsyncRun, Checks, Finding, Report } from './rule.js';

export function runChecks(
  rules: readonly Checks[],
  password: Password,
  context: PasswordContext,
): Finding[] {
  const findings: Finding[] = [];
  for (const { check } of rules) check?.(password, context, findings);
  return findings;
}

/** Runs them side by side, and gives their findings in the order of the rules. */
export async function runAsyncChecks(
  rules: readonly Checks[],
  password: Password,
  context: PasswordContext,
  run: AsyncRun,
): Promise<Finding[]> {
  const running = rules.map(async ({ checkAsync }) => checkAsync?.(password, context, run) ?? []);
  return (await Promise.all(running)).flat();
}

/** Fails a password in whose normalized form `find` finds something, and points at it. */
export function refuseFound(refused: Report, find: (text: string) => Span | undefined): Checks {
  return {
    check(password, _context, findings) {
      const span = find(password.text);
      if (span) findings.push(refused(typedSpan(password, span)));
    },
  };
}
