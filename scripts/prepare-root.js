// Builds the root package, `stringent`, which is what npm installs from a git URL: npm cannot
// install one folder of a repository. Its dist/ holds a copy of each package's, and of the command's.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { runTurbo } from './run-pnpm.js';

/** A copy has no siblings in node_modules, so its imports of them become paths to their copies. */
function linkSiblings(file, format, siblings) {
  const code = readFileSync(file, 'utf8').replace(
    /(?<=from |require\(|import\()(['"])(@stringent\/([\w-]+))(?:\/(\w+))?\1/g,
    (specifier, quote, name, folder, entry = 'index') => {
      if (!siblings.includes(name)) return specifier;
      const target = relative(dirname(file), join('dist', folder, 'dist', format));
      return quote + posix.join(target.replaceAll('\\', '/'), `${entry}.js`) + quote;
    },
  );
  writeFileSync(file, code);
}

function copyPackage(name) {
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const siblings = Object.keys(manifest.dependencies ?? {});
  for (const path of manifest.files)
    cpSync(join('packages', name, path), join('dist', name, path), { recursive: true });
  for (const format of ['node', 'cjs', 'esm']) {
    const folder = join('dist', name, 'dist', format);
    for (const file of readdirSync(folder, { recursive: true })) {
      if (/\.[jt]s$/.test(file)) linkSiblings(join(folder, file), format, siblings);
    }
  }
}

// pnpm runs `prepare` after each install of the workspace, which the build itself begins with.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  runTurbo(['build', '--filter=./packages/*', '--filter=@stringent/cli']);
  rmSync('dist', { recursive: true, force: true });
  readdirSync('packages').forEach(copyPackage);
  for (const folder of ['bin', 'dist'])
    cpSync(join('apps/cli', folder), join('dist/cli', folder), { recursive: true });
}
