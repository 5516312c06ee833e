import { defineConfig } from 'vite';

// With no connect-src, the page can send nothing anywhere, not even to its own server.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Puts the policy in the page itself, so that it holds on any host. */
const policyInPage = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  base: './',
  plugins: [policyInPage],
  worker: { format: 'es' },
  build: {
    // The policy forbids both data: URLs and the polyfill's fetch.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The largest chunks are word lists, which load only when a policy names them.
    chunkSizeWarningLimit: 2000,
  },
  preview: {
    host: '127.0.0.1',
    headers: {
      // A worker takes its policy from its own response, and frame-ancestors works only here.
      'Content-Security-Policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
      'X-Content-Type-Options': 'nosniff',
    },
  },
  test: {
    // A browser test mostly waits, so on two cores Vitest's default of one worker would leave one idle.
    maxWorkers: 2,
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
