// Bundles the command with the workspace's libraries. Other people's packages stay dependencies.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { version, dependencies, peerDependencies } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

/**
 * Node scans the whole text of a CommonJS file that is imported, which for a word list takes twice as
 * long as loading it. These have only a default export, so they can be required instead.
 */
const requireCommonJs = {
  name: 'require-commonjs',
  setup(bundler) {
    bundler.onResolve({ filter: /^papaparse$|\.json\.cjs$/ }, ({ path }) => ({
      path,
      namespace: 'required',
      sideEffects: false,
    }));
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module';
        export default createRequire(import.meta.url)(${JSON.stringify(path)});`,
    }));
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { main: 'src/main.ts', thread: 'src/link/thread.ts' },
  outdir: 'dist',
  bundle: true,
  // Each command then loads only its own code, which keeps start-up short.
  splitting: true,
  minifyWhitespace: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  define: { BUILT_VERSION: JSON.stringify(version) },
  plugins: [requireCommonJs],
  logLevel: 'warning',
});
