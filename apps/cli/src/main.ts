// The files in commands/ only describe the arguments. Each loads its work from run/ when it is chosen.
import { Command, CommanderError } from 'commander';
import { addDiff } from './commands/diff.js';
import { addFormat } from './commands/format.js';
import { addLink, addWorker } from './commands/link.js';
import { addDedupe, addMatch } from './commands/match.js';
import { addPassword } from './commands/password.js';
import { addRandom } from './commands/random.js';
import { examples } from './commands/shared-options.js';
import { about, EXIT_ERROR, fail, messageOf } from './io/errors.js';
import { report } from './io/report.js';
import { VERSION } from './options/version.js';

const COMMANDS = [
  addMatch,
  addDedupe,
  addLink,
  addDiff,
  addPassword,
  addRandom,
  addFormat,
  addWorker,
];

/** Each command reads all of its own arguments, as only it knows that `-V-####` is a template. */
function addVersion(command: Command): void {
  command.version(VERSION, '-V, --version', 'show the version');
  if (command.parent) command.options.at(-1)?.hideHelp();
  command.commands.forEach(addVersion);
}

function createProgram(): Command {
  const program = new Command('stringent')
    .description('Match lists, compare texts, make passwords and codes, and format numbers.')
    .enablePositionalOptions()
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', 'show the help of a command')
    // With their arguments, the commands would not fit in 80 columns.
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (message) => report('error', message.replace(/^error: /, '')) })
    .exitOverride()
    .addHelpText(
      'after',
      examples('stringent match ours.csv theirs.xlsx -o matched.xlsx', 'stringent match --help'),
    );
  for (const add of COMMANDS) add(program);
  addVersion(program);
  return program;
}

/** Runs one command and sets `process.exitCode`. The tests call this without starting a process. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander has said what it had to, and throws even after showing the help.
    if (!(error instanceof CommanderError)) report('error', messageOf(error));
    else if (error.exitCode === 0) return;
    process.exitCode = EXIT_ERROR;
  }
}

export async function main(): Promise<void> {
  process.on('uncaughtException', fail);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has seen enough, as `head` does.
    if (error.code === 'EPIPE') process.exit();
    fail(about('Cannot write standard output', error));
  });
  // The result matters more than the notes about it, so the work goes on when nobody reads them.
  process.stderr.on('error', () => undefined);
  await run(process.argv.slice(2));
  // A failure may leave threads, a connection or an unread pipe, which would keep Node running.
  if (process.exitCode === EXIT_ERROR) process.exit();
}
