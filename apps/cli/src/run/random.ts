import * as randomText from '@stringent/random-text';
import type { RandomOptions } from '../options/options.js';
import { EXIT_NO, orRefuse } from '../io/errors.js';
import { readLines, STANDARD_STREAM } from '../io/input.js';
import { openLineOutput } from '../io/line-output.js';
import { counted, say, withCommas } from '../io/report.js';

const { createCodes, createGenerator, distinct, seededRandom } = randomText;

interface Source {
  readonly characters: string;
  readonly random: randomText.RandomSource | undefined;
}

/** Nobody types back a longer code. */
const LONGEST_CODE = 1000;

const ESCAPES = 'and a backslash only before # or another backslash';

function createTextGenerator(
  { length, template }: RandomOptions,
  source: Source,
): randomText.TextGenerator {
  if (source.characters === '') throw new Error('--characters must have a character or more.');
  if (template === undefined) return createGenerator({ length, ...source });
  return orRefuse(`--template must have a # for each character to draw, ${ESCAPES}.`, () =>
    createGenerator({ template, ...source }),
  );
}

function createCheckedCodes({ length, template }: RandomOptions, source: Source): randomText.Codes {
  if (new Set(source.characters).size < 3) {
    throw new Error('A code with a check character takes three or more different --characters.');
  }
  if (template === undefined && (length < 2 || length > LONGEST_CODE)) {
    throw new Error(`A code with a check character takes a --length from 2 to ${LONGEST_CODE}.`);
  }
  return orRefuse(`--template must have two or more #, as the last is the check, ${ESCAPES}.`, () =>
    createCodes({ template: template ?? '#'.repeat(length), ...source }),
  );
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
  const failed = `${withCommas(count.failed)} of ${counted(count.lines, 'code')} failed`;
  say(`${failed}, first in line ${count.firstFailed}.`);
}

export async function runRandom(options: RandomOptions): Promise<void> {
  const { template, count, seed, check, read } = options;
  if (/[\r\n]/.test(`${options.characters ?? ''}${template ?? ''}`)) {
    throw new Error(
      'Each text takes one line, so --characters and --template cannot hold a line break.',
    );
  }
  const isCode = check === true || read === true;
  const { alphabet = isCode ? 'crockford32' : 'alphanumeric' } = options;
  const { characters = randomText[alphabet] } = options;
  const source = { characters, random: seed === undefined ? undefined : seededRandom(seed) };
  const codes = isCode ? createCheckedCodes(options, source) : undefined;
  if (codes && read) return readCodes(codes, options);

  const generate = codes?.generate ?? createTextGenerator(options, source);
  const most = Math.round(2 ** generate.entropyBits);
  if (count > most) {
    throw new Error(`--count must be at most ${most}, as no more different texts exist.`);
  }
  const output = await openLineOutput(options, 'text', { inputs: [] });
  await output.write(distinct(generate, count));
  await output.finish();
}
