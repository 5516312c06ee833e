import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, normalize } from 'node:path';
import { mustSkipBrowserTests, runInBrowser } from '@stringent/browser';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../src/run.js';
import { readManifest, readPackages, ROOT } from '../../src/workspace.js';
import {
  ANSWERS,
  createProject,
  expectMainJob,
  expectMapsToLeadToSources,
  packed,
  programOf,
  scratchFolder,
} from '../scratch.js';
import { testCommandIn } from './command.js';
import { testFirstExampleIn } from './first-example.js';

const BROUGHT_ALONG = {
  'double-format': [],
  'password-policy': [
    '@stringent/random-text',
    '@stringent/similarity',
    '@zxcvbn-ts/dictionary-compression',
    '@zxcvbn-ts/language-common',
  ],
  'random-text': [],
  'record-match': ['@stringent/similarity'],
  similarity: [],
};

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const packages = readPackages();
const scratch = scratchFolder();

describe.each(packages)('the tarball of $shortName', ({ shortName, manifest }) => {
  const tarball = packed(manifest);
  // An override adds nothing to a project: it only says where to find a sibling that is asked for.
  const overrides = Object.fromEntries(
    packages
      .filter((sibling) => sibling.shortName !== shortName)
      .map((sibling) => [sibling.manifest.name, `file:${packed(sibling.manifest)}`]),
  );
  const project = join(scratch, shortName);

  beforeAll(() => run(createProject(project, { overrides }), 'npm', 'install', tarball));

  test('holds the build, its sources, the README and the licence, and no test', async () => {
    const paths = (await run(scratch, 'tar', '-tzf', tarball)).trim().split('\n');
    const topLevel = new Set(paths.map((path) => path.split('/')[1]));
    const exported = Object.values(manifest.exports).filter((target) => typeof target === 'string');
    const expected = ['CHANGELOG.md', 'LICENSE', 'README.md', 'dist', 'src', ...exported];
    expect(topLevel).toEqual(new Set(expected.map((path) => normalize(path).split('/')[0])));
  });

  test('has declaration maps that lead to its sources', () => {
    expectMapsToLeadToSources(join(project, 'node_modules', manifest.name));
  });

  test('brings only its declared dependencies', () => {
    const lockfile = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    const installed = Object.keys(lockfile.packages)
      .map((path) => path.replace('node_modules/', ''))
      .filter((name) => name !== '' && name !== manifest.name);
    expect(installed.sort()).toEqual(BROUGHT_ALONG[shortName]);
  });

  test('runs from ESM and from CommonJS', () => expectMainJob(project, shortName));

  test.each([
    ['nodenext', 'nodenext', ['job.mts', 'job.cts']],
    ['bundler', 'preserve', ['job.ts']],
  ])('type-checks under %s', async (resolution, module, files) => {
    for (const file of files) writeFileSync(join(project, file), programOf(shortName));
    const flags = `--noEmit --strict --skipDefaultLibCheck --module ${module} --moduleResolution ${resolution}`;
    expect(await run(project, process.execPath, compiler, ...flags.split(' '), ...files)).toBe('');
  });

  test.skipIf(mustSkipBrowserTests())('runs bundled in a browser, under a strict CSP', async () => {
    const path = join(project, 'page.ts');
    writeFileSync(path, programOf(shortName));
    const answer = await runInBrowser(path, { contentSecurityPolicy: "default-src 'self'" });
    expect(answer).toEqual(ANSWERS[shortName]);
  });

  if (shortName === 'record-match') testFirstExampleIn(project, shortName);

  test('passes publint', async () => {
    expect(await run(scratch, 'publint', 'run', tarball, '--strict')).not.toMatch(
      /Errors|Warnings/,
    );
  });

  test('passes are-the-types-wrong', async () => {
    expect(await run(scratch, 'attw', tarball)).toContain('No problems found');
  });
});

describe('the tarball of the command', () => {
  const project = createProject(join(scratch, 'cli'));

  beforeAll(() => run(project, 'npm', 'install', packed(readManifest(join(ROOT, 'apps/cli')))));

  testCommandIn(project);
});
