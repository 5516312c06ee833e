import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReport } from '../../src/api-report.js';
import { readPackages } from '../../src/workspace.js';

const entries = readPackages().flatMap(({ shortName, folder, manifest }) =>
  Object.values(manifest.exports)
    .filter((target) => typeof target === 'object')
    .map((target) => [shortName, basename(target.import, '.js'), folder, target.require]),
);

test.each(entries)('the public types of %s/%s are as recorded', async (_, name, folder, entry) => {
  await expect(
    apiReport(folder, entry),
    'If the change is meant, run `npm run record-api` and add a changeset',
  ).toMatchFileSnapshot(join(folder, 'api', `${name}.api.md`));
});
