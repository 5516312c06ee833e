// Builds the package in the current folder, and points its manifest and README at the git remote.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { readRemote } from './packing/remote.js';
import { applyEdits, undoEdits } from './packing/temporary-edits.js';
import { ROOT, runTurbo } from './run-pnpm.js';

undoEdits();
const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
if (!process.env.STRINGENT_IS_BUILT) runTurbo(['build', `--filter=${name}`]);

const remote = readRemote();
if (remote) {
  // This module has a dependency, which the build has only just installed.
  const { withAbsoluteLinks, withRepository } = await import('./packing/for-npm.js');
  const directory = relative(ROOT, '.').replaceAll('\\', '/');
  applyEdits({
    'package.json': (text) => withRepository(text, directory, remote),
    'README.md': (text) => withAbsoluteLinks(text, directory, remote),
  });
}
