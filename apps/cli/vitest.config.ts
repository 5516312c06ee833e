import { defineConfig } from 'vitest/config';

// The tests run the built command as Node loads it, most in their own process and some in a new one.
export default defineConfig({
  test: {
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
