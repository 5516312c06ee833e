import {
  createPassphraseGenerator,
  createPasswordGenerator,
  type PasswordContext,
  type Policy,
} from '@stringent/password-policy';
import { checkPolicy, loadPolicy, type PolicyChoice } from '@stringent/passwords';
import { wordProblem } from '../wording/policy-problems.js';

export interface DrawRequest {
  kind: 'password' | 'passphrase';
  choice: PolicyChoice;
  context: PasswordContext;
}

export interface Drawn {
  password: string;
  bits: number;
}

/** Given the policy, the generator would try for seconds before it gave up. Someone is waiting. */
const PATIENCE_MILLISECONDS = 250;

async function drawPassphrase(policy: Policy, context: PasswordContext): Promise<Drawn> {
  const { dicewareWords: words } = await import('@stringent/password-policy/wordlists');
  const generate = createPassphraseGenerator({ words, capitalize: true, addDigit: true });
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    const password = generate();
    const { valid, issues } = policy.validate(password, context);
    if (valid) return { password, bits: generate.entropyBits };
    if (performance.now() > deadline) {
      throw new Error(`No passphrase of six words met this policy. ${issues[0].message}.`);
    }
  }
}

export async function drawPassword({ kind, choice, context }: DrawRequest): Promise<Drawn> {
  const policy = await loadPolicy(choice);
  if (kind === 'passphrase') return drawPassphrase(policy, context);
  try {
    const generate = createPasswordGenerator(policy);
    return { password: generate(context), bits: generate.entropyBits };
  } catch (error) {
    const { problem } = await checkPolicy(choice);
    throw problem ? new Error(wordProblem(problem)) : error;
  }
}
