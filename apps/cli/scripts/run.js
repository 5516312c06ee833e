// `npm run cli`: installs and builds what is missing, then runs the command where it was typed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { ROOT } from '../../../scripts/run-pnpm.js';

const main = new URL('../dist/main.js', import.meta.url);
if (!existsSync(main))
  console.error('Installing and building. Only the first run takes this long.');

// The build must not touch standard input or output, which may be a pipe meant for the command.
const build = spawnSync(
  process.execPath,
  ['scripts/turbo.js', 'build', '--filter=@stringent/cli'],
  {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  },
);
if (build.status !== 0) {
  console.error(build.stdout + build.stderr);
  process.exit(2);
}

process.chdir(process.env.INIT_CWD ?? '.');
await import('../bin/stringent.js');
