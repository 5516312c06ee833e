import { defineConfig } from 'vitest/config';

const ONCE = 'test/**/*.once.test.ts';

// Vitest reaches each import through a getter, which makes the kernels take half as long again.
// So `npm test`, which builds first, has Node load the built modules. Plain `vitest` tests the source.
const BUILT_ENTRIES = {
  find: /^(?:\.\.\/)+src\/(index|lite)\.js$/,
  replacement: `${import.meta.dirname}/dist/esm/$1.js`,
};

// Every test runs twice, so that the JavaScript kernels answer for all that the WebAssembly ones do.
// A file named *.once.test.ts, such as one that starts a browser, runs only with WebAssembly.
export default defineConfig(({ mode }) => ({
  test: {
    // Loading the package anew for each file would take as long as the tests do.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      ...Object.entries({ wasm: [], js: ['test/helpers/remove-webassembly.ts'] }).map(
        ([name, setupFiles]) => ({
          extends: true,
          resolve: { alias: mode === 'built' ? [BUILT_ENTRIES] : [] },
          test: { name, include: ['test/**/*.test.ts'], exclude: [ONCE], setupFiles },
        }),
      ),
      { extends: true, test: { name: 'once', include: [ONCE] } },
    ],
  },
}));
