import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { readManifest, ROOT } from './workspace.js';

/** What a package manager tells the scripts that it runs. A user's shell has none of it. */
const SCRIPT_VARIABLE =
  /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix))|pnpm_|NODE_PATH$)/i;

const userEnvironment = {
  // A clone builds only what differs from this checkout, and takes the rest from its cache.
  TURBO_CACHE_DIR: join(ROOT, '.turbo/cache'),
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLE.test(name)),
  ),
};

/** Just under the tests' own limit, so that a program that hangs is ended and not left running. */
const PATIENCE_MILLISECONDS = 14 * 60 * 1000;

/** Runs a program and gives its output. A failure's message holds all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const options = { cwd, env: userEnvironment, maxBuffer: 2 ** 26, timeout: PATIENCE_MILLISECONDS };
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, output) => {
      if (error) reject(new Error(`${error.message}\n${output}`));
      else resolve(output);
    });
  });
}

export function pnpm(cwd: string, ...args: string[]): Promise<string> {
  const { packageManager = 'pnpm' } = readManifest(ROOT);
  return run(cwd, 'npx', '--yes', '--prefer-offline', packageManager, ...args);
}

/** Clones the last commit into `repository` under a folder, and gives the clone's path. */
export async function cloneInto(folder: string): Promise<string> {
  const clone = join(folder, 'repository');
  await run(folder, 'git', 'clone', '--quiet', ROOT, clone);
  await run(clone, 'git', 'checkout', '--quiet', '-B', 'main');
  await run(clone, 'git', 'remote', 'remove', 'origin');
  return clone;
}
