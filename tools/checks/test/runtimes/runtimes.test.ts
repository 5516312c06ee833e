// Runs the same samples from the packed packages on every runtime that the README names.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../../src/run.js';
import { readPackages } from '../../src/workspace.js';
import { createProject, packed, scratchFolder } from '../scratch.js';
import { otherNode } from './other-node.js';
import * as runtimes from './runtimes.js';

const project = createProject(scratchFolder());
const report = {};
let secondNode;
let reference;

const STRICT = "default-src 'self'";
const ALLOWING_WEBASSEMBLY = `${STRICT}; script-src 'self' 'wasm-unsafe-eval'`;

/** Each has a name, a way to run the samples, and whether WebAssembly must run there. */
const RUNTIMES = [
  ['the other Node', () => runtimes.inProgram(project, secondNode), true],
  ['Node with no JIT', () => runtimes.inProgram(project, process.execPath, '--jitless'), false],
  ['Bun', () => runtimes.inInstalledProgram(project, 'bun'), true],
  ['Deno', () => runtimes.inInstalledProgram(project, 'deno', 'run'), true],
  ['workerd', () => runtimes.inWorkerd(project), true],
  ["Jest's jsdom", () => runtimes.inJsdom(project), true],
  ...['chromium', 'firefox', 'webkit'].flatMap((browser) => [
    [browser, () => runtimes.inBrowser(project, browser, ALLOWING_WEBASSEMBLY), true],
    [`${browser} under a strict CSP`, () => runtimes.inBrowser(project, browser, STRICT), false],
  ]),
];

function writeSamples() {
  const source = readFileSync(join(import.meta.dirname, 'samples.ts'), 'utf8');
  const formats = { 'samples.mjs': ts.ModuleKind.ES2022, 'samples.cjs': ts.ModuleKind.CommonJS };
  for (const [file, module] of Object.entries(formats)) {
    writeFileSync(join(project, file), ts.transpile(source, { module, target: 'es2022' }));
  }
}

function record(name, json) {
  const outcome = JSON.parse(json);
  report[name] = {
    version: outcome.version,
    WebAssembly: outcome.webAssembly ? 'ran' : 'did not run',
  };
  return outcome;
}

beforeAll(async () => {
  const tarballs = readPackages().map(({ manifest }) => packed(manifest));
  [secondNode] = await Promise.all([
    otherNode(project),
    run(project, 'npm', 'install', ...tarballs, ...runtimes.RUNTIME_PACKAGES),
  ]);
  writeSamples();
  reference = record('this Node', await runtimes.inProgram(project, process.execPath));
});

afterAll(() => console.table(report));

test('this Node and the other are Node 20 and a current one', async () => {
  const versions = [process.version, await run(project, secondNode, '--version')];
  const [older, newer] = versions.map((text) => parseInt(text.slice(1))).sort((a, b) => a - b);
  expect(older).toBe(20);
  expect(newer).toBeGreaterThanOrEqual(24);
});

test('this Node runs WebAssembly, and gives the answers that are known', () => {
  expect(reference.webAssembly).toBe(true);
  expect(reference.answers).toMatchObject({
    similarity: { kitten: 3 },
    doubleFormat: { fromServer: '12,345,678,901,234,567.89' },
    randomText: { seeded: [124420, 50111, 241970] },
    passwordPolicy: { tooManyBytes: ['TOO_MANY_BYTES'] },
    recordMatch: { people: { kind: 'people', groups: [[0, 2]] } },
  });
});

test.each(RUNTIMES)('%s gives the same answers', async (name, runSamples, runsWebAssembly) => {
  const outcome = record(name, await runSamples());
  expect(outcome.answers).toEqual(reference.answers);
  expect(outcome).toMatchObject({ compiled: runsWebAssembly, webAssembly: runsWebAssembly });
});
