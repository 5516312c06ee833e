import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Inside this package, where an example finds our packages and the libraries that recipes use. */
const PARENT = resolve(import.meta.dirname, '../../generated');

/**
 * Vitest's global setup, which gives each run a folder for the files of its examples. They stay until
 * the run ends, because an example can be its own worker, and Piscina may start one after `destroy`.
 */
export function setup(): () => void {
  mkdirSync(PARENT, { recursive: true });
  const folder = mkdtempSync(join(PARENT, 'run-'));
  process.env.EXAMPLES_FOLDER = folder;
  return () => rmSync(folder, { recursive: true });
}

export function examplesFolder(): string {
  const folder = process.env.EXAMPLES_FOLDER;
  if (folder === undefined) throw new Error('Examples run only under the Vitest config of checks');
  return folder;
}
