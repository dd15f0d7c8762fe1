import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const OWN_WORLD = /\bvi\.(?:mock|stubGlobal|stubEnv|useFakeTimers)\b/;

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);
// Loading the modules afresh for each file would take a quarter of the time, so only these do.
const isolated = files.filter((file) => OWN_WORLD.test(readFileSync(file, 'utf8')));

export default defineConfig({
  test: {
    // A zone far from UTC exposes any use of local time.
    env: { TZ: 'Asia/Kathmandu' },
    // By default one core is left idle.
    maxWorkers: '100%',
    restoreMocks: true,
    // Only a guard against hangs: no test judges speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      {
        extends: true,
        test: { name: 'shared', include: files, exclude: isolated, isolate: false },
      },
    ],
  },
});
