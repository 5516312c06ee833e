import { defineConfig } from 'vitest/config';

// These checks wait on compilers and package managers, which may have to fill an empty cache.
const FIFTEEN_MINUTES = 15 * 60 * 1000;

export default defineConfig({
  test: {
    globalSetup: 'src/examples/folder.ts',
    testTimeout: FIFTEEN_MINUTES,
    hookTimeout: FIFTEEN_MINUTES,
    // The files share one TypeScript compiler, and load the packages as Node does.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
  },
});
