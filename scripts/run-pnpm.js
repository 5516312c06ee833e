import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export function spawnAtRoot(program, args, options = {}) {
  // On Windows npm and npx are batch files, which need a shell.
  const shell = process.platform === 'win32';
  const result = spawnSync(program, args, { cwd: ROOT, encoding: 'utf8', shell, ...options });
  if (result.error) throw result.error;
  return result;
}

/** Runs a program in this terminal, and exits if it fails. */
export function runAtRoot(program, args, { env, cwd = ROOT } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, stdio: 'inherit' };
  const { status } = spawnAtRoot(program, args, options);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * It goes through npx, which unlike corepack puts pnpm on the PATH, where turbo looks for it. npx
 * first reads all that its project has installed, which at the root takes seconds, so it starts here.
 */
export function runPnpm(args, env = {}) {
  runAtRoot('npx', ['--yes', '--prefer-offline', packageManager, '--dir', '..', ...args], {
    env,
    cwd: import.meta.dirname,
  });
}

/** Installs the workspace, then runs the given turbo tasks. */
export function runTurbo(args) {
  runPnpm(['install', '--frozen-lockfile']);
  runPnpm(['exec', 'turbo', 'run', ...args], {
    TURBO_TELEMETRY_DISABLED: '1',
    // Part of every cache key: a pass on one Node says nothing about another.
    STRINGENT_NODE_VERSION: process.version,
  });
}
