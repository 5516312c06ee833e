import type { Suite } from './row.js';

export const SUITES = [
  'record-match',
  'similarity',
  'rapidfuzz',
  'double-format',
  'random-text',
  'password-policy',
  'loading',
  'cli',
  'size',
];

export async function loadSuite(name: string): Promise<Suite> {
  return (await import(`../suites/${name}/index.js`)) as Suite;
}
