#!/usr/bin/env node
// The files in commands/ only describe the arguments. Each loads its work from run/ when it is chosen.
import { Command } from 'commander';
import { addDedupe } from './commands/dedupe.js';
import { addDiff } from './commands/diff.js';
import { addFormat } from './commands/format.js';
import { addLink, addWorker } from './commands/link.js';
import { addPassword } from './commands/password.js';
import { addRandom } from './commands/random.js';
import { examples } from './commands/shared-options.js';
import { EXIT_ERROR, fail } from './io/errors.js';
import { VERSION } from './options/version.js';

function onStreamError(error: NodeJS.ErrnoException): void {
  // The reader has seen enough, as `head` does.
  if (error.code === 'EPIPE') process.exit();
  fail(error);
}

process.on('uncaughtException', fail);
process.stdout.on('error', onStreamError);
process.stderr.on('error', onStreamError);

const program = new Command('stringent')
  .description('Match lists, compare texts, make passwords and codes, and format numbers.')
  .version(VERSION, '-V, --version', 'show the version')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', 'show the help of a command')
  // With their arguments, the commands would not fit in 80 columns.
  .configureHelp({ subcommandTerm: (command) => command.name() })
  .configureOutput({ outputError: (message) => fail(message.replace(/^error: /, '')) })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_ERROR))
  .addHelpText(
    'after',
    examples(
      'stringent link ours.csv theirs.xlsx --on name=title -o linked.csv',
      'stringent link --help',
    ),
  );

for (const add of [addLink, addDedupe, addDiff, addPassword, addRandom, addFormat, addWorker]) {
  add(program);
}
await program.parseAsync().catch(fail);
