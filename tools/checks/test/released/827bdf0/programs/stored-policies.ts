import { readFileSync } from 'node:fs';
import { createPasswordGenerator, createPolicy, type Policy } from '@stringent/password-policy';
import { seededRandom } from '@stringent/random-text';

const PASSWORDS = [
  'Quite-fine-ox-7!',
  'Kx7!',
  'P@ssw0rd',
  '123123123123',
  'Gr4ce-at-C0ntoso',
  '88888888',
  'aaaaaaaaaaaaaaa',
  'letmein!2you-t',
  'Quite<ACME>7! ',
  'Qxxx-grace-54321!',
  'Kept-before-1!',
  'Now-in-use-8!',
  'Quite-fine-7!😀😁😂🤣😃😄😅😆😉',
];

const CONTEXT = {
  username: 'grace',
  words: ['Rear Adm. Hopper'],
  currentPassword: 'Now-in-use-7!',
  history: ['Kept-before-1!', 'Kept-before-2!'],
  sources: { mail: 'hash of Mail-secret-9!' },
};

function open(json: string): Policy {
  return createPolicy(JSON.parse(json), {
    lists: { common: ['letmein!2you-t'] },
    custom: { notEndingIn: () => [] },
    verifyHash: (password, hash) => hash === `hash of ${password}`,
    fetch: () => Promise.resolve(new Response(`${'0'.repeat(35)}:1`)),
  });
}

async function codesOf(policy: Policy, password: string): Promise<string> {
  const { issues } = await policy.validateAsync(password, CONTEXT);
  return issues.map(({ code }) => code).join(' ');
}

export default async function run(): Promise<unknown> {
  const stored = JSON.parse(readFileSync(new URL('../policies.json', import.meta.url), 'utf8'));
  const answers: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(stored)) {
    const policy = open(JSON.stringify(spec));
    answers[name] = {
      isWhole: JSON.stringify(policy.spec) === JSON.stringify(spec),
      codes: await Promise.all(PASSWORDS.map((password) => codesOf(policy, password))),
      // No password can be drawn for rules that wait for a server.
      seeded:
        name === 'everyRule' || createPasswordGenerator(policy, { random: seededRandom(7) })(),
    };
  }
  return answers;
}
