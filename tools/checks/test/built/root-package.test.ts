// An install from a git URL gives the root package, whose manifest must keep up with the others.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readManifest, readPackages, ROOT } from '../../src/workspace.js';

const root = readManifest(ROOT);
const command = readManifest(join(ROOT, 'apps/cli'));
const packages = readPackages();

test.each(packages)('the root exports each entry of $shortName', ({ shortName, manifest }) => {
  const entries = Object.entries(manifest.exports).filter(([path]) => path !== './package.json');
  for (const [path, target] of entries) {
    expect(JSON.stringify(root.exports[`./${shortName}${path.slice(1)}`]), path).toBe(
      JSON.stringify(target).replaceAll('"./', `"./dist/${shortName}/`),
    );
  }
});

test("the root's command is the command's own program", () => {
  expect(root.bin).toEqual({ stringent: `dist/cli/${command.bin.stringent}` });
});

test('the root depends on just what the packages and the command do', () => {
  const needed = [...packages.map(({ manifest }) => manifest), command]
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@stringent/'));
  expect(root.dependencies).toEqual(Object.fromEntries(needed));
});
