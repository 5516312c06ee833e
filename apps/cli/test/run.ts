import { spawn as spawnProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { expect, onTestFinished, vi } from 'vitest';
import { run as runCommand } from '../dist/main.js';

const BINARY = join(import.meta.dirname, '../bin/stringent.js');

export function until(check) {
  return vi.waitUntil(check, { timeout: 60_000, interval: 20 });
}

/** Arguments are an array, or a string that is split at spaces. */
function toList(args) {
  return Array.isArray(args) ? args : args.split(' ');
}

/** Lends the built command this process's folder and standard streams, which spares starting Node. */
async function runHere(folder, args, input) {
  const output = { stdout: '', stderr: '' };
  const collect = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        output[name] += chunk;
        done();
      },
    });
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: collect('stdout'),
    stderr: collect('stderr'),
  };
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name, 'get').mockReturnValue(stream),
  );
  const home = process.cwd();
  process.chdir(folder);
  try {
    await runCommand(args);
    return { ...output, status: process.exitCode ?? 0, signal: null };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** A folder with these files, in which a test runs the command. All of it goes when the test ends. */
export function createFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'stringent-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);

  function launch(program, args) {
    const child = spawnProcess(program, args, { cwd: folder });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    // The command may end before it has read its input.
    child.stdin.on('error', () => {});
    const ended = once(child, 'close').then(([status, signal]) => ({ ...output, status, signal }));
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await ended;
    });
    return { child, output, ended };
  }

  const start = (args, nodeOptions = []) =>
    launch(process.execPath, [...nodeOptions, BINARY, ...toList(args)]);
  /** `args` is the rest of a line of the shell, and so may hold redirections. */
  const toLine = (args) => `'${process.execPath}' '${BINARY}' ${args}`;
  const runInShell = (args) => launch('sh', ['-c', toLine(args)]).ended;
  const startInTerminal = (args) => launch('script', ['-qec', `exec ${toLine(args)}`, '/dev/null']);

  function spawn(args, input = '') {
    const { child, ended } = start(args);
    child.stdin.end(input);
    return ended;
  }

  // A queue keeps its connection open, and ends the process when it gives up.
  const run = (args, input = '') =>
    String(args).includes('--queu') ? spawn(args, input) : runHere(folder, toList(args), input);
  const read = (name) => readFileSync(path(name), 'utf8');
  const list = () => readdirSync(folder).sort();
  return { path, read, list, start, startInTerminal, spawn, run, runInShell };
}

export function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^stringent: error: .*\n$/);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

/** For CSV with no quotes in it. */
export function toRows(csv) {
  return csv
    .replace(/^\ufeff/, '')
    .split(/\r?\n/)
    .slice(0, -1)
    .map((line) => line.split(','));
}

const WORDS = 'kettle lamp desk steel white café чайник 東京 pro mini oak rug'.split(' ');

/** Titles with repeats and blanks among them. */
export function titles(count, seed) {
  let state = seed;
  const random = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
  const word = () => WORDS[random(WORDS.length)];
  return Array.from({ length: count }, () =>
    random(40) === 0 ? '' : `${word()} ${word()} x${random(300)}`,
  );
}

export function toCsv(texts) {
  return `id,name\n${texts.map((text, index) => `${index},${text}\n`).join('')}`;
}
