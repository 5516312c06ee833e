import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect } from 'vitest';
import { tarballOf } from '../../../scripts/packing/pack.js';
import { run } from '../src/run.js';
import { ROOT } from '../src/workspace.js';

/** What the program of each package in `programs` must return. */
export const ANSWERS = {
  'double-format': ['1.45E9', '1,234.50', 1234.5],
  'password-policy': [['TOO_SHORT', 'TOO_SIMILAR'], ['ILLEGAL_WORD'], true],
  'random-text': [true, '😀😀😀'],
  'record-match': [
    [
      [0, 1, 'same'],
      [1, 0, 'same'],
    ],
    [[0, 2]],
  ],
  similarity: [3, 300, 'receive'],
};

/** A folder outside the workspace, removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stringent-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function createProject(folder, fields = {}) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...fields }));
  return folder;
}

/** What `npm run pack` wrote, which every check shares. */
export function packed(manifest) {
  return join(ROOT, tarballOf(manifest));
}

export function programOf(shortName) {
  return readFileSync(join(import.meta.dirname, 'programs', `${shortName}.ts`), 'utf8');
}

/** Runs a package's program in a project, as ESM and as CommonJS. */
export async function expectMainJob(project, shortName, scope = '@stringent') {
  const program = programOf(shortName).replaceAll("'@stringent/", `'${scope}/`);
  const code = `${program}\nconsole.log(JSON.stringify(mainJob()));`;
  for (const [file, module] of [
    ['job.mjs', ts.ModuleKind.ES2022],
    ['job.cjs', ts.ModuleKind.CommonJS],
  ]) {
    writeFileSync(join(project, file), ts.transpile(code, { module, target: 'es2022' }));
    // Without the flag, require() would load the ESM build and hide a broken CommonJS one.
    const output = await run(project, process.execPath, '--no-experimental-require-module', file);
    expect(JSON.parse(output), file).toEqual(ANSWERS[shortName]);
  }
}

/** Each bundle and declaration file under a folder must have a map whose sources are there. */
export function expectMapsToLeadToSources(folder) {
  const sources = readdirSync(folder, { recursive: true })
    .filter((file) => /(^|\/)dist\/(cjs\/.*\.d\.ts|(cjs|node)\/\w+\.js)$/.test(file))
    .map((file) => join(folder, `${file}.map`))
    .flatMap((map) =>
      JSON.parse(readFileSync(map, 'utf8')).sources.map((source) => join(dirname(map), source)),
    );
  expect(sources).not.toEqual([]);
  expect(sources.filter((source) => !existsSync(source))).toEqual([]);
}
