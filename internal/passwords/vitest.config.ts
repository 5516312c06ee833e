import { defineConfig } from 'vitest/config';

// The files share no state, so the code loads once, and Node loads the built packages as they are.
export default defineConfig({
  test: { testTimeout: 120_000, isolate: false, server: { deps: { external: [/\/dist\//] } } },
});
