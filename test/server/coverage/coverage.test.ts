import { expect, it } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../../server/common/time.ts';
import { gridSites, measureCoverage } from '../../../server/coverage/coverage.ts';
import { PassRows } from '../../../server/coverage/pass-rows.ts';
import { findPasses } from '../../../server/coverage/passes.ts';
import { Tally } from '../../../server/coverage/tally.ts';
import { bundled, START_MS, skyfield, skyfieldSets } from '../orbit/samples.ts';
import { rowsOf, skyOf } from './oracle.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const lengthMs = ({ fromMs, toMs }) => toMs - fromMs;

/** Counts the passes over every stretch between two edges. */
function bruteForce(passes, span) {
  const edgesMs = passes.flatMap(({ riseMs, setMs }) => [riseMs, setMs]);
  const cutsMs = [...new Set([span.fromMs, span.toMs, ...edgesMs])].sort((a, b) => a - b);
  const stretches = cutsMs.slice(1).map((toMs, index) => ({ fromMs: cutsMs[index], toMs }));
  const counts = stretches.map(
    ({ fromMs, toMs }) =>
      passes.filter((pass) => pass.riseMs <= fromMs && toMs <= pass.setMs).length,
  );
  const gaps = stretches.filter((_, index) => counts[index] === 0);
  const gapsMs = gaps.map(lengthMs);

  const statistics = {
    passes: passes.length,
    coveredFraction: expect.closeTo(1 - sum(gapsMs) / lengthMs(span), 12),
    gaps: gaps.length,
    longestGapS: Math.max(0, ...gapsMs) / 1000,
    meanRevisitS: expect.closeTo(sum(gapsMs) / 1000 / (gaps.length || 1), 6),
    minInView: Math.min(...counts),
    meanInView: expect.closeTo(sum(passes.map((p) => p.setMs - p.riseMs)) / lengthMs(span), 9),
    maxInView: Math.max(...counts),
  };
  return { gaps, statistics };
}

it.each([
  ['orbits of every kind', skyfieldSets],
  ['Iridium', bundled('iridium-next')],
  ['no satellites', []],
])('agrees with brute force over several windows, for %s', async (_, sets) => {
  const span = { fromMs: START_MS + 777, toMs: START_MS + 2.3 * DAY_MS };
  const sites = skyfield.sites.flatMap((site) => [
    site,
    { ...site, maskDeg: 45, minDurationS: 90 },
  ]);
  const gaps = sites.map(() => []);

  const found = await measureCoverage(sets, sites, span, {
    onGap: (site, gap) => gaps[site].push(gap),
  });
  const tables = await findPasses(sets, sites, span);
  const wanted = tables.map((table) => bruteForce(rowsOf(table), span));

  expect(found).toEqual(wanted.map(({ statistics }) => statistics));
  expect(gaps).toEqual(wanted.map((site) => site.gaps));
});

it('sees neither a gap nor an overlap where one pass rises as another sets', () => {
  const span = { fromMs: 0, toMs: 10_000 };
  const rows = new PassRows('edges');
  rows.append(Float64Array.of(4000, 7000, 1000, 4000), 0, 4);
  const tally = new Tally(span);
  tally.add(rows, span);

  expect(tally.finish()).toEqual({
    passes: 2,
    coveredFraction: 0.6,
    gaps: 2,
    longestGapS: 3,
    meanRevisitS: 2,
    minInView: 0,
    meanInView: 0.6,
    maxInView: 1,
  });
});

it('measures a grid, in several groups of cells, as sampling each cell does', async () => {
  const span = { fromMs: START_MS, toMs: START_MS + HOUR_MS };
  const cells = gridSites(3, 'grid').map((cell) => ({ ...cell, maskDeg: 15 }));
  const found = await measureCoverage(skyfieldSets, cells, span);
  expect(found).toHaveLength(60 * 120);

  for (let cell = 0; cell < cells.length; cell += 173) {
    const skies = skyfieldSets.map((set) => skyOf(set, cells[cell]));
    const counts = Array.from(
      { length: 360 },
      (_, step) =>
        skies.filter((at) => at(START_MS + 5000 + step * 10_000).aboveMaskDeg > 0).length,
    );
    const slack = (found[cell].passes * 10_000) / HOUR_MS + 1e-9;
    expect(Math.abs(found[cell].meanInView - sum(counts) / 360)).toBeLessThan(slack);
  }
});

it('puts the points of a grid at the centres of its cells', () => {
  expect(gridSites(90, 'grid').map(({ latDeg, lonDeg }) => [latDeg, lonDeg])).toEqual(
    [-45, 45].flatMap((latDeg) => [-135, -45, 45, 135].map((lonDeg) => [latDeg, lonDeg])),
  );
});

it('refuses an empty span, of which no share can be given', async () => {
  const span = { fromMs: START_MS, toMs: START_MS };
  await expect(measureCoverage(skyfieldSets, skyfield.sites, span)).rejects.toThrow('ends after');
});
