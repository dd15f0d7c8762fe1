import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { startRedis, testWithRedis } from '../../support/redis.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { SMALL_SCENARIO, scenarioFile, skychord, startSkychord } from '../../support/skychord.ts';
import { run } from '../../support/twin.ts';

const GRID = ['--vary', 'subChords[*].maskDeg=8,30', '--seeds', 3, '--set', 'traffic.lookups=40'];
/** Student's t for 95 % with two degrees of freedom, from a table. */
const T_OF_THREE = 4.3027;

const argsOf = (cases, ...more) => [
  'sweep',
  scenarioFile(),
  ...GRID,
  '--cases',
  cases,
  '--format',
  'json',
  ...more,
];
const says = ({ output }, text) =>
  expect.poll(() => output.stderr, { timeout: 100_000, interval: 5 }).toContain(text);

test('a sweep has the figures of single runs, and resumes after a kill', async () => {
  const [cases, out] = [scratchFolder(), scratchFolder()];
  const killed = startSkychord(argsOf(cases, '--workers', 1));
  await says(killed, 'Finished 2 of 6');
  killed.child.kill('SIGKILL');
  await killed.ended;

  const kept = readdirSync(cases).filter((file) => file.endsWith('.json'));
  writeFileSync(path.join(cases, kept[0]), '{"figures":');
  const { status, stdout, stderr } = await skychord(...argsOf(cases, '--workers', 2, '--out', out));
  expect(status).toBe(0);
  expect(stderr).toContain(`Cases: 6, of which ${kept.length - 1} are finished already`);
  expect(stderr.match(/^Finished/gm)).toHaveLength(7 - kept.length);

  const point = JSON.parse(stdout).points[1];
  const subChords = SMALL_SCENARIO.subChords.map((each) => ({ ...each, maskDeg: 30 }));
  const medians = [];
  for (const seed of [1, 2, 3]) {
    const { summary, lookups } = await run({
      ...SMALL_SCENARIO,
      seed,
      subChords,
      traffic: { lookups: 40 },
    });
    const found = lookups
      .filter(({ outcome }) => outcome === 'found')
      .map(({ latencyMs }) => latencyMs);
    medians.push(found.sort((a, b) => a - b)[Math.ceil(found.length / 2) - 1]);
    const [first, second] = summary.subChords;
    expect(point.cases[seed - 1]).toMatchObject({
      seed,
      digest: summary.digest,
      figures: {
        coveredFraction: expect.closeTo((first.coveredFraction + second.coveredFraction) / 2, 9),
        handoffs: first.handoffs + second.handoffs,
        foundFraction: found.length / 40,
      },
    });
  }

  const mean = (medians[0] + medians[1] + medians[2]) / 3;
  const error = Math.sqrt(medians.reduce((sum, each) => sum + (each - mean) ** 2, 0) / 6);
  const rows = parse(readFileSync(path.join(out, 'sweep.csv')), { columns: true, cast: true });
  expect(error).toBeGreaterThan(0);
  expect(rows[1]).toMatchObject({
    'subChords[*].maskDeg': 30,
    medianLatencyMs: expect.closeTo(mean, 6),
    medianLatencyMsHigh: expect.closeTo(mean + T_OF_THREE * error, 2),
  });
  expect(readFileSync(path.join(out, 'sweep.html'), 'utf8').match(/<svg/g)).toHaveLength(8);
});

test("a case that cannot run is named, and users' text stays text", async () => {
  const [cases, out] = [scratchFolder(), scratchFolder()];
  const args = ['sweep', scenarioFile({ durationS: 10 }), '--seeds', 1, '--cases', cases];
  const failed = await skychord(...args, '--vary', 'start=2022-06-17,9000-01-01');
  expect(failed.status).toBe(2);
  expect(failed.stderr).toMatch(
    /error: the case with start = 9000-01-01, seed = 1 failed: .*no satellite/,
  );

  await skychord(...args, '--vary', 'name="=1+1","<script>"', '--out', out);
  expect(readFileSync(path.join(out, 'sweep.html'), 'utf8')).not.toContain('<script>');
  expect(readFileSync(path.join(out, 'cases.csv'), 'utf8')).toContain("'=1+1");
});

testWithRedis('two workers give the same results, though one is killed in a case', async () => {
  const url = await startRedis('secret');
  const slow = ['--set', 'durationS=7200'];
  const doomed = startSkychord(['worker', '--redis', url, '--workers', 1]);
  const remote = startSkychord(argsOf(scratchFolder(), ...slow, '--redis', url));

  // Its thread has yet to load, so the case cannot have ended.
  await says(doomed, 'Computing case');
  doomed.child.kill('SIGKILL');
  const heir = startSkychord(['worker', '--workers', 1], { SKYCHORD_REDIS: url });
  const local = await skychord(...argsOf(scratchFolder(), ...slow));
  const { status, stdout } = await remote.ended;

  expect([status, local.status]).toEqual([0, 0]);
  expect(stdout).toBe(local.stdout);
  expect(heir.output.stderr).toContain(/Computing case \w+/.exec(doomed.output.stderr)[0]);
  expect(heir.output.stderr.match(/Computing case/g)).toHaveLength(6);
  expect(heir.output.stderr).not.toContain('secret');
});

testWithRedis(
  'a worker of another database does not count, and a full Redis is named',
  async () => {
    const url = await startRedis('secret');
    await says(startSkychord(['worker', '--redis', url]), 'Waiting at');
    const sweep = startSkychord(argsOf(scratchFolder(), '--redis', `${url}/1`));
    await says(sweep, 'no worker of build');

    const redis = new Redis(url);
    await redis.config('SET', 'maxmemory', 1);
    redis.disconnect();
    const { status, stderr } = await sweep.ended;
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/error: --redis: .* refuses: .*OOM.*\n$/),
    ]);
  },
);

testWithRedis('a wrong password and a wrong URL are refused, and not repeated', async () => {
  const url = (await startRedis('secret')).replace('secret', 'guess');
  for (const [given, message] of [
    [url, 'WRONGPASS'],
    [url.replace('redis:', 'http:'), 'must be a URL such as'],
  ]) {
    const { status, stderr } = await skychord('worker', '--redis', given);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain('guess');
  }
});
