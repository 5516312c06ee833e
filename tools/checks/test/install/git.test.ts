import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { cloneInto, pnpm, run } from '../../src/run.js';
import { readPackages } from '../../src/workspace.js';
import {
  createProject,
  expectMainJob,
  expectMapsToLeadToSources,
  scratchFolder,
} from '../scratch.js';
import { LINK, LINKED, testCommandIn } from './command.js';
import { testFirstExampleIn } from './first-example.js';

const packages = readPackages();
const scratch = scratchFolder();
let clone;
let url;

beforeAll(async () => {
  clone = await cloneInto(scratch);
  url = `git+${pathToFileURL(clone)}`;
});

describe('npm install from a git URL', () => {
  const project = createProject(join(scratch, 'npm'));

  // This one install takes nothing from the cache, so that it builds all that a user's would.
  beforeAll(() => run(project, 'env', 'TURBO_FORCE=true', 'npm', 'install', url));

  test.each(packages)('gives stringent/$shortName', ({ shortName }) =>
    expectMainJob(project, shortName, 'stringent'),
  );

  test.each(packages)('gives declaration maps for stringent/$shortName', ({ shortName }) => {
    expectMapsToLeadToSources(join(project, 'node_modules/stringent/dist', shortName));
  });

  test('gives the schema of a password policy', () => {
    const load = createRequire(join(project, 'index.js'));
    expect(load('stringent/password-policy/policy.schema.json')).toHaveProperty('properties.rules');
  });

  testFirstExampleIn(project, 'record-match', 'stringent');

  describe('the command', () => testCommandIn(project));
});

describe('pnpm add from a git URL with #path:', () => {
  const project = createProject(join(scratch, 'pnpm'));

  beforeAll(async () => {
    const manifests = packages.map(({ manifest }) => manifest);
    const siblingLinks = manifests.flatMap(({ name, dependencies = {} }) =>
      Object.keys(dependencies)
        .filter((dependency) => dependency.startsWith('@stringent/'))
        .map((sibling) => `${name}>${sibling}`),
    );
    const settings = {
      allowBuilds: Object.fromEntries(manifests.map(({ name }) => [`${name}@${url}`, true])),
      overrides: Object.fromEntries(siblingLinks.map((link) => [link, '-'])),
    };
    writeFileSync(join(project, 'pnpm-workspace.yaml'), JSON.stringify(settings));
    const sources = packages.map(({ shortName }) => `${url}#path:packages/${shortName}`);
    await pnpm(project, 'add', ...sources);
  });

  test.each(packages)('gives $shortName', ({ shortName }) => expectMainJob(project, shortName));
});

test("the README's command works in a fresh clone, with paths from where it is typed", async () => {
  const readme = readFileSync(join(clone, 'apps/cli/README.md'), 'utf8');
  const [, command, output] = /^(npm run .*)\n```\n\n```csv\n([^`]*)/m.exec(readme);
  // The probabilities are left out, as they may improve with the matcher.
  const verdicts = (csv) => csv.replace(/,[01]\.\d+,/g, ',,');
  expect(verdicts(await run(clone, 'sh', '-c', command))).toBe(verdicts(output));
  expect(
    await run(
      join(clone, 'apps/cli/samples'),
      'sh',
      '-c',
      `npm --prefix ../../.. run --silent cli -- ${LINK}`,
    ),
  ).toContain(LINKED);
});
