import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // Files share their worker, so that the grammar loads and PostgreSQL starts once for each core.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
