import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: join(import.meta.dirname, '..'),
    include: ['{test,wide}/*.test.ts'],
    env: { WIDE: '1' },
    testTimeout: 900_000,
    maxWorkers: 1,
  },
});
