import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tools,examples}/*/test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    reporters: ['default', './tools/testing/src/skip-reporter.ts'],
    // Tests start real processes and compilers, which a busy machine slows down a lot.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Much of their time is spent waiting for those, so no core is kept free.
    maxWorkers: '100%',
    // Built packages load as they do for users, not through Vite.
    server: { deps: { external: [/\/(packages|tools)\/[^/]+\/dist\//] } },
  },
});
