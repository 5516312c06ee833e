import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { runExample, typeErrorsOf } from '../../src/examples/check-example.js';
import { examplesInComments } from '../../src/examples/comments.js';
import { examplesOf, readDocuments } from '../../src/examples/documents.js';
import { readPackages } from '../../src/workspace.js';

const examples = readDocuments().flatMap(examplesOf);
const commented = (await Promise.all(readPackages().map(examplesInComments))).flat();
const MISTYPED = "export const count: number = 'one';";
let typeErrors;

beforeAll(() => {
  vi.stubGlobal('fetch', () => expect.unreachable('an example must not use the network'));
  typeErrors = typeErrorsOf([...examples.map(({ code }) => code), MISTYPED]);
});

test.each(examples.map(({ title, code }, index) => [title, code, index]))(
  '%s type-checks and gives the results that it shows',
  async (_, code, index) => {
    expect(typeErrors[index]).toEqual([]);
    await runExample(code);
  },
);

test.each(commented.map(({ title, code }) => [title, code]))('%s runs', async (_, code) => {
  await runExample(code);
});

test('the results in the TSDoc are compared', () => {
  expect(commented.map(({ code }) => code).join('')).toContain("osa('form', 'from'); // => 1");
});

describe('the example checker', () => {
  test('finds a type error', () => {
    expect(typeErrors.at(-1)).toEqual([expect.stringContaining('not assignable')]);
  });

  test('lets a thread load an example that has ended', async () => {
    await runExample('process.env.ENDED_EXAMPLE = import.meta.filename;');
    const thread = new Worker(process.env.ENDED_EXAMPLE);
    expect(await once(thread, 'exit')).toEqual([0]);
  });

  test.each([
    '1 + 1; // => 2',
    'const sum = 1 + 1;\n// => 2\n// A remark is not part of the result.',
    '[{ a: 1, b: 2 }, 3];\n// => [\n//   { a: 1, ... },\n//   ...\n// ]',
    'Math.random(); // e.g. 0.25',
    "'a'.repeat(-1); // throws RangeError: Invalid count",
  ])('accepts %j', async (code) => {
    await expect(runExample(code)).resolves.toBeInstanceOf(Array);
  });

  test.each([
    ['1 + 1; // => 3', '2 !== 3'],
    ['[1, 2]; // => [1]', 'deep-equal'],
    ['({ a: 1, b: 2 }); // => { a: 1 }', 'deep-equal'],
    ['({ a: 1, b: 2 }); // => { a: 2, ... }', 'deep-equal'],
    ["Math.random(); // e.g. 'text'", 'strictly equal'],
    ["'a'.repeat(1); // throws RangeError", 'nothing was thrown'],
    ["'a'.repeat(-1); // throws TypeError", 'strictly equal'],
    ['function unused() {\n  1; // => 1\n}', 'never reached'],
    ['// => 1', 'follows no statement'],
  ])('refuses %j', async (code, reason) => {
    await expect(runExample(code)).rejects.toThrow(reason);
  });
});
