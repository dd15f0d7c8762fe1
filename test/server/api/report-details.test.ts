// The explanations are worked out after the run, so they are held against what the twin did.
import { expect, test } from 'vitest';
import { explainCause, explainChoice } from '../../../client/panels/tables/handoff-words.ts';
import { runTwin } from '../../../server/twin/run.ts';
import { spanOf } from '../../../server/twin/scenario.ts';
import { startApi } from '../../support/api.ts';
import { downAt } from '../../support/made-up-run.ts';
import { BARCELONA, inputOf, passesOf, sha1, turnsOf } from '../../support/twin.ts';

const SMALL = { gateways: 2, sensors: 1 };
const CITIES = [
  { ...BARCELONA, ...SMALL },
  { name: 'Toulouse', latDeg: 43.6, lonDeg: 1.44, ...SMALL },
  { name: 'Marseille', latDeg: 43.3, lonDeg: 5.37, ...SMALL },
];
const FAULTS = [
  { kind: 'satellite', serving: 'Barcelona', atS: 1900, forS: 40 },
  { kind: 'share', share: 1, atS: 2200, forS: 20 },
  { kind: 'blocked-site', subChord: 'Toulouse', atS: 2400, forS: 30 },
];
const OVERLAP_MS = 2000;
const iso = (timeMs) => new Date(timeMs).toISOString();

async function record(changes) {
  const api = await startApi();
  const scenario = { start: '2022-06-17T18:00:00Z', durationS: 2700, subChords: CITIES };
  const input = inputOf({ ...scenario, traffic: { lookups: 0 }, ...changes });
  const result = await runTwin(input);
  const runId = api.store.addRun({ input, warnings: [] }, 'details');
  api.store.finish(runId, result);

  const get = (route, parameters) =>
    api.get(`/runs/${runId}/${route}?${new URLSearchParams(parameters)}`);
  return { get, result: { ...result, span: spanOf(input.scenario) } };
}

test.each(['longest-remaining', 'highest-elevation', 'finger-table'])(
  'every handoff under %s is explained truly',
  async (policy) => {
    const { get, result } = await record({
      handoff: { policy, slotsPerSatellite: 1 },
      faults: FAULTS,
    });
    const turns = CITIES.flatMap(({ name }) => turnsOf(result, name));
    const holdsSlot = (id, timeMs) =>
      turns.some(
        (t) => t.satelliteId === id && t.fromMs <= timeMs && timeMs <= t.toMs + OVERLAP_MS,
      );
    const seen = new Set();
    const story = [];

    for (const { subChord, timeMs, from, to } of result.handoffs) {
      const { handoffs } = await get('handoffs/details', { subChord, at: iso(timeMs) });
      const details = handoffs.find((each) => each.from === from && each.to === to);
      const { inView, opening, fallback, reason } = details;
      const passes = passesOf(result.passes[CITIES.findIndex(({ name }) => name === subChord)]);
      const above = passes.filter(({ riseMs, setMs }) => riseMs <= timeMs && timeMs < setMs);
      const idsOf = (list) => list.map(({ satelliteId }) => satelliteId).sort();

      expect(idsOf(inView)).toEqual(idsOf(above));
      expect(details.fromChordId).toBe(from === null ? null : sha1(from));
      for (const { satelliteId, standing, elevationDeg } of inView) {
        expect(elevationDeg).toBeGreaterThan(24.99);
        if (standing === 'full') expect(holdsSlot(satelliteId, timeMs)).toBe(true);
        if (standing === 'failed') expect(downAt(result.events, timeMs)).toContain(satelliteId);
        seen.add(standing);
      }
      if (opening === 'slot-freed') expect(holdsSlot(to, timeMs - 1)).toBe(true);
      if (reason === 'no-slot') expect(inView.map((each) => each.standing)).toContain('full');

      const text = `${explainCause(details, String)} ${explainChoice(details, String)}`;
      expect(text).not.toMatch(/null|undefined|NaN| {2}/);
      for (const id of [from, to].filter(Boolean)) expect(text).toContain(id);
      for (const code of [opening, fallback?.way, reason]) seen.add(code);
      story.push(text);
    }

    const standings = ['chosen', 'leaving', 'full', 'failed'];
    const openings = ['rose', 'recovered', 'unblocked', 'slot-freed'];
    const reasons = ['start', 'setting', 'split', 'failure', 'blocked', 'no-slot', 'no-coverage'];
    expect([...seen]).toEqual(
      expect.arrayContaining([...standings, ...openings, ...reasons, 'merged']),
    );
    expect(seen.has('higher')).toBe(policy === 'highest-elevation');
    expect(story.some((text) => text.includes('fingers'))).toBe(policy === 'finger-table');

    const { coverage } = await get('statistics');
    for (const [index, recorded] of result.summary.subChords.entries()) {
      expect(coverage.subChords[index].outages).toBe(recorded.outages);
      expect(coverage.subChords[index].connectedFraction).toBeCloseTo(
        recorded.connectedFraction,
        9,
      );
    }
  },
  120_000,
);

test('a pass has its turns, and a Doppler shift that follows from its range', async () => {
  const { get, result } = await record({
    subChords: CITIES.slice(0, 1),
    handoff: { policy: 'highest-elevation' },
  });
  const turns = turnsOf(result, 'Barcelona');

  for (const { satelliteId, riseMs, setMs } of passesOf(result.passes[0]).slice(8, 20)) {
    const place = { subChord: 'Barcelona', satellite: satelliteId, at: iso(riseMs) };
    const { samples, ...pass } = await get('passes/details', place);
    const own = turns.filter((turn) => turn.satelliteId === satelliteId);
    expect(pass.turns).toEqual(
      own.map(({ fromMs, toMs }) => ({ from: iso(fromMs), to: iso(toMs) })),
    );
    expect([samples[0].time, samples.at(-1).time]).toEqual([iso(riseMs), iso(setMs)]);
    expect(samples[0].elevationDeg).toBeCloseTo(25, 1);

    const [before, middle, after] = samples.filter(({ time }) => time.endsWith('.000Z'));
    const closingKmS = (before.rangeKm - after.rangeKm) / 2;
    const expectedHz = (1e9 * closingKmS) / 299_792.458;
    expect(Math.abs(middle.dopplerHzPerGhz - expectedHz)).toBeLessThan(5);
  }
}, 120_000);
