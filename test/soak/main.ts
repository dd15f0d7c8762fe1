// npm run soak -- [COUNT] [FIRST_SEED]
// npm run soak -- --show SEED     prints that seed's scenario, for `skychord run` or `serve`
import { parseArgs } from 'node:util';
import { stringify } from 'yaml';
import { drawScenario } from './draw-scenario.ts';
import { soak } from './soak.ts';

const { values, positionals } = parseArgs({
  options: { show: { type: 'string' } },
  allowPositionals: true,
});
const [count = 1000, first = 1] = positionals.map(Number);
if (![count, first, Number(values.show ?? 0)].every((n) => Number.isInteger(n) && n >= 0)) {
  console.error('usage: npm run soak -- [COUNT] [FIRST_SEED], or --show SEED');
  process.exit(2);
}

if (values.show === undefined) await soakAll();
else process.stdout.write(stringify(drawScenario(Number(values.show))));

async function soakAll() {
  let failed = 0;
  for (let seed = first; seed < first + count; seed++) {
    if (process.stderr.isTTY) process.stderr.write(`seed ${seed}\r`);
    const faults = await soak(seed).catch((error) => [error.stack]);
    if (faults.length === 0) continue;

    failed++;
    console.log(`seed ${seed} fails: ${faults.slice(0, 3).join('; ')}`);
  }
  console.log(`${count - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}
