import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // A zone far from UTC exposes any use of local time.
    env: { TZ: 'Asia/Kathmandu' },
    // By default one core is left idle.
    maxWorkers: '100%',
    // Only a guard against hangs: no test judges speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
