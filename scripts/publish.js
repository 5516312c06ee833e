// Publishes each version that the registry lacks. npm's own client does it, because that is the
// one for which npm documents trusted publishing and provenance.
import { pack, readPublished, tarballOf } from './packing/pack.js';
import { readRemote } from './packing/remote.js';
import { runAtRoot, spawnAtRoot } from './run-pnpm.js';

function stop(message) {
  console.error(message);
  process.exit(1);
}

function isPublished({ name, version }) {
  const { status, stdout } = spawnAtRoot('npm', ['view', name, 'versions', '--json']);
  const answer = JSON.parse(stdout || '{}');
  if (status === 0) return [answer].flat().includes(version);
  if (answer.error?.code === 'E404') return false;
  return stop(`The registry did not list the versions of ${name}: ${answer.error?.summary}`);
}

if (!readRemote()) {
  stop('The pages on npm link to the repository. Set its address: git remote add origin URL');
}
if (spawnAtRoot('git', ['status', '--porcelain']).stdout !== '') {
  stop('A release is made from a commit, and some changes are not committed.');
}

// All are packed first, so that a failed build publishes nothing.
const unpublished = readPublished().filter((manifest) => !isPublished(manifest));
pack(unpublished);
for (const manifest of unpublished)
  runAtRoot('npm', ['publish', `./${tarballOf(manifest)}`, '--access', 'public']);
