import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  bin?: Record<string, string>;
  repository?: { url: string; directory: string };
  dependencies?: Record<string, string>;
  exports: Record<string, string | { import: string; require: string }>;
}

export interface Package {
  /** The name without its scope, which is also its folder's. */
  shortName: string;
  folder: string;
  manifest: Manifest;
}

export const ROOT = resolve(import.meta.dirname, '../../..');

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The libraries of this checkout, or of a clone of it. */
export function readPackages(root = ROOT): Package[] {
  return readdirSync(join(root, 'packages')).map((shortName) => {
    const folder = join(root, 'packages', shortName);
    return { shortName, folder, manifest: readManifest(folder) };
  });
}
