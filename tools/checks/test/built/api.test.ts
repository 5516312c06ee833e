import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { createApiReporter } from '../../src/api-report.js';
import { readPackages } from '../../src/workspace.js';

const entries = readPackages().flatMap(({ shortName, folder, manifest }) =>
  Object.values(manifest.exports)
    .filter((target) => typeof target === 'object')
    .map((target) => [
      shortName,
      basename(target.import, '.js'),
      folder,
      join(folder, target.require.replace(/\.js$/, '.d.ts')),
    ]),
);
// A package that is not built fails its own tests only.
const apiReport = createApiReporter(entries.map((entry) => entry.at(-1)).filter(existsSync));

test.each(entries)('the public types of %s/%s are as recorded', async (_, name, folder, entry) => {
  await expect(
    apiReport(folder, entry),
    'If the change is meant, run `npm run record-api` and add a changeset',
  ).toMatchFileSnapshot(join(folder, 'api', `${name}.api.md`));
});
