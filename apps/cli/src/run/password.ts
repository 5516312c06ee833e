import {
  createPasswordGenerator,
  type LocalizablePolicy,
  type Policy,
  type PolicyErrorCause,
} from '@stringent/password-policy';
import { loadPolicy } from '@stringent/passwords/policy';
import type {
  CheckPasswordOptions,
  NewPasswordOptions,
  PolicyOptions,
} from '../options/options.js';
import { about, EXIT_NO, messageOf } from '../io/errors.js';
import { promptHidden } from '../io/hidden-prompt.js';
import { nameOf, readLines, refuseStandardInputTwice, STANDARD_STREAM } from '../io/input.js';
import { openLineOutput } from '../io/line-output.js';
import {
  describeProblem,
  isPreset,
  readList,
  readListPaths,
  readPolicyChoice,
} from '../io/policy-input.js';
import { counted, painterFor, report, say, withCommas } from '../io/report.js';

/** These compare a password with an account's earlier ones, which the command does not have. */
const ACCOUNT_RULES = ['history', 'minDistance', 'source'] as const;

const PASSWORDS_A_WRITE = 1000;

function filesOf({ policy, list }: PolicyOptions): string[] {
  return [...(isPreset(policy) ? [] : [policy]), ...readListPaths(list).map(([, path]) => path)];
}

async function readPolicy(options: PolicyOptions): Promise<LocalizablePolicy> {
  const choice = await readPolicyChoice(options.policy);
  const lists = new Map<string, string[]>();
  for (const [name, path] of readListPaths(options.list)) {
    lists.set(name, (lists.get(name) ?? []).concat(await readList(path)));
  }
  try {
    const policy = await loadPolicy(choice, {
      lists: Object.fromEntries(lists),
      defer: ACCOUNT_RULES,
    });
    const spec = JSON.stringify(policy.spec);
    for (const name of lists.keys()) {
      if (!spec.includes(`"list":${JSON.stringify(name)}`))
        report('warning', `No rule uses the list "${name}".`);
    }
    return policy;
  } catch (error) {
    const { findMistake } = await import('@stringent/passwords');
    const mistake = await findMistake(choice);
    const { code, list = '' } = causeOf(error);
    let problem = mistake?.type === 'brokenJson' ? describeProblem(mistake) : messageOf(error);
    if (code === 'missingList') {
      problem = `A rule needs the word list ${JSON.stringify(list)}. Give it with --list NAME=FILE.`;
    }
    throw about(nameOf(options.policy), problem);
  }
}

function causeOf(error: unknown): Partial<PolicyErrorCause> {
  return (error as { cause?: PolicyErrorCause }).cause ?? {};
}

/** The library names a rule by its place, which tells nothing to someone who chose a preset. */
function explaining<Result>(
  policy: Policy,
  length: number | undefined,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    const { code, path, problem = '', rules = [] } = causeOf(error);
    if (path === 'length') throw new Error(`--length ${problem}`, { cause: error });
    if (rules.length === 0) throw error;
    const lines = policy.checklist('');
    const named = rules.map((rule) => `"${lines[rule].description}"`).join(' and ');
    const size = length === undefined ? '' : ` of ${counted(length, 'character')}`;
    const start =
      code === 'impossible' ? `no password${size} meets` : `found no password${size} that meets`;
    throw new Error(`${start} ${named}`, { cause: error });
  }
}

export async function runNewPasswords(options: NewPasswordOptions): Promise<void> {
  const { count, length } = options;
  const inputs = filesOf(options);
  refuseStandardInputTwice(inputs);
  const policy = await readPolicy(options);
  const generate = explaining(policy, length, () => createPasswordGenerator(policy, { length }));
  const output = await openLineOutput(options, 'password', { inputs, isSecret: true });
  for (let left = count; left > 0; left -= PASSWORDS_A_WRITE) {
    const batch = { length: Math.min(left, PASSWORDS_A_WRITE) };
    await output.write(explaining(policy, length, () => Array.from(batch, generate)));
  }
  await output.finish();
}

async function* readPasswords(): AsyncGenerator<string[]> {
  if (!process.stdin.isTTY) {
    yield* readLines();
    return;
  }
  const password = await promptHidden('Password: ');
  if (password !== undefined) yield [password];
}

async function inLanguage(
  policy: LocalizablePolicy,
  code: CheckPasswordOptions['language'],
): Promise<Policy> {
  if (code === 'en') return policy;
  return policy.localize((await import('@stringent/password-policy/languages'))[code]);
}

export async function runCheckPasswords(options: CheckPasswordOptions): Promise<void> {
  refuseStandardInputTwice([STANDARD_STREAM, ...filesOf(options)]);
  const policy = await inLanguage(await readPolicy(options), options.language);
  const output = await openLineOutput({}, 'result', { inputs: [] });
  const paint = painterFor(process.stdout);
  const unchecked = new Set<string>();
  let checked = 0;
  let failed = 0;
  for await (const passwords of readPasswords()) {
    const lines: string[] = [];
    for (const password of passwords) {
      const { valid, issues, deferred = [], skipped = [] } = await policy.validateAsync(password);
      for (const type of [...deferred, ...skipped]) unchecked.add(type);
      checked++;
      if (!valid) failed++;
      const messages = issues.map(({ message }) => message).join('; ');
      lines.push(valid ? paint('green', 'ok') : `${paint('red', 'fail')}: ${messages}`);
    }
    if (failed > 0) process.exitCode = EXIT_NO;
    await output.write(lines);
  }
  if (checked === 0) throw new Error('No password was given. Type one, or pipe in one a line.');
  if (unchecked.size > 0)
    report('warning', `These rules could not be checked: ${[...unchecked].join(', ')}.`);
  if (checked > 1) say(`${withCommas(failed)} of ${counted(checked, 'password')} failed.`);
}
