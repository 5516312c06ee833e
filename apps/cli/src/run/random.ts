import * as randomText from '@stringent/random-text';
import type { RandomOptions } from '../options/options.js';
import { EXIT_NO, withFlags } from '../io/errors.js';
import { readLines, STANDARD_STREAM } from '../io/input.js';
import { openLineOutput } from '../io/line-output.js';
import { counted, say } from '../io/report.js';

const { createCodes, createGenerator, distinct, seededRandom } = randomText;

const FLAGS = {
  length: '--length',
  template: '--template',
  characters: '--characters',
  count: '--count',
};

/** Nobody types back a longer code. */
const LONGEST_CODE = 1000;

function createTemplate({ length, template }: RandomOptions): string {
  if (template !== undefined) return template;
  if (length >= 2 && length <= LONGEST_CODE) return '#'.repeat(length);
  throw new Error(`A code with a check character takes a --length from 2 to ${LONGEST_CODE}.`);
}

async function readCodes({ read }: randomText.Codes, options: RandomOptions): Promise<void> {
  const output = await openLineOutput(options, 'text', { inputs: [STANDARD_STREAM] });
  const count = { lines: 0, failed: 0, firstFailed: 0 };
  for await (const lines of readLines()) {
    const codes = lines.map(read);
    for (const code of codes) {
      count.lines++;
      if (code === undefined && count.failed++ === 0) count.firstFailed = count.lines;
    }
    if (count.failed > 0) process.exitCode = EXIT_NO;
    // A line with a slip comes out blank, so that the result lines up with the input.
    await output.write(codes.map((code) => code ?? ''));
  }
  if (count.lines === 0) throw new Error('No code was given. Pipe in one a line.');
  await output.finish();
  if (count.failed === 0) return;
  const failed = `${count.failed.toLocaleString('en')} of ${counted(count.lines, 'code')} failed`;
  say(`${failed}, first in line ${count.firstFailed}.`);
}

export async function runRandom(options: RandomOptions): Promise<void> {
  const { length, template, count, seed, check, read } = options;
  if (/[\r\n]/.test(`${options.characters ?? ''}${template ?? ''}`)) {
    throw new Error(
      'Each text takes one line, so --characters and --template cannot hold a line break.',
    );
  }
  const isCode = check === true || read === true;
  const { alphabet = isCode ? 'crockford32' : 'alphanumeric' } = options;
  const { characters = randomText[alphabet] } = options;
  const random = seed === undefined ? undefined : seededRandom(seed);
  const codes = isCode
    ? withFlags(FLAGS, () => createCodes({ template: createTemplate(options), characters, random }))
    : undefined;
  if (codes && read) return readCodes(codes, options);

  const shape = template === undefined ? { length } : { template };
  const output = await openLineOutput(options, 'text', { inputs: [] });
  await output.write(
    withFlags(FLAGS, () =>
      distinct(codes?.generate ?? createGenerator({ ...shape, characters, random }), count),
    ),
  );
  await output.finish();
}
