import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runPnpm, runTurbo } from '../run-pnpm.js';

/** The manifests of what we publish. None comes before a package that it depends on. */
export function readPublished() {
  const manifests = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => existsSync(path))
    .map((path) => JSON.parse(readFileSync(path, 'utf8')))
    .filter((manifest) => !manifest.private);
  const withSiblingsFirst = (manifest) => [
    ...manifests.filter(({ name }) => manifest.dependencies?.[name]).flatMap(withSiblingsFirst),
    manifest,
  ];
  return [...new Set(manifests.flatMap(withSiblingsFirst))];
}

/** From the root of the repository. */
export function tarballOf({ name, version }) {
  return `tarballs/${name.slice(1).replace('/', '-')}-${version}.tgz`;
}

/** Builds once for all, and packs with pnpm, which turns `workspace:` ranges into versions. */
export function pack(manifests) {
  if (manifests.length === 0) return;
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  runTurbo(['build', ...filters]);
  runPnpm([...filters, 'pack', '--pack-destination', 'tarballs'], { STRINGENT_IS_BUILT: '1' });
}
