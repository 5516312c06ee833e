// A whole release, with the real commands, in a scratch clone. Each test builds on the one before.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cloneInto, pnpm, run } from '../../src/run.js';
import { readManifest, readPackages } from '../../src/workspace.js';
import { createProject, expectMainJob, scratchFolder } from '../scratch.js';
import { deadLinksOf } from './links.js';
import { startRegistry } from './registry.js';

const ADDRESS = 'https://git.example.invalid/owner/stringent';
const FOLDERS = {
  ...Object.fromEntries(
    readPackages().map(({ shortName }) => [shortName, `packages/${shortName}`]),
  ),
  cli: 'apps/cli',
};

const scratch = scratchFolder();
let registry;
let clone;

const git = (...args) => run(clone, 'git', ...args);
const changelogOf = (name) => readFileSync(join(clone, FOLDERS[name], 'CHANGELOG.md'), 'utf8');
const versions = () =>
  Object.fromEntries(
    Object.entries(FOLDERS).map(([name, folder]) => [
      name,
      readManifest(join(clone, folder)).version,
    ]),
  );

function bumped(version, bump) {
  const [major, minor, patch] = version.split('.').map(Number);
  return {
    major: `${major + 1}.0.0`,
    minor: `${major}.${minor + 1}.0`,
    patch: `${major}.${minor}.${patch + 1}`,
  }[bump];
}

async function publishedVersions() {
  const published = {};
  for (const name of Object.keys(versions())) {
    const response = await fetch(`${registry.url}@stringent%2f${name}`);
    published[name] = (await response.json())['dist-tags']?.latest;
  }
  return published;
}

async function release() {
  await run(clone, 'npm', 'run', 'release:version');
  await git('add', '--all');
  await git('commit', '--allow-empty', '--message', 'Version the packages');
  await run(clone, 'npm', 'run', 'release:publish');
}

async function releaseChange(names, bump, summary) {
  const bumps = names.map((name) => `'@stringent/${name}': ${bump}\n`).join('');
  const changeset = `---\n${bumps}---\n\n${summary}\n`;
  writeFileSync(join(clone, '.changeset', 'rehearsal.md'), changeset);
  await release();
}

beforeAll(async () => {
  registry = await startRegistry(scratch);
  clone = await cloneInto(scratch);
  await git('config', 'user.name', 'Rehearsal');
  await git('config', 'user.email', 'rehearsal@example.invalid');
  writeFileSync(join(clone, '.npmrc'), registry.npmrc);
  appendFileSync(join(clone, '.git/info/exclude'), '.npmrc\n');
  // Nothing may be published until it is certain where it would go.
  const target = await run(clone, 'npm', 'config', 'get', '@stringent:registry');
  expect(target.trim()).toBe(registry.url);
  await pnpm(clone, 'install', '--frozen-lockfile');
});

afterAll(() => registry?.close());

test('nothing is published while the repository has no address', async () => {
  await expect(run(clone, 'npm', 'run', 'release:publish')).rejects.toThrow('git remote add');
  expect(Object.values(await publishedVersions()).filter(Boolean)).toEqual([]);
});

test('the first release publishes and tags each package and the command', async () => {
  await git('remote', 'add', 'origin', `${ADDRESS}.git`);
  // Whatever git asks of that address, the clone itself answers.
  await git('config', `url.${clone}.insteadOf`, `${ADDRESS}.git`);
  await release();
  expect(await git('status', '--porcelain')).toBe('');
  expect(await publishedVersions()).toEqual(versions());
  expect(Object.values(versions())).not.toContain('0.0.0');
  const tags = Object.entries(versions()).map(([name, version]) => `@stringent/${name}@${version}`);
  expect((await git('tag')).split('\n')).toEqual(expect.arrayContaining(tags));
});

test('patches to double-format and random-text move no other package', async () => {
  const names = ['double-format', 'random-text'];
  const expected = versions();
  for (const name of names) expected[name] = bumped(expected[name], 'patch');
  await releaseChange(names, 'patch', 'Mend a fault.');
  expect(await publishedVersions()).toEqual(expected);
  for (const name of names) expect(changelogOf(name)).toContain('Mend a fault.');
});

test('a breaking change to random-text moves password-policy too', async () => {
  const before = versions();
  // Below 1.0.0, a caret range ends at the next minor version.
  const bump = before['random-text'].startsWith('0.') ? 'minor' : 'major';
  await releaseChange(['random-text'], bump, 'Break something.');
  const next = bumped(before['random-text'], bump);
  expect(await publishedVersions()).toEqual({
    ...before,
    'random-text': next,
    'password-policy': bumped(before['password-policy'], 'patch'),
  });
  expect(changelogOf('password-policy')).toContain(`@stringent/random-text@${next}`);
});

describe.each(Object.entries(FOLDERS))('%s, installed from the registry', (name, directory) => {
  const project = createProject(join(scratch, name));
  const installed = join(project, 'node_modules/@stringent', name);

  beforeAll(async () => {
    writeFileSync(join(project, '.npmrc'), registry.npmrc);
    await run(project, 'npm', 'install', `@stringent/${name}`);
  });

  test('is the last version, and names its repository', () => {
    expect(readManifest(installed)).toMatchObject({
      version: versions()[name],
      repository: { url: `git+${ADDRESS}.git`, directory },
    });
  });

  test('has no dead link in its README', async () => {
    expect(readFileSync(join(installed, 'README.md'), 'utf8')).toContain(`](${ADDRESS}/`);
    expect(await deadLinksOf(installed, ADDRESS, clone)).toEqual([]);
  });

  test('runs', async () => {
    if (name !== 'cli') return expectMainJob(project, name);
    const output = await run(
      project,
      'node_modules/.bin/stringent',
      'format',
      '#,##0.00',
      '1234.5',
    );
    expect(output).toBe('1,234.50\n');
  });
});
