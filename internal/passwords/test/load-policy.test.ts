import { expect, it, vi } from 'vitest';
import { choosePolicy, findMistake } from '../src/index.js';

vi.mock('@stringent/password-policy/wordlists', () => {
  throw new TypeError('Failed to fetch');
});

it('says that the word list failed to load, and blames no line of the policy', async () => {
  await expect(findMistake(choosePolicy('nist'))).rejects.toThrow(
    'The list of common passwords could not be loaded',
  );
});
