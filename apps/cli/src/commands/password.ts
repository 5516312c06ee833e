import { Option, type Command } from 'commander';
import {
  LANGUAGES,
  type CheckPasswordOptions,
  type NewPasswordOptions,
} from '../options/options.js';
import { addOutputOptions, examples } from './shared-options.js';
import { repeatable, wholeNumber } from '../options/values.js';

const NEW_EXAMPLE = 'stringent password new --policy policy.json --count 20';
const CHECK_EXAMPLE = 'stringent password check --policy owaspAsvs --language de < passwords.txt';

function addPolicyOptions(command: Command): Command {
  return command
    .option(
      '--policy <policy>',
      'nist, owaspAsvs, pciDss, activeDirectory, or a file of JSON or passwordrules',
      'nist',
    )
    .option(
      '--list <name=file>',
      'a word list that the policy names, one word a line; "common" is built in',
      repeatable,
    );
}

export function addPassword(program: Command): void {
  const password = program
    .command('password')
    .summary('make or check passwords under a policy')
    .description('Make or check passwords under a policy.')
    .addHelpText('after', examples(NEW_EXAMPLE, CHECK_EXAMPLE));

  const create = addPolicyOptions(password.command('new'))
    .summary('make passwords')
    .description('Write passwords that pass a policy, one a line.')
    .option('--count <count>', 'how many to make', wholeNumber(0), 1)
    .option(
      '--length <length>',
      '20 by default, or the nearest that the policy allows',
      wholeNumber(1),
    );
  addOutputOptions(create)
    .addHelpText('after', examples(NEW_EXAMPLE))
    .action(async (options: NewPasswordOptions) => {
      const { runNewPasswords } = await import('../run/password.js');
      await runNewPasswords(options);
    });

  addPolicyOptions(password.command('check'))
    .summary('check passwords')
    .description(
      'Check one password a line from standard input, or ask for one without showing it. The exit code is 1 if any fails.',
    )
    .addOption(new Option('--language <code>', 'of the messages').choices(LANGUAGES).default('en'))
    .allowExcessArguments()
    .addHelpText('after', examples(CHECK_EXAMPLE))
    .action(async (options: CheckPasswordOptions, { args }: Command) => {
      if (args.length > 0) {
        throw new Error(
          'Other users can see an argument. Type the password at the prompt, or pipe it in.',
        );
      }
      const { runCheckPasswords } = await import('../run/password.js');
      await runCheckPasswords(options);
    });
}
